import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';

const status = createConverter(
  { Pending: 29, None: 0, Retired: 5, Active: 8, Locked: 3 },
  { exclude: ['Retired'], members: { Locked: { disabled: true } }, enumName: 'Status' },
);

it('validates a selectable key or its exact text', () => {
  assert.deepEqual(
    [8, '8', 8n, '0'].map((input) => status.validate(input)),
    [8, 8, 8, 0],
  );
  assert.equal(createConverter([true, false]).validate('false'), false);
  assert.equal(createConverter(['', 'a']).validate(''), '');
});

it('refuses a label, a retired or disabled key, and whatever else a request may hold', () => {
  const inputs = ['Active', 5, 3, 77, ' 8', '08', '', null, undefined, [8], { toString: 1 }, Symbol('8'), NaN];
  for (const input of inputs) assert.throws(() => status.validate(input), { name: 'EnumError', code: 'no-match' });
  assert.throws(() => createConverter(['null']).validate(null), { code: 'no-match' });
});

it('validates flags by their bits', () => {
  const access = createConverter({ Read: 1, Write: 2, Old: 4 }, { flags: true, exclude: ['Old'] });
  assert.deepEqual([access.validate('3'), access.validate(0)], [3, 0]);
  for (const input of [5, 9, '03', 'Read, Write', '9'.repeat(200_000)])
    assert.throws(() => access.validate(input), { code: 'no-match' });
});

it('offers the same as a Standard Schema with no parse', () => {
  const { version, vendor, validate } = status.schema['~standard'];
  assert.deepEqual([Object.keys(status.schema), version, vendor], [['~standard'], 1, 'enum-picker']);
  assert.equal(status.schema, status.schema);
  assert.deepEqual(validate('8'), { value: 8 });
  assert.deepEqual(validate('Active'), {
    issues: [{ message: 'Status has no selectable option with the key "Active".' }],
  });
});

it('lists items for other selects', () => {
  assert.deepEqual(status.toSelectItems().slice(2), [
    { value: 8, label: 'Active' },
    { value: 3, label: 'Locked', disabled: true },
  ]);
});

it('orders keys as the list does, with retired ones in place and unknown ones last', () => {
  const { compare } = status;
  assert.deepEqual([77, '8', null, 5, 0, 29].sort(compare), [29, 0, 5, '8', 77, null]);
  assert.deepEqual([29, 8].sort(status.with({ sort: 'label' }).compare), [8, 29]);
});

it("gives the caller's row", () => {
  const rows = [{ id: 1, name: 'One' }];
  assert.equal(createConverter(rows).recordOf('1'), rows[0]);
  assert.deepEqual([createConverter(rows).recordOf(2), status.recordOf(8)], [undefined, undefined]);
});
