import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { startServer } from '../../demo/server/server.js';
import { layoutFaults } from '../support/layout-oracle.js';
import { until } from '../support/lists.js';
import { axeViolations, pick, shownText, visit } from '../support/page.js';

const { server, url } = await startServer(0);
const examples = `${url}examples.html`;
after(() => server.close().closeAllConnections());

const shows = (page, picker, text) => until(async () => (await shownText(page, picker)) === text);
const keyOf = (page, picker) => page.$eval(picker, (element) => element.boundKey);

it("moves a picker and its key box together, with no violation of default-src 'self'", async () => {
  const page = await visit(examples);
  assert.equal((await fetch(url)).headers.get('content-security-policy'), "default-src 'self'");
  await page.locator('[aria-label="Key of State"]').fill('WY');
  await shows(page, '[name=state]', 'Wyoming');
  await pick(page, '[name=state]', 'Wisconsin');
  assert.equal(await page.$eval('[aria-label="Key of State"]', (box) => box.value), 'WI');
  assert.match(await page.$eval('aside', (panel) => panel.textContent), /state = WI[^]*change state: "WI"/);
  assert.deepEqual(page.problems, []);
});

it('adds a category to the database', async () => {
  const page = await visit(examples);
  await shows(page, 'category-picker', 'Dairy');
  await page.click('category-picker >>> input');
  await page.keyboard.type("Chef's; DROP\n\n");
  await until(async () => (await keyOf(page, 'category-picker')) === 7);
  const categories = await (await fetch(`${url}api/categories`)).json();
  assert.deepEqual(
    categories.filter(({ id }) => id > 6),
    [{ id: 7, name: "Chef's; DROP" }],
  );
});

it('searches and pages the cities', async () => {
  const page = await visit(examples);
  await shows(page, '[name=city]', 'Paris');
  await page.click('[name=city] >>> input');
  await page.keyboard.type('sao');
  await page.waitForFunction(
    'document.querySelector("[name=city]").shadowRoot.querySelector("[part~=active]")?.textContent.match(/^S[aã]o/)',
  );
  await until(async () => {
    await page.keyboard.press('PageDown');
    return page.$eval('[name=city] >>> [part~=active]', (row) => row.ariaPosInSet > 110);
  });
  await page.keyboard.type(' paulo');
  await page.waitForFunction(
    'document.querySelector("[name=city]").shadowRoot.querySelector("[part~=active]")?.textContent.startsWith("São Paulo")',
  );
  await page.keyboard.press('Enter');
  assert.deepEqual([await keyOf(page, '[name=city]'), page.problems], [3448439, []]);
});

it('edits a grid cell, and translates it', async () => {
  const page = await visit(examples);
  await page.click('#grid button');
  await pick(page, '#grid enum-picker', 'Pending');
  await page.click('#language >>> input');
  await page.keyboard.type('german\n');
  assert.deepEqual(await page.$eval('#grid enum-label', (label) => [label.boundKey, label.shadowRoot.textContent]), [
    29,
    'Ausstehend',
  ]);
});

const submit = (page) => Promise.all([page.waitForNavigation(), page.click('form .row button')]);
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

it("posts the order form, and keeps its keys beside the server's errors", async () => {
  const page = await visit(`${url}order`);
  const [city, category, delivery] = ['city', 'category', 'delivery'].map((id) => `enum-picker:has(#${id})`);
  await page.click(`${city} >>> input`);
  await page.keyboard.type('graz');
  await pick(page, city, 'Graz');
  for (const label of ['Dairy', 'Grains']) await pick(page, category, label);
  await page.keyboard.press('Escape');
  await pick(page, delivery, 'Express');
  await submit(page);
  assert.deepEqual(await textsOf(page, '.error'), ['Express is for one category only.']);
  await shows(page, city, 'Graz');
  await pick(page, delivery, 'Standard');
  await submit(page);
  assert.deepEqual(await textsOf(page, 'li'), ['Dairy and Grains, to Graz']);
});

