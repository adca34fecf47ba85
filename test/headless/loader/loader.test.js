import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { manualLoader, numbered, sleep, until } from '../../support/lists.js';

const labels = (picker) => picker.getState().visibleOptions.map((option) => option.label);

async function answer(loader, index, reply) {
  (await until(() => loader.searches[index])).answer(reply);
  await sleep();
}

it('searches once for quick typing', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  for (const query of ['a', 'ab', 'abc']) picker.search(query);
  await until(() => loader.searches.length);
  assert.deepEqual(
    loader.searches.map((search) => search.query),
    ['abc'],
  );
});

it('aborts a stale search, and ignores its late answer', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.search('a');
  await until(() => loader.searches[0]);
  picker.search('ab');
  await answer(loader, 1, { options: ['ab'] });
  await answer(loader, 0, { options: ['a'] });
  assert.deepEqual([labels(picker), loader.searches[0].signal.aborted], [['ab'], true]);
});

it("does not let Enter pick from the last query's rows", async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.open();
  await answer(loader, 0, { options: ['old'] });
  picker.search('new');
  picker.keydown({ key: 'Enter' });
  assert.deepEqual([picker.getState().boundKey, picker.getState().query], [null, 'new']);
  picker.destroy();
});

it('remembers a picked label across searches, and nothing else', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.open();
  await answer(loader, 0, { options: numbered(2) });
  picker.select(1);
  picker.search('x');
  await answer(loader, 1, { options: [] });
  assert.deepEqual(
    [picker.getState().selectedLabels, picker.getOption(0), loader.resolves.length],
    [['Item 1'], undefined, 0],
  );
});

it("resolves many pickers' keys in one call", async () => {
  const loader = manualLoader();
  const pickers = ['1', 1, 0, 77].map((boundKey) => createPicker({ loader, boundKey }));
  const call = await until(() => loader.resolves[0]);
  pickers[1].destroy();
  call.answer(numbered(2));
  await sleep(5);
  assert.deepEqual([loader.resolves.length, call.keys, call.signal.aborted], [1, [1, 0, 77], false]);
  assert.deepEqual(
    [pickers[0].getState().boundKey, pickers[2].getState().inputText, pickers[3].getState().unknownKeys],
    [1, 'Item 0', [77]],
  );
});

it('pages by keyboard until a short page', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.open();
  await answer(loader, 0, { options: numbered(50) });
  for (let presses = 0; presses < 6; presses++) picker.keydown({ key: 'PageDown' });
  await answer(loader, 1, { options: numbered(60).slice(50) });
  picker.loadMore();
  const { visibleOptions, activeIndex, hasMore } = picker.getState();
  assert.deepEqual(
    [visibleOptions.length, activeIndex, hasMore, loader.searches.map((search) => search.offset)],
    [60, 49, false, [0, 50]],
  );
});

it('does not move to the bound row when a later page brings it', async () => {
  const loader = manualLoader({ resolve: false });
  const picker = createPicker({ loader, boundKey: 55 });
  picker.open();
  await answer(loader, 0, { options: numbered(50) });
  picker.loadMore();
  await answer(loader, 1, { options: numbered(60).slice(50) });
  assert.equal(picker.getState().activeIndex, -1);
});

it('activates the best new row when the one moved to has gone', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.open();
  await answer(loader, 0, { options: ['old'] });
  picker.search('new');
  picker.keydown({ key: 'ArrowDown' });
  await answer(loader, 1, { options: ['new'] });
  assert.equal(picker.getState().activeIndex, 0);
});

it('clears on Enter without waiting for the search', () => {
  const picker = createPicker({ loader: manualLoader({ resolve: false }), boundKey: 8, clearable: true });
  picker.search('');
  picker.keydown({ key: 'Enter' });
  assert.equal(picker.getState().boundKey, null);
});

it('stops when the server sends the same page again', async () => {
  const picker = createPicker({ loader: { search: async () => ({ options: numbered(50), total: 500 }) } });
  picker.open();
  await sleep();
  picker.loadMore();
  await sleep();
  assert.deepEqual([labels(picker).length, picker.getState().hasMore, picker.getState().partial], [50, false, true]);
});

it('keeps the key through a failure, and retries on Enter', async () => {
  const loader = manualLoader({ resolve: false });
  const picker = createPicker({ loader, boundKey: 77 });
  picker.open();
  loader.searches[0].fail(new Error('Down'));
  await sleep();
  assert.deepEqual([picker.getState().error.message, picker.getState().boundKey], ['Down', 77]);
  picker.keydown({ key: 'Enter' });
  await answer(loader, 1, { options: ['a'] });
  assert.deepEqual([picker.getState().error, labels(picker)], [null, ['a']]);
});

it('leaves no request when destroyed', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader, boundKey: 1 });
  picker.open();
  await until(() => loader.resolves[0]);
  picker.destroy();
  assert.deepEqual([loader.searches[0].signal.aborted, loader.resolves[0].signal.aborted], [true, true]);
});

it('does not blame the network for a page that it cannot read', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader, settings: { labelField: (row) => row.no.such } });
  picker.open();
  await answer(loader, 0, { options: numbered(1) });
  assert.equal(picker.getState().error.code, 'bad-source');
});

it('treats a row that was picked while an input method composed as any other of the loader', async () => {
  const loader = manualLoader();
  const picker = createPicker({ loader });
  picker.search('北');
  await answer(loader, 0, { options: [{ key: 1, label: '北京' }] });
  picker.search('北j', { isComposing: true });
  await answer(loader, 1, { options: [] });
  picker.choose(0);
  assert.deepEqual([picker.getState().boundKey, picker.getState().selectedLabels], [1, ['北京']]);

  picker.configure({ locale: 'en' });
  (await until(() => loader.resolves[0])).answer([{ key: 1, label: 'Beijing' }]);
  await sleep();
  assert.deepEqual(picker.getState().selectedLabels, ['Beijing']);
});
