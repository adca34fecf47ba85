import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { manualLoader, permissions } from '../../support/lists.js';

const rowsOf = (picker) => picker.getState().visibleOptions.map(({ key, label }) => [key, label]);

it('ranks enumType after options and before a loader, and keeps their readings of one object apart', () => {
  const both = { Open: 'o' };
  const picker = createPicker({ options: both, enumType: both, loader: manualLoader() });
  assert.deepEqual(rowsOf(picker), [['Open', 'o']]);
  picker.configure({ options: null, settings: { members: { Open: 'Opened' } } });
  assert.deepEqual([rowsOf(picker), picker.getState().searchable], [[['o', 'Opened']], false]);
});

it('adds an entry to an enum', async () => {
  const picker = createPicker({ enumType: ['A'], createOption: (name) => ({ id: 7, name }) });
  await picker.create('Seven');
  assert.equal(picker.getState().boundKey, 7);
});

describe('a string enum that is given as options', () => {
  function warningsFor(context, make) {
    const warn = context.mock.method(console, 'warn', () => {});
    for (let times = 0; times < 3; times++) createPicker(make());
    return warn.mock.calls.map((call) => call.arguments[0]);
  }

  for (const options of [
    { OnLeave: 'ON_LEAVE' },
    { inReview: 'in_review', Level2: 'level_2' },
    { SignedOut: 'signed-out' },
  ]) {
    it(`is read as a dictionary, with one warning: ${JSON.stringify(options)}`, (context) => {
      const warnings = warningsFor(context, () => ({ options: { ...options } }));
      assert.deepEqual([warnings.length, /enumType/.test(warnings[0])], [1, true]);
      assert.deepEqual(rowsOf(createPicker({ options })), Object.entries(options));
    });
  }

  const SILENT = {
    labels: { options: { OnHold: 'On hold' } },
    codes: { options: { DE: 'de' } },
    'one label among them': { options: { Paid: 'PAID', Due: 'Not paid' } },
    pairs: { options: [['NotSent', 'NOT_SENT']] },
    'a Map': { options: new Map([['NotRead', 'NOT_READ']]) },
    enumType: { enumType: { NotSeen: 'NOT_SEEN' } },
  };
  for (const [name, config] of Object.entries(SILENT)) {
    it(`is not taken for ${name}`, (context) =>
      assert.deepEqual(
        warningsFor(context, () => config),
        [],
      ));
  }
});

describe('flags as text', () => {
  const settings = { flags: true };

  it('stay text until the list is known, and are then a number to which the user adds', () => {
    const picker = createPicker({ settings, boundKey: 'Read, Execute' });
    assert.equal(picker.getState().boundKey, 'Read, Execute');
    picker.configure({ enumType: permissions });
    assert.equal(picker.getState().boundKey, 5);
    picker.select(2);
    assert.equal(picker.getState().boundKey, 7);
  });

  for (const [boundKey, bits] of [
    ['Write', 2],
    ['All', 7],
    ['read,4', 5],
    [['Read', 2], 3],
    ['["1","4"]', 5],
    ['', null],
  ]) {
    it(`read ${JSON.stringify(boundKey)} as ${bits}`, () => {
      assert.equal(createPicker({ enumType: permissions, settings, boundKey }).getState().boundKey, bits);
    });
  }

  it('are kept whole while a name is unknown, and keep the known bits when the user changes them', () => {
    const picker = createPicker({ enumType: permissions, settings, boundKey: 'Read, Fly' });
    const { boundKey, selectedLabels, unknownKeys } = picker.getState();
    assert.deepEqual([boundKey, selectedLabels, unknownKeys], ['Read, Fly', ['Read', 'Fly'], ['Fly']]);
    picker.select(2);
    assert.equal(picker.getState().boundKey, 3);
  });
});
