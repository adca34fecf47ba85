/** Each recipe's example, copied whole into a page of its own. */
import assert from 'node:assert/strict';
import { after, afterEach, it } from 'node:test';
import { startServer } from '../../demo/server/server.js';
import { until } from '../support/lists.js';
import { axeViolations, pick, shows, visit } from '../support/page.js';
import { codeBlocks } from '../support/readme.js';

const { server, url } = await startServer(0);
after(() => server.close().closeAllConnections());

let page;
afterEach(() => assert.deepEqual(page.problems, []));

async function openRecipe(name) {
  const [{ code }] = codeBlocks(`docs/recipes/${name}.md`);
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="icon.svg">${code.replaceAll('node_modules/enum-picker/dist', '')}`;
  page = await visit('about:blank');
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.isNavigationRequest() ? request.respond({ contentType: 'text/html', body }) : request.continue(),
  );
  await page.goto(url);
}

const keysOf = () => page.$$eval('enum-picker', (pickers) => pickers.map(({ boundKey }) => boundKey));
const textsOf = (selector) =>
  page.$$eval(selector, (all) => all.map((element) => (element.shadowRoot ?? element).textContent.trim()));

it('searches and pages a remote list, and labels saved keys', async () => {
  await openRecipe('remote-search');
  await shows(page, '#city', 'Paris');
  await shows(page, '#birthplace', 'Tokyo');
  await page.click('#city >>> input');
  await page.keyboard.type('sao');
  await until(async () => /^S[aã]o/.test((await textsOf('#city >>> [part~=active]'))[0]));
  await until(async () => {
    await page.keyboard.press('PageDown');
    return page.$eval('#city >>> [part~=active]', (row) => row.ariaPosInSet > 110);
  });
  await page.keyboard.type(' paulo\n');
  await shows(page, '#city', 'São Paulo');
  await page.click('#birthplace >>> input');
  await page.keyboard.type('graz\n');
  await until(async () => (await keysOf())[1] !== 1850147);
  assert.deepEqual(await keysOf(), [3448439, 2778067]);
});

it('adds an entry to the database', async () => {
  await openRecipe('adding-entries');
  await shows(page, '#category', 'Dairy');
  await page.click('#category >>> input');
  await page.keyboard.type("Chef's; DROP\n\n");
  await until(async () => (await keysOf())[0] === 7);
  const categories = await (await fetch(`${url}api/categories`)).json();
  assert.deepEqual(
    categories.filter(({ id }) => id > 6),
    [{ id: 7, name: "Chef's; DROP" }],
  );
});

it('has dependent lists that work by mouse, pass axe and reset', async () => {
  await openRecipe('dependent-lists');
  await shows(page, '#city', 'Portland');
  await pick(page, '#country', 'Germany');
  await shows(page, '#city', '');
  assert.deepEqual(await keysOf(), ['DE', null, null]);
  await pick(page, '#region', 'Bavaria');
  await pick(page, '#city', 'Munich');
  await page.click('#city >>> [part=arrow]');
  assert.deepEqual([await keysOf(), await axeViolations(page, 'form')], [['DE', 'DE.02', 2867714], []]);
  await page.keyboard.press('Escape');
  await page.click('[type=reset]');
  await shows(page, '#city', 'Portland');
  assert.deepEqual(await keysOf(), ['US', 'US.OR', 5746545]);
});

it('has dependent lists that work by keyboard, also ahead of the server', async () => {
  await openRecipe('dependent-lists');
  await shows(page, '#city', 'Portland');
  for (const text of ['c', 'ont', 'otta', '']) {
    await page.keyboard.press('Tab', { delay: 30 });
    await page.keyboard.type(text);
  }
  await shows(page, '#city', 'Ottawa');
  assert.deepEqual(await keysOf(), ['CA', 'CA.08', 6094817]);
});

it('saves tags, with the one that was still being typed', async () => {
  await openRecipe('tags');
  await page.waitForNetworkIdle({ idleTime: 100 });
  await page.focus('enum-picker');
  await page.keyboard.type('html,Java,Lit');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.deepEqual(await textsOf('output'), ['["CSS","HTML","Java","Lit"]']);
});

it('stores flags as one number', async () => {
  await openRecipe('flags');
  assert.deepEqual(await textsOf('#stored, #words'), ['5', 'Read, Execute']);
  await pick(page, '#access', 'Write');
  assert.deepEqual(await textsOf('#stored, #words'), ['7', 'All']);
});

it("filters a grid by its cells' list", async () => {
  await openRecipe('grid');
  assert.deepEqual(await textsOf('td enum-label'), ['Backlog', 'In progress', 'Done', 'Backlog']);
  await pick(page, '#filter', 'Backlog');
  assert.deepEqual(await textsOf('td:first-child'), ['Renew the certificate', 'Archive old orders']);
});

it('draws a headless picker that works by keyboard and by mouse', async () => {
  await openRecipe('headless');
  const text = () => page.$eval('input', ({ value }) => value);
  await page.keyboard.press('Tab');
  await page.keyboard.type('oster\n');
  assert.equal(await text(), 'Österreich');
  await page.click('input');
  assert.deepEqual(await axeViolations(page, '.own'), []);
  await page.click('li:last-child');
  assert.equal(await text(), 'Deutschland');
});

it('themes a picker, light and dark', async () => {
  await openRecipe('theming');
  const background = () => page.$eval('#seat >>> [part=control]', (box) => getComputedStyle(box).backgroundColor);
  assert.equal(await background(), 'rgb(255, 255, 255)');
  await page.click('#dark');
  await page.click('#seat');
  assert.deepEqual([await background(), await axeViolations(page, '.booking')], ['rgb(61, 26, 79)', []]);
});

it('changes the labels, the built-in words and the direction with the language', async () => {
  await openRecipe('languages');
  await page.click('#language >>> label:last-child');
  await page.click('#visited >>> input');
  const words = await textsOf('#visited >>> :is([part=action], [part~=tag])');
  await page.keyboard.type('qq');
  words.push(...(await textsOf('#visited >>> [part=message]')));
  assert.equal(words.length, 5);
  for (const text of words) assert.match(text, /^[^a-z]*\p{Script=Arabic}[^a-z]*$/u);
  assert.deepEqual(
    [await keysOf(), await page.$eval('#visited', (picker) => picker.matches(':dir(rtl)'))],
    [[['AT', 'JP']], true],
  );
});
