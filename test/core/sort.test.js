import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';

const orders = {
  fractions: [0.125, 0.25, 0.5],
  'signed numbers': [-10, -2, 0, 3],
  'amounts among words': ['(none)', '0.25 mg', '0.5 mg', '2 mg', '10 mg', 'Other'],
  versions: ['3.9', '3.10', '3.11'],
  'numbers in words': ['Room 2', 'Room 10'],
};

for (const [name, keys] of Object.entries(orders)) {
  it(`sorts ${name} by label`, () =>
    assert.deepEqual(createConverter(keys.toReversed(), { sort: 'label' }).keys(), keys));
}
