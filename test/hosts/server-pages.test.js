import assert from 'node:assert/strict';
import { it } from 'node:test';
import { until } from '../support/lists.js';
import { pick, shownText, visit } from '../support/page.js';
import { settle } from './app.js';
import { openPage, optionsOf, requests, route, SCRIPT, scripts } from './site.js';

const CITIES = ['Paris', 'Lyon', 'Berlin'];
const TURBO = scripts('@hotwired/turbo/dist/turbo.es2017-umd.js');
const wrapped = (selected, attributes = '') =>
  `<enum-picker id="picker" ${attributes}><select id="city" name="city">${optionsOf(CITIES, selected)}</select></enum-picker>`;
const shows = (page, picker, text) => until(async () => (await shownText(page, picker)) === text);
const addScript = (page) => page.addScriptTag({ url: '/dist/enum-picker.min.js' }).then(() => settle(page));

it('drives htmx: hx-get on the select, hx-include of a div, and options swapped in', async () => {
  route('/cities', (query) => optionsOf(query.get('country') === '2' ? ['Berlin'] : ['Paris']));
  const page = await openPage(`${scripts('htmx.org/dist/htmx.js')}${SCRIPT}
    <div id="fields">
      <enum-picker id="country">
        <select name="country" hx-get="/cities" hx-target="#city">
          ${optionsOf(['France', 'Germany'])}
        </select>
      </enum-picker>
      <enum-picker id="picker"><select id="city" name="city"></select></enum-picker>
    </div>
    <button hx-get="/search" hx-include="#fields" hx-swap="none">Search</button>`);
  await pick(page, '#country', 'Germany');
  await shows(page, '#picker', 'Berlin');
  await page.click('body > button');
  await until(() => requests.length > 1);
  assert.deepEqual([requests, page.problems], [['country=2', 'country=2&city=1'], []]);
});

const MORPHS = {
  idiomorph: [scripts('idiomorph/dist/idiomorph.js'), (html) => window.Idiomorph.morph(document.forms[0], html)],
  Turbo: [
    TURBO,
    (html) =>
      window.Turbo.renderStreamMessage(
        `<turbo-stream action="replace" method="morph" target="form"><template>${html}</template></turbo-stream>`,
      ),
  ],
};

for (const [name, [library, morph]] of Object.entries(MORPHS)) {
  it(`shows the server's key after a morph by ${name}, as a select does`, async () => {
    const form = (city) =>
      `<form id="form">${wrapped(city)}<select id="bare">${optionsOf(CITIES, city)}</select></form>`;
    const page = await openPage(library + SCRIPT + form('Paris'));
    for (const city of ['Paris', 'Berlin']) {
      await pick(page, '#picker', 'Lyon');
      await page.select('#bare', '2');
      await page.evaluate(morph, form(city));
      await until(() => page.$eval('#bare', (select, city) => select.selectedOptions[0].text === city, city));
      await shows(page, '#picker', city);
      assert.equal(await page.$eval('#city', (select) => select.checkVisibility({ opacityProperty: true })), false);
    }
  });
}

for (const attributes of ['', 'bound-key="3"']) {
  it(`has the pick again after a Turbo link and the back button ${attributes}`, async () => {
    const head = `<head>${TURBO}${SCRIPT}</head>`;
    route('/next', `<!doctype html>${head}<h1>Next</h1>`);
    const page = await openPage(`${head}<form>${wrapped('Paris', attributes)}</form><a href="/next">Next</a>`);
    await pick(page, '#picker', 'Lyon');
    await page.click('a');
    await page.waitForSelector('h1');
    await page.evaluate(() => history.back());
    await page.waitForSelector('#picker >>> [role=combobox]');
    assert.deepEqual(
      [await shownText(page, '#picker'), await page.$eval('#city', ({ value }) => value)],
      ['Lyon', '2'],
    );
  });
}