for (const [name, viewport] of Object.entries({
  'by touch, with a keyboard up': { width: 360, height: 300, isMobile: true, hasTouch: true },
  'at 400% zoom': { width: 320, height: 180, deviceScaleFactor: 4 },
})) {
  it(`takes an order ${name}`, async () => {
    const page = await visit(`${url}order`, viewport);
    const press = (handle) => (viewport.hasTouch ? handle.tap() : handle.click());
    for (const [id, text, label] of [
      ['city', 'graz', 'Graz'],
      ['category', '', 'Beverages'],
      ['delivery', '', 'Express'],
    ]) {
      const picker = await page.$(`enum-picker:has(#${id})`);
      await press(await picker.$(`>>> [part=${text ? 'input' : 'arrow'}]`));
      await page.keyboard.type(text);
      const row = await until(() => picker.$(`>>> [role=option] ::-p-text(${label})`));
      assert.deepEqual(await picker.evaluate(layoutFaults, { isTyping: !!text }), []);
      await press(row);
      if (await picker.evaluate(({ open }) => open)) await page.touchscreen.tap(1, 1);
    }
    await Promise.all([page.waitForNavigation(), press(await page.$('form .row button'))]);
    assert.equal((await textsOf(page, 'li'))[0], 'Beverages, to Graz');
  });
}

it('takes an order with scripts turned off', async () => {
  const page = await visit(`${url}order`);
  await page.setJavaScriptEnabled(false);
  await page.reload();
  await submit(page);
  assert.equal((await textsOf(page, '.error')).length, 3);
  for (const [id, letters] of Object.entries({ city: 'Mosc', category: 'Sea', delivery: 'Col' })) {
    await page.type(`#${id}`, letters);
  }
  await submit(page);
  assert.equal((await textsOf(page, 'li'))[0], 'Seafood, to Moscow');
});

it('changes the built-in words and the direction with the language', async () => {
  const page = await visit(examples);
  await page.click('#language >>> input');
  await page.keyboard.type('arabic\n');
  await page.click('[name=visited] >>> input');
  const actions = await textsOf(page, '[name=visited] >>> [part=action]');
  await page.keyboard.type('qq');
  const words = await page.$eval('[name=visited]', ({ shadowRoot }) => [
    shadowRoot.querySelector('[part=message]').textContent,
    ...[...shadowRoot.querySelectorAll('button, [role=toolbar]')].map(({ ariaLabel }) => ariaLabel),
  ]);
  assert.equal(actions.length, 2);
  for (const text of [...actions, ...words]) assert.match(text, /^[^a-z]*\p{Script=Arabic}[^a-z]*$/u);
  assert.equal(await page.$eval('[name=visited]', (picker) => picker.matches(':dir(rtl)')), true);
});

it("has a ticket form that draws its colours, flags and logos under default-src 'self', and sends keys", async () => {
  const page = await visit(`${url}tickets.html`);
  await pick(page, '[name=team]', 'Mobile');
  await page.click('[name=priority] >>> label:last-child');
  await page.type('[name=summary]', 'Slow');
  const drawn = await page.evaluate(() => {
    const [status, team, country] = [...document.querySelectorAll('enum-label')].map(({ shadowRoot }) =>
      shadowRoot.querySelector('[part=icon]'),
    );
    return [getComputedStyle(status).backgroundColor, team.firstChild.naturalWidth > 0, country.textContent];
  });
  assert.deepEqual([drawn, page.problems], [['rgb(37, 99, 235)', true, '🇩🇪'], []]);
  await Promise.all([page.waitForNavigation(), page.click('.primary')]);
  assert.match(page.url(), /\?summary=Slow&status=2&team=mobile&country=DE&country=JP&priority=3&notify=mail$/);
});

describe('Country, region and city, with attributes alone', () => {
  const openPlaces = async () => {
    const page = await visit(`${url}places.html`);
    await shows(page, '#city', 'Portland');
    return page;
  };
  const keysOf = (page) => page.$$eval('enum-picker', (pickers) => pickers.map(({ boundKey }) => boundKey));

  it("work by mouse, pass axe, and load the extras under default-src 'self'", async () => {
    const page = await openPlaces();
    await pick(page, '#country', 'Germany');
    assert.deepEqual(await keysOf(page), ['DE', null, null]);
    await pick(page, '#region', 'Bavaria');
    await pick(page, '#city', 'Munich');
    await page.click('#city >>> [part=arrow]');
    assert.deepEqual([await keysOf(page), await axeViolations(page)], [['DE', 'DE.02', 2867714], []]);
    await page.keyboard.press('Escape');
    await page.click('[type=reset]');
    await shows(page, '#city', 'Portland');
    assert.deepEqual([await keysOf(page), page.problems], [['US', 'US.OR', 5746545], []]);
  });

  it('work by keyboard, also ahead of the server', async () => {
    const page = await openPlaces();
    for (const text of ['c', 'ont', 'otta', '']) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await shows(page, '#city', 'Ottawa');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(new URL(page.url()).search, '?country=CA&region=CA.08&city=6094817');
  });
});
