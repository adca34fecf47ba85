import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { until } from '../support/lists.js';
import { axeViolations, pick, shownText, visit } from '../support/page.js';
import { serveFolder } from '../support/static-server.js';
import { installProject } from './project.js';
import { run } from './tarball.js';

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
function describeApp(title, source, { env, hasUnitTest = true, ...installing }, more) {
  describe(title, () => {
    let folder;
    let url;
    before(async () => {
      folder = installProject(source, installing);
      run('npm run build', folder, env);
      url = await serveFolder(join(folder, 'dist'));
    });

    if (hasUnitTest) {
      it('passes its own unit test, with no warning', () => {
        const printed = run('npm test 2>&1', folder, { NO_COLOR: '1' });
        assert.match(printed, /Tests +1 passed/);
        assert.doesNotMatch(printed.replace(/^stderr.*\nLit is in dev mode.*/gm, ''), /stderr|warn|error/i);
      });
    }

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

    more(test, () => folder);
  });
}

async function drawsRowsAndChoices(page) {
  await page.click('#drawn strong');
  await page.waitForSelector('#drawn .current');
  assert.equal(await textOf(page, '#drawn .current'), 'Active 8');
  await page.click('#drawn code');
  await hasModel(page, { status: 0 });
  await page.click('#choices >>> [part~=option]:last-of-type');
  await hasModel(page, { status: 23 });
  await until(async () => (await textOf(page, '#drawn strong')) === 'On leave');
  assert.equal(await page.$('#drawn code'), null);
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

async function hydrates(page) {
  assert.match(await (await fetch(page.url())).text(), />Active<\/span><input [^>]*name="status"[^>]*value="8"/);
  await until(async () => !(await page.$('[data-enum-fallback]')));
  assert.deepEqual(await page.evaluate('new FormData(document.forms[0]).getAll("status")'), ['8']);
}

async function followsChangesInPlace(page) {
  await page.click('#in-place');
  await shows(page, '#growing', 'Working');
  await until(() => page.$eval('#history', (picker) => picker.boundKey.includes(8)));
}

for (const major of [18, 19]) {
  const packages = major === 18 ? 'react@18 react-dom@18 @types/react@18 @types/react-dom@18' : '';
  // A development build, since only that runs StrictMode's checks and warns of hydration faults.
  describeApp(`React ${major}`, 'demo/react', { packages, env: { NODE_ENV: 'development' } }, (test) => {
    test('hydrates what the server rendered', async (page) => {
      assert.match(await (await fetch(page.url())).text(), new RegExp(`React <!-- -->${major}\\.`));
      await hydrates(page);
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

    test('takes its lists, and its validation, from one Zod schema', async (page) => {
      assert.match(await (await fetch(page.url())).text(), />On Leave<.*>Done<.*>Low</s);
      await page.click('#ticket-form > button');
      await page.waitForSelector('#ticket-form enum-picker[hint="Choose a status."]:focus');
      await pick(page, '#ticket-form enum-picker', 'In Progress');
      await page.click('#ticket-form enum-choices >>> [part~=option]:last-of-type');
      await page.click('#ticket-form > button');
      await page.waitForSelector('#tickets tr + tr >>> [part=badge]');
      const cells = await page.$$eval('#tickets enum-label', (labels) =>
        labels.map(({ boundKey, shadowRoot }) => [boundKey, shadowRoot.textContent]),
      );
      assert.deepEqual(cells.slice(2), [
        ['IN_PROGRESS', 'In Progress'],
        [3, 'Urgent'],
      ]);
    });

    test('draws rows of its own, and binds choices', drawsRowsAndChoices);

    test('drives a picker of its own', drivesChips);
  });
}

for (const version of ['3.4', '3.5']) {
  const packages = version === '3.4' ? 'vue@3.4 @vue/server-renderer@3.4 @vue/compiler-dom@3.4' : '';
  describeApp(`Vue ${version}`, 'demo/vue', { packages, env: { NODE_ENV: 'development' } }, (test) => {
    test('hydrates what the server rendered', async (page) => {
      assert.ok((await textOf(page, 'h1')).startsWith(`Vue ${version}.`));
      await hydrates(page);
    });

    test('follows arrays that are changed in place', async (page) => {
      await followsChangesInPlace(page);
      assert.match(await textOf(page, '#chips'), /Working/);
    });

    test('takes an enum', (page) => shows(page, '#shift', 'Nights'));

    test('binds the bare tags', async (page) => {
      await page.click('#bare-rename');
      await shows(page, '#bare-status', 'Working');
      await page.click('#bare-none');
      await shows(page, '#bare-status', '');
      await pick(page, '#bare-status', 'None');
      assert.equal(await textOf(page, '#bare-choices >>> [part~=selected]'), 'None');
      await pick(page, '#bare-history', 'Active');
      assert.deepEqual(JSON.parse(await textOf(page, '#bare-model')), { status: 0, history: [8] });
      assert.equal(await textOf(page, '#bare-label'), 'None');
    });

    test('draws rows of its own, and binds choices', drawsRowsAndChoices);

    test('drives a picker of its own', drivesChips);
  });
}

describeApp('Svelte', 'test/package/projects/svelte', { hasUnitTest: false }, (test) => {
  test('follows copies of arrays that are changed in place', followsChangesInPlace);
});

/** The same app with zones, as those versions have by default. */
function olderAngular(major) {
  const names = ['build', 'cli', 'common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser'];
  const angular = Object.fromEntries(names.map((name) => [`@angular/${name}`, `${major}`]));
  function prepare(folder) {
    const dependencies = { ...angular, rxjs: '7', tslib: '2', typescript: '5.8', 'zone.js': '0.15' };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { build: 'ng build' }, dependencies }));
    rmSync(join(folder, 'package-lock.json'));
    // These examples are written for Angular 21.
    for (const name of ['material-form', 'material-picker', 'signal-form']) rmSync(join(folder, `src/${name}.ts`));
    const workspace = join(folder, 'angular.json');
    writeFileSync(workspace, readFileSync(workspace, 'utf8').replace(/"@angular\/material.*?"/, ''));
    const main = `import 'zone.js';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { Employee } from './employee';
      void bootstrapApplication(Employee);`;
    writeFileSync(join(folder, 'src/main.ts'), main);
  }
  return { prepare, hasUnitTest: false };
}

