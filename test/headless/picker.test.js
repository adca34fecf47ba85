import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import { createPicker } from 'enum-picker/headless';
import fc from 'fast-check';
import { permissions, sleep, statuses } from '../support/lists.js';

function start(config) {
  const changes = [];
  return { ...createPicker({ options: statuses, ...config, onChange: (key) => changes.push(key) }), changes };
}

describe('state', () => {
  it('is the same object, and tells no one, until something changes', () => {
    const { getState, subscribe, configure, open } = start({ boundKey: 8 });
    const before = getState();
    let told = 0;
    const unsubscribe = subscribe(() => told++);
    configure({ options: statuses, boundKey: '8' });
    assert.equal(getState(), before);
    open();
    unsubscribe();
    configure({ boundKey: 23 });
    assert.deepEqual([told, before.open], [1, false]);
  });

  it('keeps the search and the active row when the list is made again', () => {
    const picker = start({ searchable: true });
    picker.search('e');
    picker.activate(1);
    picker.configure({ options: [{ key: 1, label: 'Early' }, ...structuredClone(statuses)] });
    const { open, query, visibleOptions, activeIndex } = picker.getState();
    assert.deepEqual([open, query, visibleOptions[activeIndex].key], [true, 'e', 23]);
  });

  it('holds a bad source as an error, and keeps the key', () => {
    const { error, boundKey } = start({ options: [{ a: 1 }], boundKey: 8 }).getState();
    assert.deepEqual([error.code, boundKey], ['missing-field', 8]);
  });

  it('gives ARIA props that refer to each other', () => {
    const picker = start({ boundKey: 23 });
    picker.open();
    assert.equal(picker.getControlProps()['aria-activedescendant'], picker.getOptionProps(1).id);
    assert.equal(picker.getControlProps()['aria-controls'], picker.getListProps().id);
    assert.deepEqual(
      [0, 1].map((index) => picker.getOptionProps(index)['aria-selected']),
      [false, true],
    );
  });

  it('refuses the user what is disabled, hidden, unknown or locked', () => {
    const picker = start({ options: [{ key: 1, disabled: true }, { key: 2, hidden: true }, { key: 3 }] });
    for (const key of [1, 2, 4]) picker.select(key);
    picker.configure({ readonly: true });
    picker.select(3);
    assert.deepEqual(picker.changes, []);
  });

  it('never loses the key or calls onChange, whatever the program does', () => {
    const key = fc.constantFrom(0, 8, false, 'x', 2n ** 63n);
    const options = fc
      .uniqueArray(key)
      .map((keys) => keys.map((key) => ({ key, label: { en: `${key}`, de: `der ${key}` } })));
    const change = fc.oneof(
      fc.record({ options: fc.oneof(options, fc.constantFrom(null, [{ bad: 1 }])) }),
      fc.record({ locale: fc.constantFrom('de', 'en', undefined) }),
      fc.record({ boundKey: fc.option(key) }),
      fc.record({ disabled: fc.boolean() }),
    );
    fc.assert(
      fc.property(fc.array(change, { size: 'medium' }), (steps) => {
        const picker = start();
        let expected = null;
        for (const step of steps) {
          picker.configure(step);
          if ('boundKey' in step) expected = step.boundKey;
          assert.equal(picker.getState().boundKey, expected);
        }
        assert.deepEqual(picker.changes, []);
      }),
      { seed: 6 },
    );
  });
});

describe('many keys', () => {
  it('keeps the order picked, and unknown keys', () => {
    const picker = start({ multiple: true, boundKey: [77] });
    picker.select(29);
    picker.select('8');
    picker.select(8);
    picker.deselect(29);
    assert.deepEqual(picker.changes, [
      [77, 29],
      [77, 29, 8],
      [77, 8],
    ]);
  });

  it('picks all or none of the matching rows as one change', () => {
    const picker = start({ multiple: true, boundKey: [29] });
    picker.search('ve');
    picker.selectAll();
    picker.selectAll(false);
    assert.deepEqual(picker.changes, [[29, 8, 23], [29]]);
  });

  it('toggles bits, and keeps those that it does not know', () => {
    const picker = start({ options: createConverter(permissions, { flags: true }), boundKey: '9' });
    assert.deepEqual(
      picker.getState().visibleOptions.map((option) => option.key),
      [1, 2, 4],
    );
    picker.select(2);
    picker.deselect(1);
    picker.selectAll(false);
    picker.clear();
    assert.deepEqual(picker.changes, [11, 10, 8, 0]);
  });

  it('takes bits given as an array', () => {
    assert.equal(
      start({ options: createConverter(permissions, { flags: true }), boundKey: [1, 4] }).getState().boundKey,
      5,
    );
  });

  it('emits a bigint where the keys are', () => {
    const picker = start({ options: createConverter({ Low: 1n, Top: 1n << 63n }, { flags: true }) });
    picker.selectAll();
    assert.deepEqual(picker.changes, [(1n << 63n) + 1n]);
  });
});

