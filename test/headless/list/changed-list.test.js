import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { manualLoader, numbered, sleep, until } from '../../support/lists.js';

function watched(config) {
  const picker = createPicker(config);
  const told = [];
  picker.subscribe(() => told.push(picker.getState()));
  return { ...picker, told, labels: () => picker.getState().visibleOptions.map((option) => option.label) };
}

describe('a list that is assigned anew', () => {
  it('is read anew, even if it is the same array in the same tick', () => {
    const options = numbered(1);
    const picker = watched({ options });
    for (const label of ['Second', 'Third', 'Fourth']) {
      options[0].label = label;
      picker.configure({ options });
      assert.deepEqual(picker.labels(), [label]);
    }
  });

  it('is not read for a change to something else', () => {
    let reads = 0;
    const picker = watched({ options: numbered(1), settings: { labelField: () => ++reads } });
    picker.configure({ boundKey: 0, searchable: true });
    assert.equal(reads, 1);
  });

  it('tells no one if it comes out the same, and has its new records at once', () => {
    const picker = watched({ options: numbered(2), boundKey: 1 });
    const state = picker.getState();
    const options = numbered(2, () => ({ value: () => {}, price: 3 }));
    picker.configure({ options, settings: { sort: () => 0 } });
    assert.equal(picker.getState(), state);
    assert.equal(picker.told.length, 0);
    for (const option of [state.selectedOptions[0], state.visibleOptions[1], picker.getOption(1)])
      assert.equal(option.record, options[1]);
  });

  const shown = { key: '0', label: 'X', shortLabel: 'X', description: 'X', group: 'X', disabled: true, hidden: true };
  for (const [field, value] of Object.entries(shown)) {
    it(`tells of a change to an option's ${field}, both ways`, () => {
      const picker = watched({ options: numbered(1) });
      picker.configure({ options: numbered(1, () => ({ [field]: value })) });
      picker.configure({ options: numbered(1) });
      assert.equal(picker.told.length, 2);
    });
  }
});

describe('pickers that are given one list', () => {
  const optionOf = (config) => createPicker(config).getOption(0);

  it('share its reading, also a tick apart', async () => {
    const options = numbered(3);
    const first = optionOf({ options });
    let reads = 0;
    // Absent from a row's names, so that only a true reading of the list asks for it.
    Object.defineProperty(options[2], 'shortLabel', { get: () => void reads++ });
    for (let later = 0; later < 5; later++) {
      await sleep();
      assert.equal(optionOf({ options }), first);
    }
    assert.equal(reads, 1);
  });

  const changes = {
    'a field': (rows) => (rows[0].label = 'New'),
    'a new field': (rows) => (rows[0].disabled = true),
    'a nested field': (rows) => rows[0].aliases.push('New'),
    'a row': (rows) => (rows[0] = { ...rows[0], extra: 1 }),
    'a setting': (rows, settings) => settings.exclude.push(0),
  };
  for (const [what, change] of Object.entries(changes)) {
    it(`see ${what} that was changed in place, if they come later`, async () => {
      const config = { options: numbered(2, () => ({ aliases: ['Old'] })), settings: { exclude: [] } };
      let before;
      for (let mounts = 0; mounts < 3; mounts++) await sleep(((before = structuredClone(optionOf(config))), 0));
      change(config.options, config.settings);
      assert.notDeepEqual(optionOf(config), before);
    });
  }
});

it("reads a loader's pages and bound options with a new function, and asks for nothing", async () => {
  const loader = manualLoader();
  const picker = watched({ loader, boundKey: 7 });
  picker.open();
  loader.searches[0].answer({ options: numbered(1) });
  (await until(() => loader.resolves[0])).answer([{ key: 7 }]);
  await sleep();
  picker.configure({ settings: { labelField: (row) => `No. ${row.key}` } });
  await sleep(5);
  assert.deepEqual([picker.labels(), picker.getState().selectedLabels], [['No. 0'], ['No. 7']]);
  assert.deepEqual([loader.searches.length, loader.resolves.length], [1, 1]);
});
