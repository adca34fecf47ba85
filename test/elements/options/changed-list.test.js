import { expect } from '@open-wc/testing';
import { defineEnum } from '../../../dist/index.js';
import { mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';
import { numbered, statuses, until } from '../../support/lists.js';

function listen(element) {
  const heard = [];
  for (const name of ['options-load', 'options-error']) element.addEventListener(name, () => heard.push(name));
  return heard;
}

function server(body) {
  const fetch = async (url) => {
    fetch.urls.push(url);
    return Response.json(body);
  };
  return Object.assign(fetch, { urls: [] });
}

describe('a list that comes out the same', () => {
  it('fires nothing, and keeps the search, the active row and the scroll position', async () => {
    const picker = await mountPicker({ options: numbered(500), searchable: true, boundKey: 3 });
    await type('item');
    await press('PageDown', 'PageDown', 'PageDown');
    const heard = listen(picker.element);
    const seen = () => [picker.shownText, picker.activeText, picker.list.scrollTop];
    const before = seen();
    const options = numbered(500, () => ({ value: {} }));
    Object.assign(picker.element, { options, labelField: (row) => row.label, filter: () => true });
    expect(picker.element.selectedOption.record).to.equal(options[3]);
    await settle();
    expect([seen(), heard]).to.eql([before, []]);
  });

  it('fires nothing when it is a name that is defined again', async () => {
    defineEnum('Again', statuses);
    const heard = listen((await mountPicker({ enumName: 'Again' })).element);
    defineEnum('Again', structuredClone(statuses));
    await settle();
    expect(heard).to.eql([]);
    defineEnum('Again', statuses.slice(1));
    await settle();
    expect(heard).to.eql(['options-load']);
  });
});

it('reads the same array anew when it is assigned', async () => {
  const options = numbered(1);
  const picker = await mountPicker({ options, boundKey: 0 });
  options[0].label = 'Renamed';
  await picker.set({ options });
  expect(picker.shownText).to.equal('Renamed');
});

describe('reload() and a new src', () => {
  const sources = {
    rows: [() => ({ options: statuses }), 'options-load'],
    'bad rows': [() => ({ options: [{ a: 1 }] }), 'options-error'],
    'a file': [() => ({ fetch: server(statuses), src: '/a' }), 'options-load'],
    'a bad file': [() => ({ fetch: server({ error: 'No' }), src: '/a' }), 'options-error'],
  };
  for (const [name, [properties, event]] of Object.entries(sources)) {
    for (const tag of ['enum-picker', 'enum-label', 'enum-source']) {
      it(`end in one ${event} on <${tag}> for ${name}, though nothing has changed`, async () => {
        const element = Object.assign(document.createElement(tag), properties());
        const heard = listen(element);
        (await mountPicker()).root.append(element);
        const actions = [() => {}, () => element.reload(), ...(element.src ? [() => (element.src = '/b')] : [])];
        for (const act of actions) {
          act();
          await until(() => heard.length);
          await settle();
          expect(heard.splice(0)).to.eql([event]);
        }
      });
    }
  }
});

describe('a new function', () => {
  it('is used on a file at once, with no request and no loading state', async () => {
    const fetch = server(statuses);
    const picker = await mountPicker({ fetch, src: '/list', boundKey: 8 });
    await until(() => picker.shownText);
    picker.element.labelField = (row) => `No. ${row.key}`;
    expect([picker.element.selectedOption.label, picker.is('loading'), fetch.urls.length]).to.eql(['No. 8', false, 1]);
  });

  it('does not restart a download that is under way', async () => {
    const requests = [];
    const fetch = (url, { signal }) => new Promise((answer) => requests.push({ signal, answer }));
    const picker = await mountPicker({ fetch, src: '/slow', boundKey: 8 });
    await until(() => requests[0]);
    await picker.set({ labelField: (row) => `No. ${row.key}` });
    requests[0].answer(Response.json(statuses));
    await until(() => picker.shownText);
    expect([picker.shownText, requests.length]).to.eql(['No. 8', 1]);
  });

  it("reads an enum-source's pages for the users of its name", async () => {
    const picker = await mountMarkup(
      '<enum-source name="Paged"></enum-source><enum-picker enum-name="Paged"></enum-picker>',
    );
    const source = picker.root.firstChild;
    Object.assign(source, { fetch: server([{ sku: 'a' }]), keyField: 'sku', src: '/rows?q={query}' });
    await until(() => !picker.is('loading'));
    await picker.open();
    await until(() => picker.row('a'));
    source.labelField = (row) => `No. ${row.sku}`;
    await settle();
    expect([picker.rowTexts, source.fetch.urls.length]).to.eql([['No. a'], 1]);
  });
});

describe('a list that is changed in place between two assignments in one tick', () => {
  class Row {
    constructor(key, label) {
      Object.assign(this, { key, label });
    }
  }
  const CHANGES = {
    'a Map that grows': [() => new Map([['a', 'Ash']]), (map) => map.set('b', 'b')],
    'a Set that grows': [() => new Set(['a']), (set) => set.add('b')],
    'a dictionary that grows': [() => ({ a: 'Ash' }), (dictionary) => (dictionary.b = 'b')],
    'a row that is renamed': [() => [{ key: 'b', label: 'Birch' }], (rows) => (rows[0].label = 'b')],
    'an instance that is renamed': [() => [new Row('b', 'Birch')], (rows) => (rows[0].label = 'b')],
  };
  for (const [name, [make, change]] of Object.entries(CHANGES)) {
    for (const tag of ['enum-picker', 'enum-label']) {
      it(`is new for the last <${tag}>: ${name}`, async () => {
        const { root } = await mountPicker();
        for (const earlierElements of [1, 3]) {
          const options = make();
          const give = () => root.appendChild(Object.assign(document.createElement(tag), { options })).converter;
          const shared = new Set(Array.from({ length: earlierElements }, give));
          change(options);
          expect([shared.size, give().get('b')?.label]).to.eql([1, 'b']);
        }
      });
    }
  }
});

it('reads one array once for 5,000 labels that are given it in one tick', async () => {
  const { root } = await mountPicker();
  const options = numbered(100);
  let reads = 0;
  const labelField = (row) => (reads++, row.label);
  const make = () => Object.assign(document.createElement('enum-label'), { options, labelField, boundKey: 7 });
  const labels = Array.from({ length: 5000 }, () => root.appendChild(make()));
  await labels.at(-1).updateComplete;
  expect([reads, new Set(labels.map((label) => label.converter)).size]).to.eql([100, 1]);
});

it('shares one converter among pickers that sort one list by label', async () => {
  const { root } = await mountPicker();
  const properties = { sort: 'label', options: numbered(3) };
  const mount = () => root.appendChild(Object.assign(document.createElement('enum-picker'), properties)).converter;
  expect(mount()).to.equal(mount());
});

it('sees the new rows of an array that loadOptions returns again', async () => {
  const rows = numbered(1);
  const picker = await mountPicker();
  await picker.set({ loadOptions: async () => (await settle(), rows), humanize: true });
  await until(() => picker.element.converter);
  picker.element.reload();
  rows.push({ key: 1, label: 'Late' });
  await until(() => !picker.is('loading'));
  expect(picker.element.converter.labels()).to.eql(['Item 0', 'Late']);
});

it("does not take another element's filter, which has come to look like its own", async () => {
  const options = numbered(3);
  const exclude = [1];
  const { element, root } = await mountPicker({ options, exclude: [1, 2] });
  await mountPicker({ options, exclude });
  exclude.push(2);
  root.append(element);
  expect(element.converter.keys()).to.eql([0]);
});

it('reads a named enum anew when its name is assigned', async () => {
  defineEnum('First', statuses);
  let prefix = 'Old';
  const picker = await mountPicker({ enumName: 'First', labelField: (row) => `${prefix} ${row.key}`, boundKey: 8 });
  await picker.set({ enumName: 'Second' });
  prefix = 'New';
  await picker.set({ enumName: 'First' });
  expect(picker.shownText).to.equal('New 8');
});
