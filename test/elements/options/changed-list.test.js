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
