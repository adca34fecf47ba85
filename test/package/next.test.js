import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { until } from '../support/lists.js';
import { axeViolations, pick, shownText, visit } from '../support/page.js';
import { serveFolder } from '../support/static-server.js';
import { installProject } from './project.js';
import { run } from './tarball.js';

const LOOK = ['height', 'borderTopColor', 'borderTopLeftRadius', 'backgroundColor', 'color', 'fontSize', 'paddingLeft'];

const lookOf = (page, selector) =>
  page.$eval(selector, (element, names) => names.map((name) => getComputedStyle(element)[name]), LOOK);
const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();
const savedIn = (page) => until(() => page.$eval('output', ({ value }) => value));

describe('A Next app with Tailwind 4 and the theme of shadcn/ui', () => {
  let url;
  before(async () => {
    const folder = installProject('demo/next');
    run('npm run build', folder, { NEXT_TELEMETRY_DISABLED: '1' });
    url = await serveFolder(join(folder, 'dist'));
  });

  async function openPage() {
    const page = await visit(url);
    await until(async () => !(await page.$('[data-enum-fallback]')));
    return page;
  }

  it('renders a picker from a server component, with a box that a utility class sizes and that does not move', async () => {
    const page = await openPage();
    const hydrated = await boxOf(page, 'enum-picker');
    assert.deepEqual([hydrated.width, page.problems], [160, []]);
    await page.setJavaScriptEnabled(false);
    await page.reload();
    const fallback = await page.$eval('span[data-enum-fallback]', (span) => [
      span.textContent,
      getComputedStyle(span).borderTopWidth,
    ]);
    assert.deepEqual([await boxOf(page, 'enum-picker'), fallback], [hydrated, ['Today', '1px']]);
  });

  for (const theme of ['light', 'dark']) {
    it(`looks like the input beside it, and is filled in by mouse, in the ${theme} theme`, async () => {
      const page = await openPage();
      if (theme === 'dark') await page.click('#dark');
      await page.click('#new');
      await page.waitForSelector('[name=status] >>> [part=control]');
      await page.click('#save');
      await page.waitForSelector('[name=status] >>> [aria-invalid=true]');
      assert.deepEqual(await lookOf(page, '[name=tags] >>> [part=control]'), await lookOf(page, '[name=title]'));
      await pick(page, '[name=status]', 'In Progress');
      await pick(page, '[name=tags]', 'Docs');
      assert.deepEqual(await axeViolations(page, '[role=dialog]'), []);
      await page.click('[role=dialog] h2');
      await page.click('#save');
      assert.deepEqual([await savedIn(page), page.problems], ['title= status=2 tags=Docs', []]);
    });
  }

  const taskCount = (page) => page.$$eval('tbody tr', (rows) => rows.length);
  const summary = (page) => page.$eval('#filter > [slot=summary]', ({ textContent }) => textContent);

  it('filters a table by mouse, with a count as the summary and a footer that clears', async () => {
    const page = await openPage();
    for (const label of ['Backlog', 'Done']) await pick(page, '#filter', label);
    assert.deepEqual([await taskCount(page), await summary(page)], [3, '2 selected']);
    assert.deepEqual(await axeViolations(page), []);
    await page.click('#filter > button');
    assert.deepEqual([await taskCount(page), page.problems], [5, []]);
  });

  it('filters a table by keyboard', async () => {
    const page = await openPage();
    await page.focus('#filter');
    await page.keyboard.type('prog\n');
    assert.deepEqual([await taskCount(page), await summary(page)], [2, '1 selected']);
    for (const key of ['Tab', 'Enter', 'Escape']) await page.keyboard.press(key);
    assert.deepEqual([await taskCount(page), await page.evaluate('document.activeElement.id')], [5, 'filter']);
  });

  it('searches through TanStack Query, and loses no letter, early Enter or label', async () => {
    const page = await openPage();
    await page.focus('#zone');
    await page.keyboard.type('helsin\n', { delay: 60 });
    await until(async () => (await shownText(page, '#zone')) === 'Europe/Helsinki');
    await page.keyboard.type('tokyo', { delay: 180 });
    await page.waitForSelector('#zone >>> [role=option] ::-p-text(Tokyo)');
    assert.deepEqual([await shownText(page, '#zone'), await axeViolations(page)], ['tokyo', []]);
    await page.keyboard.press('Escape');
    assert.equal(await shownText(page, '#zone'), 'Europe/Helsinki');
    await pick(page, '#zone', 'Africa/Accra');
    assert.deepEqual([await page.$eval('#zone', ({ boundKey }) => boundKey), page.problems], ['Africa/Accra', []]);
  });

  it('is filled in by keyboard', async () => {
    const page = await openPage();
    await page.click('#new');
    await page.waitForSelector('[name=title]:focus');
    await page.keyboard.type('Fix');
    for (const key of ['Tab', 'd', 'Enter', 'Tab', 'b', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    assert.equal(await savedIn(page), 'title=Fix status=3 tags=Bug');
  });
});