describe('creating', () => {
  it('offers to add only what has no exact match', () => {
    const picker = start({ creatable: true });
    const offered = (text) => (picker.search(text), picker.getState().canCreate);
    assert.deepEqual(['act', ' ACTIVE ', ' '].map(offered), [true, false, false]);
  });

  it('creates once for a double Enter, and lists the new option', async () => {
    let calls = 0;
    const picker = start({ createOption: async (name) => ({ id: 100 + ++calls, name }) });
    picker.search('Retired');
    picker.keydown({ key: 'Enter' });
    picker.keydown({ key: 'Enter' });
    await sleep();
    assert.deepEqual([picker.changes, picker.getState().visibleOptions.at(-1).label], [[101], 'Retired']);
  });

  it('keeps the text and the key on failure', async () => {
    const picker = start({ boundKey: 8, createOption: () => Promise.reject(new Error('Taken')) });
    picker.search('New');
    await picker.create('New');
    const { inputText, boundKey, error } = picker.getState();
    assert.deepEqual([inputText, boundKey, error.code, error.message], ['New', 8, 'create-failed', 'Taken']);
  });

  it('does not undo a later pick with a slow answer', async () => {
    const picker = start({ createOption: (label) => sleep(5).then(() => ({ key: 1, label })) });
    const creating = picker.create('New');
    picker.select(23);
    await creating;
    assert.deepEqual(picker.changes, [23]);
  });

  it('is dropped by Escape, but not by leaving', async () => {
    for (const [key, changes] of [
      ['Escape', []],
      ['Tab', ['New']],
    ]) {
      const picker = start({ creatable: true });
      picker.search('New');
      picker.keydown({ key: 'Enter' });
      picker.keydown({ key });
      await sleep();
      assert.deepEqual(picker.changes, changes);
    }
  });

  it('does not offer a key that is taken, and says when the answer is retired', async () => {
    const picker = start({ options: [{ key: 8, label: 'Old', hidden: true }], creatable: true });
    picker.search('8');
    assert.equal(picker.getState().canCreate, false);
    picker.configure({ createOption: (label) => ({ key: 8, label }) });
    await picker.create('Old');
    assert.match(picker.getState().error.message, /cannot be picked/);
  });

  it("reads the server's row with the list's fields", async () => {
    const picker = start({
      options: [],
      settings: { keyField: 'sku', labelField: 'caption' },
      createOption: (caption) => ({ sku: 'a', caption }),
    });
    await picker.create('New');
    assert.deepEqual([picker.changes, picker.getState().inputText], [['a'], 'New']);
  });
});

it('converts a bound key when the list is given a keyType', () => {
  const picker = start({ options: [['040', 'Austria']], boundKey: '040' });
  picker.configure({ settings: { keyType: 'number' } });
  assert.deepEqual([picker.getState().boundKey, picker.getState().selectedLabels], [40, ['Austria']]);
});

it('gives a row an id that follows its key, as the search narrows', () => {
  const picker = createPicker({ options: ['Ash', 'Silver birch', 'Silver%20birch'], creatable: true });
  const idsOf = (count) => Array.from({ length: count }, (_, index) => picker.getOptionProps(index).id);
  const [, ...birches] = idsOf(3);
  picker.search('birch');
  const ids = idsOf(3);
  assert.deepEqual(ids.slice(0, 2), birches);
  assert.equal(new Set(ids).size, 3);
  assert.doesNotMatch(ids.join(), /\s/);
  assert.equal(picker.getControlProps()['aria-activedescendant'], birches[0]);
});

it('never changes a state that it has published', () => {
  const picker = createPicker({ options: ['Ash', 'Birch', 'Cedar'], multiple: true, creatable: true });
  const published = [];
  picker.subscribe(() => published.push([picker.getState(), structuredClone(picker.getState())]));
  picker.open();
  picker.selectAll();
  picker.search('b');
  picker.deselect('Ash');
  picker.configure({ options: ['Cedar', 'Elm'] });
  picker.activateTag(0);
  picker.clear();
  assert.equal(published.length, 7);
  for (const [state, copy] of published) assert.deepEqual(state, copy);
});

it('lists the later of two entries that are created with one key', async () => {
  const picker = createPicker({ options: [], createOption: (label) => ({ key: 7, label }) });
  for (const text of ['Foo', 'Bar']) await picker.create(text);
  const { visibleOptions, inputText } = picker.getState();
  assert.deepEqual([visibleOptions.map(({ label }) => label), inputText], [['Bar'], 'Bar']);
});

it('says what a source is to be, when it is given a number', () => {
  assert.match(createPicker({ options: 5 }).getState().error.message, /is not an array, a map or an object/);
});
