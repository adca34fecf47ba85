import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { until } from '../support/lists.js';
import { axeViolations, pick, visit } from '../support/page.js';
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

  it('is filled in by keyboard', async () => {
    const page = await openPage();
    await page.click('#new');
    await page.waitForSelector('[name=title]:focus');
    await page.keyboard.type('Fix');
    for (const key of ['Tab', 'd', 'Enter', 'Tab', 'b', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    assert.equal(await savedIn(page), 'title=Fix status=3 tags=Bug');
  });
});
