import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { startServer } from '../../demo/server/server.js';
import { layoutFaults } from '../support/layout-oracle.js';
import { until } from '../support/lists.js';
import { pick, shows, visit } from '../support/page.js';

const { server, url } = await startServer(0);
after(() => server.close().closeAllConnections());

const submit = (page) => Promise.all([page.waitForNavigation(), page.click('form button')]);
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
  assert.deepEqual(await textsOf(page, 'main li'), ['Dairy and Grains, to Graz']);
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
    await Promise.all([page.waitForNavigation(), press(await page.$('form button'))]);
    assert.equal((await textsOf(page, 'main li'))[0], 'Beverages, to Graz');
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
  assert.equal((await textsOf(page, 'main li'))[0], 'Seafood, to Moscow');
});

it("has a ticket form that draws its colours, flags and logos under default-src 'self', and adds a row", async () => {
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
  await page.click('.primary');
  const cells = await page.$$eval('tbody tr:first-child > *', (cells) =>
    cells.map((cell) => (cell.querySelector('enum-label')?.shadowRoot ?? cell).textContent.trim()),
  );
  assert.deepEqual(cells, ['#1043Slow', 'In progress', 'Mobile', '🇩🇪Germany, 🇯🇵Japan', 'Urgent']);
});