it('is restored by the back button, except with autocomplete="off"', async () => {
  const own = (id, attributes) =>
    `<enum-picker id="${id}" name="${id}" ${attributes}>${optionsOf(CITIES, 'Paris')}</enum-picker>`;
  const page = await openPage(
    `${SCRIPT}<form>${own('on')}${own('off', 'autocomplete="off"')}${wrapped('Paris')}</form><form autocomplete="off">${own('all')}</form>`,
  );
  const pickers = ['#on', '#off', '#picker', '#all'];
  for (const picker of pickers) await pick(page, picker, 'Lyon');
  await page.goto(route('/elsewhere', 'Elsewhere'));
  await page.goBack();
  await shows(page, '#on', 'Lyon');
  await shows(page, '#picker', 'Lyon');
  assert.deepEqual([await shownText(page, '#off'), await shownText(page, '#all')], ['Paris', 'Paris']);
});

it('has a remote or an added entry again after the back button, with its label', async () => {
  route('/towns', JSON.stringify([{ id: 7, name: 'Turku' }]));
  const page = await openPage(
    `${SCRIPT}<form>
    <enum-picker id="remote" name="a" src="/towns?q={query}"></enum-picker>
    <enum-picker id="around" src="/towns?q={query}"><select name="b"><option value="">Choose</option></select></enum-picker>
    <span id="upgraded"><select name="c"><option value="">Choose</option></select></span>
    <enum-picker id="added" name="d" options="Ash" creatable strict></enum-picker>
    <enum-picker id="tags" creatable><select name="e" multiple><option selected>Ash</option></select></enum-picker>
    </form><script>
      added.createOption = (label) => ({ key: 9, label });
      EnumPicker.wrapSelects('[name=c]', { src: '/towns?q={query}' });
    </script>`,
    { width: 1400, height: 600 },
  );
  const remote = ['#remote', '#around', '#upgraded > *'];
  for (const picker of remote) await pick(page, picker, 'Turku');
  for (const picker of ['#added', '#tags']) {
    await page.type(`${picker} >>> input`, 'Elm');
    await page.keyboard.press('Enter');
  }
  await page.goto(route('/elsewhere', 'Elsewhere'));
  await page.goBack();
  for (const picker of remote) await shows(page, picker, 'Turku');
  await shows(page, '#added', 'Elm');
  assert.deepEqual(
    await page.evaluate(
      '[`${new URLSearchParams(new FormData(document.forms[0]))}`, added.value, added.validity.valid]',
    ),
    ['a=7&b=7&c=7&d=9&e=Ash&e=Elm', 9, true],
  );
});

it('wraps the selects of a page that is still arriving, once each is whole', async () => {
  const url = route('/streamed', async (_, response) => {
    response.write(
      `<!doctype html>${SCRIPT}<script>EnumPicker.wrapSelects('select')</script><p><select>${optionsOf(['Paris'])}`,
    );
    await new Promise((resolve) => setTimeout(resolve, 300));
    return '<option value="2" selected>Lyon</option></select></p><select id="last"><option>Berlin</select>';
  });
  const page = await visit(url);
  await shows(page, 'p > enum-picker', 'Lyon');
  await shows(page, 'body > enum-picker', 'Berlin');
});

it('gives bound-key to a select that arrives in pieces', async () => {
  const url = route('/slow', async (_, response) => {
    response.write(`<!doctype html>${SCRIPT}<enum-picker bound-key="2"><select>${optionsOf(['Paris'])}`);
    await new Promise((resolve) => setTimeout(resolve, 300));
    return '<option value="2">Lyon</option><option value="3" selected>Berlin</option></select></enum-picker>';
  });
  const page = await visit(url);
  await shows(page, 'enum-picker', 'Lyon');
  assert.deepEqual(await page.$eval('select', ({ value, length }) => [value, length]), ['2', 3]);
});

const BOOTSTRAP = `
  <link rel="stylesheet" href="/lib/bootstrap/dist/css/bootstrap.css">
  <link rel="stylesheet" href="/dist/bootstrap.css">
`;

