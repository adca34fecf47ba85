import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { bundle, settle } from '../../hosts/app.js';
import { until } from '../../support/lists.js';
import { openFile, pick, scratch, shownText } from '../../support/page.js';
import { ReactForm, VueForm } from './server-apps.js';

const SCRIPT = '<script src="client.js"></script>';
const FIRST = 'status=23&history=29&history=8&size=S&next=8';
const SERVERS = { React: () => renderReact(createElement(ReactForm)), Vue: () => renderVue(createSSRApp(VueForm)) };

before(async () => {
  const client = await bundle(`
    import { hydrateRoot } from 'react-dom/client';
    import { createSSRApp } from 'vue';
    import { ReactForm, VueForm } from '../frameworks/browser/server-apps.js';
    window.hydrate = { React: (root) => hydrateRoot(root, <ReactForm />), Vue: (root) => createSSRApp(VueForm).mount(root) };`);
  writeFileSync(join(scratch, 'client.js'), client);
});

const posted = (page) => page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
const visibleFallback = (page) =>
  page.$$eval('[data-enum-fallback]', (nodes) =>
    nodes.filter((node) => node.checkVisibility()).map((node) => node.textContent),
  );

for (const [framework, render] of Object.entries(SERVERS)) {
  describe(`A form that ${framework} rendered on a server`, () => {
    it('shows its labels and posts its keys with scripts turned off', async () => {
      const page = await openFile(`<main>${await render()}</main>${SCRIPT}`);
      await page.setJavaScriptEnabled(false);
      await page.reload();
      assert.deepEqual(await visibleFallback(page), ['On leave', 'Pending, Active', 'Active', 'From the server']);
      await Promise.all([page.waitForNavigation(), page.click('button')]);
      assert.equal(new URL(page.url()).search, `?${FIRST}`);
    });

    it('moves nothing from the first paint to hydration, with a label, a hint, tags or a slot', async () => {
      const style = `<link rel="stylesheet" href="${import.meta.resolve('enum-picker/fallback.css')}">`;
      const page = await openFile(`${style}<main>${await render()}</main>`);
      const boxes = async () => {
        await settle(page);
        return page.$$eval('enum-picker', (pickers) =>
          pickers.map(({ id, offsetLeft, offsetTop, offsetWidth, offsetHeight }) =>
            [id, offsetLeft, offsetTop - pickers[0].offsetTop, offsetWidth, offsetHeight].join(' '),
          ),
        );
      };
      const first = await boxes();
      await page.addScriptTag({ url: 'client.js' });
      assert.deepEqual(await boxes(), first);
      await page.evaluate(`void hydrate.${framework}(document.querySelector('main'))`);
      await until(async () => !(await page.$('[data-enum-fallback]')));
      assert.deepEqual([await boxes(), page.problems], [first, []]);
    });

    for (const [when, place] of [
      ['after', (main) => main + SCRIPT],
      ['before', (main) => SCRIPT + main],
    ]) {
      it(`posts each key once, and hydrates silently, with the script ${when} it`, async () => {
        const page = await openFile(place(`<main>${await render()}</main>`));
        // A picker has no list until hydration, and shows the server's text until then.
        assert.deepEqual(
          [await posted(page), await visibleFallback(page)],
          [FIRST, ['On leave', 'Pending, Active', 'Active']],
        );

        await page.evaluate(`void hydrate.${framework}(document.querySelector('main'))`);
        await until(async () => !(await page.$('[data-enum-fallback]')));
        await settle(page);
        assert.deepEqual([await posted(page), await shownText(page, '#status')], [FIRST, 'On leave']);

        await pick(page, '#status', 'Active');
        assert.equal(await posted(page), 'status=8&history=29&history=8&size=S&next=8');
        assert.equal(await page.$eval('#status > span', (drawn) => drawn.textContent), 'Active');
        assert.equal(await page.$eval('#label', (label) => label.boundKey), 8);
        assert.deepEqual(page.problems, []);
      });
    }
  });
}
