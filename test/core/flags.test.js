import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import fc from 'fast-check';
import { permissions } from '../support/lists.js';

const access = createConverter(permissions, { flags: true });
const wide = createConverter({ Low: 1n << 31n, Middle: 1n << 40n, Top: 1n << 63n }, { flags: true });

it('labels combinations, a named one first', () => {
  assert.deepEqual(
    [0, 5, 7, 9, 8].map((key) => access.toLabel(key)),
    ['None', 'Read, Execute', 'All', 'Read, 8', '8'],
  );
});

it('parses what it labels', () => {
  assert.deepEqual(
    ['read,EXECUTE', 'Read, 8', '5', 'All'].map((text) => access.parse(text)),
    [5, 9, 5, 7],
  );
  assert.throws(() => access.parse('Read, Fly'), { code: 'no-match' });
  assert.throws(() => access.parse(''), { code: 'no-match' });
});

it('knows a combination by its bits', () => {
  assert.deepEqual(
    [access.has(5), access.has(9), access.isSelectable(5), access.with({ exclude: ['Read'] }).isSelectable(5)],
    [true, false, true, false],
  );
});

it('is exact at bits 31, 40 and 63', () => {
  const all = (1n << 31n) | (1n << 40n) | (1n << 63n);
  assert.deepEqual([wide.split(all), wide.toLabel(all)], [wide.keys(), 'Low, Middle, Top']);
  assert.equal(
    createConverter({ A: 2 ** 31, B: 2 ** 40 }, { flags: true }).combine([2 ** 31, 2 ** 40]),
    2 ** 31 + 2 ** 40,
  );
  assert.equal(createConverter({ A: 1, Sign: 1 << 31 }, { flags: true }).toLabel(1 | (1 << 31)), 'A, Sign');
});

it('reads keys given as text as numbers, and refuses other text', () => {
  assert.deepEqual(
    createConverter(
      [
        ['1', 'Read'],
        ['9223372036854775808', 'Top'],
      ],
      { flags: true },
    ).keys(),
    [1, 1n << 63n],
  );
  assert.throws(() => createConverter(['a'], { flags: true }), { code: 'bad-key' });
  assert.throws(() => access.split(1.5), { code: 'bad-key' });
});

it('gives any key back from its bits and from its label', () => {
  const roundTrips = (converter) => (key) => {
    assert.equal(converter.combine(converter.split(key)), key);
    assert.equal(converter.fromLabel(converter.toLabel(key)), key);
  };
  fc.assert(fc.property(fc.oneof(fc.integer(), fc.maxSafeInteger()), roundTrips(access)), { seed: 2 });
  fc.assert(fc.property(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), roundTrips(wide)), { seed: 3 });
});
