import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { until } from '../support/lists.js';
import { pick, scratch, shownText, visit } from '../support/page.js';
import { serveFolder } from '../support/static-server.js';
import { run, tarball } from './tarball.js';

const textOf = (page, selector) =>
  page.$eval(selector, (element) => (element.shadowRoot ?? element).textContent.trim());
const modelOf = async (page) => JSON.parse(await textOf(page, '#model'));
const shows = (page, picker, text) => until(async () => (await shownText(page, picker)) === text);

async function hasModel(page, expected) {
  const actual = async () =>
    Object.fromEntries(Object.entries(await modelOf(page)).filter(([name]) => name in expected));
  await until(async () => JSON.stringify(await actual()) === JSON.stringify(expected)).catch(() => {});
  assert.deepEqual(await actual(), expected);
}

/** Builds an app outside the checkout, on the tarball, and tests what all the apps have. `more` adds its own tests. */
function describeApp(title, name, { packages = '', env }, more) {
  describe(title, () => {
    let url;
    before(async () => {
      const folder = join(scratch, title.replace(' ', '-'));
      cpSync(`demo/${name}`, folder, { recursive: true, filter: (path) => !/(node_modules|dist)$/.test(path) });
      run(`npm install --include=dev --ignore-scripts --no-audit --no-fund "${tarball}" ${packages}`, folder);
      run('npm run build', folder, env);
      url = await serveFolder(join(folder, 'dist'));
    });

    const test = (behaviour, act) =>
      it(behaviour, async () => {
        const page = await visit(url);
        await page.waitForFunction('document.querySelector("#status")?.selectedOption');
        await act(page);
        assert.deepEqual(
          page.problems.filter((text) => !text.startsWith('Lit is in dev mode')),
          [],
        );
      });

    test('shows 0, null, 8 and an array from the model', async (page) => {
      for (const [key, label] of [
        [0, 'None'],
        [null, ''],
        [8, 'Active'],
      ]) {
        await page.click(`#set-${key}`);
        await shows(page, '#status', label);
        assert.deepEqual(
          await page.$$eval('#status, #label', (elements) => elements.map((element) => element.boundKey)),
          [key, key],
        );
        assert.equal(await textOf(page, '#label'), label);
      }
      await page.click('#set-array');
      await shows(page, '#history', 'On leave, None');
    });

    test('puts 0, null, 8, an array and flags in the model', async (page) => {
      await pick(page, '#status', 'None');
      await hasModel(page, { status: 0 });
      await page.click('#status >>> [part=clear]');
      await hasModel(page, { status: null });
      await pick(page, '#status', 'Active');
      await pick(page, '#history', 'Active');
      await pick(page, '#history', 'None');
      await page.keyboard.press('Escape');
      await pick(page, '#access', 'Write');
      await hasModel(page, { status: 8, history: [8, 0], access: 7 });
    });

    more(test);
  });
}

async function drivesChips(page) {
  await page.focus('#chips [role=combobox]');
  for (const key of ['Enter', 'ArrowUp']) await page.keyboard.press(key);
  const active = await page.$eval('#chips [role=combobox]', (box) =>
    document.getElementById(box.getAttribute('aria-activedescendant')).textContent.trim(),
  );
  await page.keyboard.press('Enter');
  assert.equal(active, 'None');
  await hasModel(page, { status: 0 });
}

for (const major of [18, 19]) {
  const packages = major === 18 ? 'react@18 react-dom@18 @types/react@18 @types/react-dom@18' : '';
  // A development build, since only that runs StrictMode's checks and warns of hydration faults.
  describeApp(`React ${major}`, 'react', { packages, env: { NODE_ENV: 'development' } }, (test) => {
    test('hydrates what the server rendered', async (page) => {
      assert.match(await (await fetch(page.url())).text(), new RegExp(`React <!-- -->${major}\\..*<enum-picker`));
    });

    test("shows the parent's key when the parent refuses a change, and after a form reset", async (page) => {
      await pick(page, '#careful', 'On leave');
      await shows(page, '#careful', 'Active');
      await pick(page, '#status', 'None');
      await pick(page, '#size', 'L');
      assert.deepEqual(
        await page.evaluate(
          '(document.forms[0].reset(), ["#careful", "#size"].map((id) => document.querySelector(id).boundKey))',
        ),
        [0, 'M'],
      );
    });

    test('keeps the search and the active row through a render with new options', async (page) => {
      await page.click('#careful >>> input');
      await page.keyboard.type('ve');
      await page.keyboard.press('ArrowDown');
      await page.$eval('#set-array', (button) => button.click());
      await hasModel(page, { history: [23, 0] });
      assert.deepEqual(
        [await shownText(page, '#careful'), await textOf(page, '#careful >>> [part~=active]')],
        ['ve', 'On leave'],
      );
    });

    test('works with react-hook-form', async (page) => {
      await page.click('#hook-form button');
      await page.waitForSelector('#hook-form enum-picker:focus');
      await pick(page, '#hook-form enum-picker', 'None');
      await page.click('#hook-form button');
      await until(async () => (await textOf(page, 'output')) === '{"status":0}');
    });

    test('drives a picker of its own', drivesChips);
  });
}

describeApp('Vue', 'vue', { env: { NODE_ENV: 'development' } }, (test) => {
  test('follows arrays that are changed in place', async (page) => {
    await page.click('#in-place');
    await shows(page, '#growing', 'Working');
    await shows(page, '#history', 'Active');
    assert.match(await textOf(page, '#chips'), /Working/);
  });

  test('drives a picker of its own', drivesChips);
});

describeApp('Angular', 'angular', {}, (test) => {
  test('reports touched, dirty and required, and follows disabled', async (page) => {
    const isNow = (classes) => page.waitForSelector(`#status${classes}`, { timeout: 10_000 });
    await page.click('#set-0');
    await isNow('.ng-untouched.ng-pristine.ng-valid');
    await page.click('#status >>> [part=clear]');
    await isNow('.ng-untouched.ng-dirty.ng-invalid');
    await page.click('#disable');
    await isNow('.ng-touched:disabled');
    await page.click('#disable');
    await isNow(':enabled');
  });
});
