import { expect } from '@open-wc/testing';
import { defineFetch, EnumPickerElement } from '../../../dist/index.js';
import { click, mountMarkup, mountPicker, PickerModel, press, settle, type } from '../../support/harness.js';
import { manualLoader, numbered, statuses, until } from '../../support/lists.js';

let requests;
beforeEach(() => {
  requests = [];
  defineFetch((url, { signal }) => new Promise((answer) => requests.push({ url, signal, answer })));
});

async function answer(index, body, init) {
  (await until(() => requests[index])).answer(
    new Response(typeof body === 'string' ? body : JSON.stringify(body), init),
  );
}

const loaded = async (picker) => (await until(() => !picker.is('loading')), settle());

describe('src', () => {
  it('takes no braces in a pointer for a template', async () => {
    const picker = await mountPicker({ src: '/api.json#/paths/~1books~1{page}', boundKey: 'b' });
    await answer(0, { paths: { '/books/{page}': ['a', 'b'] } });
    await loaded(picker);
    expect(picker.element.converter.keys()).to.eql(['a', 'b']);
  });

  it('loads a document once for every element that points into it', async () => {
    const picker =
      await mountMarkup(`<enum-picker src="/api.json#Status" bound-key="8" placeholder="Wait"></enum-picker>
      <enum-label src="/api.json#Status" bound-key="8"></enum-label><enum-label src="/api.json#Size" bound-key="small"></enum-label>`);
    const labels = [...picker.root.querySelectorAll('enum-label')];
    const loads = [];
    picker.element.addEventListener('options-load', (event) => loads.push(event.detail));
    expect([picker.is('loading'), picker.shownText]).to.eql([true, 'Wait']);
    await answer(0, { definitions: { Status: { enum: [8], 'x-enumNames': ['OnLeave'] }, Size: { enum: ['small'] } } });
    await loaded(picker);
    expect([picker.shownText, picker.element.boundKey, labels.map((label) => label.shadowRoot.textContent)]).to.eql([
      'On Leave',
      8,
      ['On Leave', 'Small'],
    ]);
    expect([requests.length, loads.length, loads[0] === labels[0].converter]).to.eql([1, 1, true]);
  });

  it('aborts the old request, and drops the old list, when src changes', async () => {
    const picker = await mountPicker({ src: '/at.csv', boundKey: 'W' });
    await answer(0, 'code,name\nW,Wien\n');
    await loaded(picker);
    await picker.set({ src: '/de.csv' });
    await until(() => requests[1]);
    expect([picker.shownText, picker.submitted]).to.eql(['', ['W']]);
    await picker.set({ src: '/ch.csv' });
    await answer(2, 'code,name\nZH,Zürich\n');
    await answer(1, 'code,name\nBY,Bayern\n');
    await loaded(picker);
    expect([requests[1].signal.aborted, picker.element.converter.keys(), picker.errors]).to.eql([true, ['ZH'], []]);
  });

  it('reads the same download again for new settings, and fetches again on reload', async () => {
    const picker = await mountPicker({ src: '/list.csv', boundKey: 1 });
    await answer(0, 'id,name,short\n1,One,I\n');
    await loaded(picker);
    await picker.set({ labelField: 'short', keyType: 'number' });
    await loaded(picker);
    expect([picker.shownText, requests.length]).to.eql(['I', 1]);
    picker.element.reload();
    await answer(1, '', { status: 500 });
    await loaded(picker);
    expect([picker.shownText, picker.errors.length]).to.eql(['I', 1]);
  });

  const failures = {
    'HTTP 500': ['', { status: 500 }],
    'login page': ['<!doctype html>'],
    'cut off': ['[{"key":8'],
    'only 1 of 9': [{ count: 9, results: [8] }],
  };
  for (const [words, reply] of Object.entries(failures)) {
    it(`says "${words}", keeps the key, caches nothing and retries`, async () => {
      const picker = await mountPicker({ src: '/list', boundKey: 8 });
      await answer(0, ...reply);
      await loaded(picker);
      const { message, code } = picker.errors[0];
      expect(message).to.contain(words);
      expect(picker.message).to.contain(code === 'http-error' ? 'The options could not be loaded.' : words);
      expect([picker.errors.length, picker.submitted]).to.eql([1, ['8']]);
      await mountPicker({ src: '/list' });
      await until(() => requests[1]);
      await click(picker.part('action'));
      await answer(2, statuses);
      await loaded(picker);
      expect([picker.shownText, picker.message]).to.eql(['Active', undefined]);
    });
  }

  it('leaves typed text alone when the list arrives', async () => {
    const picker = await mountPicker({ src: '/list', searchable: true }, 'bound-key="8"');
    await type('on ');
    await answer(0, statuses);
    await loaded(picker);
    await type('le');
    expect(picker.shownText).to.equal('on le');
  });

  it('keeps focus and the open list as a search box replaces the label', async () => {
    const picker = await mountPicker({ options: statuses });
    await press('ArrowDown');
    await picker.set({ options: null, src: '/at?q={query}' });
    await type('a');
    await picker.set({ src: '/de?q={query}' });
    await type('b');
    expect([picker.isOpen, picker.shownText]).to.eql([true, 'ab']);
  });

  it('retries by keyboard, and takes focus back', async () => {
    const picker = await mountPicker({ src: '/list' });
    await answer(0, '', { status: 500 });
    await loaded(picker);
    await press('Tab', 'Enter');
    await until(() => requests[1]);
    expect(picker.combobox.matches(':focus')).to.equal(true);
  });

  it("drops an enum-source's list when its src changes", async () => {
    const picker = await mountMarkup(
      '<enum-picker enum-name="Region"></enum-picker><enum-source name="Region" src="/at"></enum-source>',
    );
    await answer(0, statuses);
    await loaded(picker);
    picker.root.lastChild.src = '/de';
    expect(picker.element.converter?.keys()).to.equal(undefined);
  });

  it("prefers the element's own fetch", async () => {
    const picker = await mountPicker({ fetch: async () => Response.json(statuses), src: '/private', boundKey: 8 });
    await loaded(picker);
    expect([picker.shownText, requests]).to.eql(['Active', []]);
  });

  it('aborts when removed, and starts again when put back', async () => {
    const picker = await mountPicker({ src: '/list', boundKey: 8 });
    await until(() => requests[0]);
    picker.element.remove();
    expect(requests[0].signal.aborted).to.equal(true);
    picker.root.append(picker.element);
    await answer(1, statuses);
    await loaded(picker);
    expect(picker.shownText).to.equal('Active');
  });

  it("resolves all of a template's bound keys in one request", async () => {
    const source = 'src="/c?q={query}" resolve-src="/c?ids={keys}"';
    const picker = await mountMarkup(
      `<enum-picker ${source} bound-key="8"></enum-picker><enum-label ${source} bound-key="23"></enum-label>`,
    );
    await answer(0, statuses);
    await loaded(picker);
    expect([
      requests.map((request) => request.url),
      picker.shownText,
      picker.root.lastChild.shadowRoot.textContent,
    ]).to.eql([['/c?ids=8,23'], 'Active', 'On leave']);
  });

  it('passes the state of an enum-source on to the users of its name', async () => {
    const picker = await mountMarkup(
      '<enum-picker enum-name="Remote" bound-key="8"></enum-picker><enum-source name="Remote" src="/list"></enum-source>',
    );
    expect(picker.is('loading')).to.equal(true);
    await answer(0, '', { status: 404 });
    await loaded(picker);
    await click(picker.part('action'));
    await answer(1, statuses);
    await loaded(picker);
    expect([picker.errors.map((error) => error.status), picker.shownText]).to.eql([[404], 'Active']);
  });
});