for (const [name, styles, viewport] of [
  ['a plain page', ''],
  ['a phone', '', { width: 400, height: 800, hasTouch: true, isMobile: true }],
  ['a Bootstrap page', BOOTSTRAP],
]) {
  it(`moves nothing on ${name} when the script arrives late, with fallback.css`, async () => {
    const fifty = optionsOf(
      Array.from({ length: 50 }, (_, index) => `City ${index}`),
      'City 3',
    );
    const select = (attributes = '') => `<select class="form-select" ${attributes}>${fifty}</select>`;
    const pickers = [
      `<enum-picker>${fifty}</enum-picker>`,
      `<enum-picker searchable label="City">${fifty}</enum-picker>`,
      `<enum-picker options="a, b"></enum-picker>`,
      `<enum-picker>${select()}</enum-picker>`,
      `<enum-picker searchable>${select('multiple')}</enum-picker>`,
      `<enum-source name="x">${fifty}</enum-source>`,
    ];
    const page = await openPage(
      `<meta name="viewport" content="width=device-width">${styles}<link rel="stylesheet" href="/dist/fallback.css">
      ${pickers.map((picker) => `<div><i>Before</i> ${picker} <i>after</i></div>`).join('')}`,
      viewport,
    );
    const places = () =>
      page.$$eval('i, enum-picker', (all) =>
        all.flatMap((one) => ['x', 'y', 'bottom'].map((side) => one.getBoundingClientRect()[side])),
      );
    const before = await places();
    await addScript(page);
    const moves = (await places()).map((place, index) => Math.abs(place - before[index]));
    assert.ok(Math.max(...moves) < 1, String(moves.map(Math.round)));
  });
}

it('takes autofocus when the script arrives late, unless the user has gone elsewhere', async () => {
  for (const [markup, elsewhere, focused] of [
    ['<enum-picker autofocus options="a"></enum-picker>', false, 'combobox'],
    ['<enum-picker><select autofocus><option>a</select></enum-picker>', false, 'combobox'],
    ['<enum-picker autofocus options="a"></enum-picker>', true, 'input'],
  ]) {
    const page = await openPage(`<input>${markup}`);
    await settle(page);
    if (elsewhere) await page.click('input');
    await addScript(page);
    assert.equal(
      await page.evaluate(
        () => document.activeElement.shadowRoot?.activeElement.role ?? document.activeElement.localName,
      ),
      focused,
    );
  }
});

it("has the size and colours of Bootstrap's own select, light and dark", async () => {
  const selects = ['', 'form-select-sm', 'form-select-lg', 'is-invalid', 'is-valid'].map(
    (name) => `<select class="form-select ${name}"><option>Paris</select>`,
  );
  const pairs = selects.map((select) => `<p>${select}<enum-picker>${select}</enum-picker></p>`).join('');
  const page = await openPage(`${BOOTSTRAP}${SCRIPT}${pairs}<div data-bs-theme="dark">${pairs}</div>`);
  const looks = (selector) =>
    page.$$eval(selector, (boxes) =>
      boxes.map((box) => {
        const { color, backgroundColor, borderColor, borderRadius, fontSize, paddingLeft } = getComputedStyle(box);
        return [
          box.offsetWidth,
          box.offsetHeight,
          color,
          backgroundColor,
          borderColor,
          borderRadius,
          fontSize,
          paddingLeft,
        ];
      }),
    );
  await settle(page);
  await until(() =>
    page.$$eval('enum-picker', (all) => all.every(({ shadowRoot }) => !shadowRoot.getAnimations().length)),
  );
  assert.deepEqual(await looks('>>> [part=control]'), await looks('p > select'));
});

it("gives focus to a select's autofocus that is parsed after the script, with nothing between the pickers", async () => {
  const picker = (attributes) => `<enum-picker><select ${attributes}><option>a</select></enum-picker>`;
  const page = await openPage(SCRIPT + picker('autofocus') + picker(''));
  await page.waitForSelector('enum-picker:focus:has([autofocus])');
  assert.equal(await page.evaluate(() => document.activeElement.shadowRoot.activeElement.role), 'combobox');
});
