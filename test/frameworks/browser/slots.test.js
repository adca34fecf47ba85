import assert from 'node:assert/strict';
import { afterEach, before, describe, it } from 'node:test';
import { openApp, settle } from '../../hosts/app.js';
import { APPS, PAGE } from './slot-apps.js';

const HELPERS = `import { shownLabels } from 'enum-picker/testing'; window.shownLabels = shownLabels;`;

/** Runs in the page. */
function readList(picker) {
  const list = picker.shadowRoot.querySelector('[role=listbox]');
  const active = list.querySelector('[part~=active]');
  const [row, view] = [active, list].map((element) => element.getBoundingClientRect());
  return {
    text: active.querySelector('slot').assignedElements()[0].textContent,
    inView: row.height >= 70 && row.top > view.top - 1 && row.bottom < view.bottom + 1,
    rowsLong: Math.round(list.scrollHeight / row.height),
  };
}

for (const [framework, app] of Object.entries(APPS)) {
  describe(`Rows and tags that ${framework} draws`, () => {
    let page;
    before(async () => {
      page = await openApp(HELPERS + app, PAGE);
      await page.waitForSelector('#one b');
    });
    afterEach(() => assert.deepEqual(page.problems, []));

    const read = (selector, reader) => settle(page).then(() => page.$eval(selector, reader));
    const shown = (selector) => read(selector, (element) => window.shownLabels(element));
    const counts = () =>
      read('#one', ({ shadowRoot }) => [window.mounted, shadowRoot.querySelectorAll('[role=option]').length]);

    it('draws only the picked options while closed, with what the app provides', async () => {
      assert.deepEqual([await shown('#one'), await shown('#many')], [['Ops Item 300'], ['Ops Sold', 'Ops Mold']]);
      assert.deepEqual(await counts(), [3, 0]);
    });

    it("opens at the picked row, measured with the page's CSS, and follows the keyboard", async () => {
      await page.click('#one b');
      assert.deepEqual(await read('#one', readList), {
        text: 'Ops Item 300,old,old,,true',
        inView: true,
        rowsLong: 500,
      });
      for (const key of ['PageDown', 'PageDown', 'ArrowDown']) await page.keyboard.press(key);
      assert.deepEqual(await read('#one', readList), {
        text: 'Ops Item 321,old,old,,false',
        inView: true,
        rowsLong: 500,
      });
      const [mounted, rows] = await counts();
      assert.ok(rows < 30 && mounted === rows + 3, `${mounted} components for ${rows} rows`);
    });

    it("follows the app's state, new records and the query", async () => {
      await page.evaluate('setNote("new")');
      assert.equal((await read('#one', readList)).text, 'Ops Item 321,new,new,,false');
      assert.deepEqual(await shown('#many'), ['Ops Snew', 'Ops Mnew']);
      await page.keyboard.type('42');
      assert.equal((await read('#one', readList)).text, 'Ops Item 42,new,new,42,false');
    });

    it('picks with one change at a click on a checkbox in a row, and unmounts the rows', async () => {
      await page.click('#one [slot$=" 42"] input');
      assert.deepEqual([await shown('#one'), await page.evaluate('heard')], [['Ops Item 42'], [42]]);
      await page.waitForFunction(() => !document.querySelector('#one').shadowRoot.querySelector('[part=popup]'));
      await settle(page);
      assert.deepEqual(await counts(), [3, 0]);
    });

    it('binds choices, which it has registered', async () => {
      assert.deepEqual(await shown('enum-choices'), ['42']);
      await page.click('enum-choices >>> input');
      assert.deepEqual([await shown('enum-choices'), await shown('#one')], [['Low'], ['Ops Item 1']]);
    });
  });
}