describe('loader', () => {
  it('keeps the bound label when the results lack it', async () => {
    const loader = manualLoader();
    const picker = await mountPicker({ loader, boundKey: 8 });
    (await until(() => loader.resolves[0])).answer(statuses);
    await loaded(picker);
    await type('x');
    (await until(() => loader.searches[0])).answer({ options: ['x'] });
    await loaded(picker);
    await press('Escape');
    expect([picker.shownText, loader.resolves.length]).to.eql(['Active', 1]);
  });

  it('loads more on scroll, without moving', async () => {
    const all = numbered(70);
    const picker = await mountPicker({
      loader: { search: async ({ offset, limit }) => ({ options: all.slice(offset, offset + limit), total: 70 }) },
    });
    await picker.open();
    picker.list.scrollTop = 1e6;
    await until(() => picker.row('Item 50'));
    await settle();
    expect(picker.shows(picker.row('Item 48'))).to.equal(true);
    picker.list.scrollTop = 1e6;
    await until(() => picker.row('Item 69'));
  });

  it('announces loading and then the count, once each', async () => {
    const loader = manualLoader();
    const picker = await mountPicker({ loader });
    const heard = [];
    new MutationObserver(() => heard.push(picker.announced)).observe(picker.find('[role=status]'), {
      subtree: true,
      characterData: true,
      childList: true,
    });
    await type('ab');
    (await until(() => loader.searches.find((search) => search.query === 'ab'))).answer({ options: ['abc', 'abd'] });
    await loaded(picker);
    await press('ArrowDown');
    expect(heard).to.eql(['Loading…', '2 results']);
  });
});

it("takes a subclass's loadOptions", async () => {
  customElements.define(
    'status-picker',
    class extends EnumPickerElement {
      loadOptions = async () => statuses;
    },
  );
  const { root } = await mountPicker();
  root.innerHTML = '<status-picker bound-key="23"></status-picker>';
  const picker = new PickerModel(root.firstChild);
  await loaded(picker);
  expect(picker.shownText).to.equal('On leave');
});