for (const major of [19, 20, 21]) {
  describeApp(`Angular ${major}`, 'demo/angular', major < 21 ? olderAngular(major) : {}, (test, folder) => {
    test('is that version, built ahead of time', async (page) => {
      assert.match(
        await page.$eval('[ng-version]', (root) => root.getAttribute('ng-version')),
        new RegExp(`^${major}\\.`),
      );
      assert.equal(await page.evaluate('globalThis.ng?.ɵcompilerFacade'), undefined);
    });

    test('draws rows with its templates, and binds choices', drawsRowsAndChoices);

    test('takes an enum', (page) => shows(page, '#shift', 'Nights'));

    if (major === 21) {
      test('is the control of a mat-form-field', async (page) => {
        const field = 'mat-form-field:has(#material-status)';
        const tree = async () =>
          page.accessibility.snapshot({ root: await page.$('#material-status >>> [role=combobox]') });
        await page.focus('#material-name');
        await page.keyboard.press('Tab');
        await page.waitForSelector(`${field}.mat-focused .mdc-floating-label--float-above`);
        await page.keyboard.press('Tab');
        await page.waitForSelector(`${field} mat-error`);
        await until(async () => /Choose a status/.test((await tree()).description));
        assert.deepEqual([(await tree()).name, (await tree()).invalid], ['Status', 'true']);
        await page.click(`${field} mat-label`);
        await pick(page, '#material-status', 'None');
        await until(async () => (await textOf(page, '#material-model')) === '0' && !(await page.$('mat-error')));
        for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
        assert.deepEqual(await axeViolations(page, 'app-material-form'), []);
        await page.keyboard.press('Enter');
        await until(async () => (await textOf(page, '#material-model')) === '8');
      });

      test('is a field of a signal form', async (page) => {
        const states = () =>
          page.$eval('#signal-status >>> [role=combobox]', (box) => `${box.ariaRequired} ${box.ariaInvalid}`);
        const hasKey = (text) => until(async () => (await textOf(page, '#signal-model')) === text);
        await pick(page, '#signal-status', 'On leave');
        await hasKey('23');
        for (const key of ['Delete', 'Tab']) await page.keyboard.press(key);
        await hasKey('null');
        await until(async () => (await states()) === 'true true');
        await page.click('#signal-set');
        await shows(page, '#signal-status', 'None');
        assert.deepEqual([await states(), await axeViolations(page, 'app-signal-form')], ['true null', []]);
      });

      it('has the code of <enum-choices> only while it uses the directive', () => {
        const [dist, views] = ['dist', 'src/status-views.ts'].map((path) => join(folder(), path));
        const hasChoices = (built) =>
          readdirSync(built).some(
            (file) => file.endsWith('.js') && readFileSync(join(built, file), 'utf8').includes('radiogroup'),
          );
        writeFileSync(views, readFileSync(views, 'utf8').replace(/EnumChoicesDirective,|<enum-choices.*/g, ''));
        run('npx ng build --output-path lean', folder());
        assert.deepEqual([dist, join(folder(), 'lean/browser')].map(hasChoices), [true, false]);
      });
    }

    test('reports touched, dirty and required, and follows disabled', async (page) => {
      const isNow = (classes) => page.waitForSelector(`#status${classes}`, { timeout: 10_000 });
      await page.click('#set-0');
      await isNow('.ng-untouched.ng-pristine.ng-valid');
      await page.click('#status >>> [part=clear]');
      await isNow('.ng-untouched.ng-dirty.ng-invalid');
      const isDrawnInvalid = () => page.$eval('#status >>> [role=combobox]', (box) => box.ariaInvalid === 'true');
      assert.equal(await isDrawnInvalid(), false);
      await page.keyboard.press('Tab');
      await until(isDrawnInvalid);
      await page.click('#disable');
      await isNow('.ng-touched:disabled');
      await until(async () => !(await isDrawnInvalid()));
      await page.click('#disable');
      await isNow(':enabled');
    });
  });
}
