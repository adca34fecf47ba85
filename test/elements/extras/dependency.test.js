import { expect } from '@open-wc/testing';
import '../../../dist/extras.js';
import { defineFetch } from '../../../dist/index.js';
import { click, logged, mountMarkup, PickerModel, press, settle, type } from '../../support/harness.js';
import { manualLoader, until } from '../../support/lists.js';

const CITIES = [
  { key: 1, label: 'Oslo', country: 'NO' },
  { key: 2, label: 'Turin', country: 'IT' },
  { key: 3, label: 'Rome', country: 'IT' },
  { key: 4, label: 'Online', country: ['NO', 'IT'] },
];
const COUNTRIES = '<option value="">None</option><option>NO</option><option>IT</option>';
const BY_FIELD = `depends-on-field="country" options='${JSON.stringify(CITIES)}'`;
const BY_URL = 'src="/cities?country={parent}"';

let urls;
beforeEach(() => {
  urls = [];
  defineFetch(async (url) => {
    const { pathname, search, searchParams } = new URL(url, location);
    urls.push(pathname + search);
    const countries = (searchParams.get('country') ?? '').split(',');
    return Response.json(CITIES.filter(({ country }) => countries.includes(country)));
  });
});

const pickerParent = (attributes = '') => `<enum-picker id="country" ${attributes}>${COUNTRIES}</enum-picker>`;

async function mountPair(attributes, parentMarkup = pickerParent(), children = '') {
  const city = await mountMarkup(
    `<form><enum-picker id="city" name="city" depends-on="country" ${attributes}>${children}</enum-picker>
      ${parentMarkup}</form>`,
  );
  const parent = document.getElementById('country');
  const loaded = async () => (await until(() => !city.is('loading')), settle());
  async function listed() {
    await loaded();
    await city.open();
    const { rowTexts } = city;
    await press('Escape');
    return rowTexts;
  }
  await loaded();
  return Object.assign(city, { parent, loaded, listed, country: parent?.shadowRoot && new PickerModel(parent) });
}

for (const [way, source] of Object.entries({ '{parent}': BY_URL, 'depends-on-field': BY_FIELD })) {
  describe(`with ${way}`, () => {
    it('has no request and no row until the parent has a key, and then follows it', async () => {
      const city = await mountPair(source);
      expect([await city.listed(), urls, city.element.error]).to.eql([[], [], null]);
      await city.country.pick('IT');
      expect(await city.listed())
        .to.include.members(['Turin', 'Rome'])
        .and.not.include('Oslo');
      expect([city.changes, city.combobox.localName]).to.eql([[], 'div']);
    });

    it("clears the key, with one change, at the user's change of the parent", async () => {
      const city = await mountPair(`${source} bound-key="2"`, pickerParent('bound-key="IT"'));
      expect(city.shownText).to.equal('Turin');
      await city.country.pick('NO');
      await city.loaded();
      expect([city.changes, city.submitted]).to.eql([[null], []]);
    });

    it('keeps the key when the program or a reset changes the parent', async () => {
      const city = await mountPair(`${source} bound-key="2"`, pickerParent('bound-key="IT"'));
      await city.country.set({ boundKey: 'NO' });
      expect([await city.listed(), city.element.boundKey].flat()).to.include.members(['Oslo', 2]);
      city.element.form.reset();
      await city.loaded();
      expect([city.changes, city.shownText]).to.eql([[], 'Turin']);
    });

    it('lists the rows of each of several keys', async () => {
      const city = await mountPair(source, pickerParent('multiple bound-key="NO,IT"'));
      expect(await city.listed()).to.include.members(['Oslo', 'Turin']);
    });
  });
}

it('depends-on-field keeps the keys that still belong', async () => {
  const city = await mountPair(`${BY_FIELD} multiple bound-key="2,4"`, pickerParent('bound-key="IT"'));
  await city.country.pick('NO');
  expect([city.changes, await city.listed()]).to.eql([[[4]], ['Oslo', 'Online']]);
});

it("depends-on-field reads an option's data attribute, also in a wrapped select", async () => {
  const city = await mountPair(
    'depends-on-field="country"',
    pickerParent('bound-key="IT"'),
    `<select name="city"><option value=""><option value="1" data-country="NO">Oslo
      <option value="2" data-country="IT" selected>Turin</select>`,
  );
  expect(await city.listed()).to.eql(['Turin']);
  await city.country.pick('NO');
  expect([city.select.value, await city.listed()]).to.eql(['', ['Oslo']]);
});

it('depends-on-field waits for a paged list to say which keys still belong', async () => {
  const city = await mountPair(
    'multiple bound-key="1,2" depends-on-field="country" src="/cities?q={query}" resolve-src="/cities?country=NO,IT&ids={keys}"',
    pickerParent('multiple bound-key="NO,IT"'),
  );
  await until(() => city.tags.includes('Oslo'));
  await click(city.country.find('[part~=tag] button'));
  await until(() => city.changes.length);
  expect(city.changes).to.eql([[2]]);
});

it("keeps the key when the app refuses the parent's change, or answers it with a key of its own", async () => {
  const city = await mountPair(`${BY_URL} bound-key="2"`, pickerParent('bound-key="IT"'));
  city.root.onchange = () => queueMicrotask(() => (city.parent.boundKey = 'IT'));
  await city.country.pick('NO');
  await city.loaded();
  expect(city.shownText).to.equal('Turin');
  city.root.onchange = () => (city.element.boundKey = 1);
  await city.country.pick('NO');
  await city.loaded();
  expect([city.shownText, city.changes]).to.eql(['Oslo', []]);
});

it('clears a chain from top to bottom', async () => {
  const city = await mountPair(
    `${BY_URL} bound-key="2"`,
    `${pickerParent('bound-key="IT"')}<enum-picker id="street" depends-on="city" src="/streets/{parent}" bound-key="7"></enum-picker>`,
  );
  const street = new PickerModel(document.getElementById('street'));
  await city.country.pick('NO');
  await until(() => street.changes.length);
  expect([city.changes, street.changes, urls.sort()]).to.eql([
    [null],
    [null],
    ['/cities?country=IT', '/cities?country=NO', '/streets/2'],
  ]);
});

describe('the parent', () => {
  const SELECT = `<select id="country">${COUNTRIES}</select>`;

  it('may be a select, whose "" is no key', async () => {
    const city = await mountPair(`${BY_URL} bound-key="1"`, SELECT);
    expect(urls).to.eql([]);
    city.parent.value = 'IT';
    city.parent.dispatchEvent(new Event('change', { bubbles: true }));
    expect([await city.listed(), city.changes]).to.eql([['Turin', 'Rome'], [null]]);
    city.parent.value = 'NO';
    expect([await city.listed().then(city.listed), city.changes.length]).to.eql([['Oslo'], 1]);
  });

  it('may be a wrapped select', async () => {
    const city = await mountPair(`${BY_FIELD} bound-key="1"`, `<enum-picker>${SELECT}</enum-picker>`);
    await new PickerModel(city.parent.parentElement).pick('IT');
    expect([await city.listed(), city.changes]).to.eql([['Turin', 'Rome', 'Online'], [null]]);
  });

  it('may be an input, whose text is encoded as a query is', async () => {
    const city = await mountPair('src="/in/{parent}/cities?country={parent}"', '<input id="country"><input>');
    await click(city.parent);
    await type('a/b&c=d#');
    await press('Tab');
    await city.loaded();
    expect(urls).to.eql(['/in/a%2Fb%26c%3Dd%23/cities?country=a%2Fb%26c%3Dd%23']);
  });

  it('is given to a loader', async () => {
    const loader = manualLoader();
    const city = await mountPair('', pickerParent('bound-key="IT"'));
    await city.set({ loader, boundKey: 2 });
    await city.open();
    expect([loader.searches[0].parent, loader.resolves[0].parent]).to.eql(['IT', 'IT']);
  });

  it('fills {parent} in resolve-src, beside {query} and {keys}', async () => {
    await mountPair(
      'src="/cities?country={parent}&q={query}" resolve-src="/cities?country={parent}&ids={keys}" bound-key="2"',
      pickerParent('bound-key="IT"'),
    );
    await until(() => urls.length);
    expect(urls).to.eql(['/cities?country=IT&ids=2']);
  });
});

describe('one clear error, and every key stays, for', () => {
  it('a missing parent, until it comes', async () => {
    const city = await mountPair(`${BY_URL} bound-key="2"`, '');
    await city.set({ placeholder: 'City' });
    expect([city.errors.length, city.submitted, urls]).to.eql([1, ['2'], []]);
    expect(city.element.error.message).to.match(/depends-on="country" finds no element/);
    city.element.insertAdjacentHTML('afterend', pickerParent('bound-key="IT"'));
    await until(() => city.shownText === 'Turin');
    expect([city.element.error, city.changes]).to.eql([null, []]);
  });

  it('a circle', async () => {
    const city = await mountPair(`${BY_URL} bound-key="2"`, pickerParent('depends-on="city" bound-key="IT"'));
    expect([city.errors.length, city.element.boundKey, city.parent.boundKey]).to.eql([1, '2', 'IT']);
    expect(city.element.error.message).to.match(/goes in a circle: city, country, city/);
  });

  it('a parent that has no key to give', async () => {
    const city = await mountPair(`${BY_URL} bound-key="2"`, '<div id="country"></div>');
    expect([city.element.error.code, city.submitted]).to.eql(['bad-setting', ['2']]);
  });
});

it('warns of a depends-on-field that no row has', async () => {
  const warnings = await logged('warn', () => mountPair('depends-on-field="land" options="a, b"'));
  expect(warnings).to.eql(['<enum-picker> lists nothing, since no row has "land". Check depends-on-field.']);
});
