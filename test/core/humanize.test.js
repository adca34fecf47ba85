import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter, humanize } from 'enum-picker/core';

const cases = [
  [null, ''],
  ['', ''],
  [' ', ''],
  ['A', 'A'],
  ['z', 'Z'],
  ['camel', 'Camel'],
  ...['AnnualLeave', 'annualLeave', 'ANNUAL_LEAVE', 'annual-leave'].map((name) => [name, 'Annual Leave']),
  ['ABCPascal', 'ABC Pascal'],
  ['PascalABC', 'Pascal ABC'],
  ['camelABC', 'Camel ABC'],
  ['Pascal123', 'Pascal 123'],
  ['camel123', 'Camel 123'],
  ['123Pascal', '123 Pascal'],
  ['Pascal123ABC', 'Pascal 123 ABC'],
  ['PascalABC123', 'Pascal ABC 123'],
  ['123ABCPascal', '123 ABC Pascal'],
  ['ABC123Pascal', 'ABC 123 Pascal'],
  ['Bar3D', 'Bar 3D'],
  ['Bar3DChart', 'Bar 3D Chart'],
  ['userIDs', 'User IDs'],
  ['URLs', 'URLs'],
  ['Floor5th', 'Floor 5th'],
  ['Enable&Disable', 'Enable & Disable'],
  ['ÜberGröße', 'Über Größe'],
  ['ОплатаПолучена', 'Оплата Получена'],
  ['-1', '-1'],
  ['On Leave', 'On Leave'],
  ['Terms & Conditions', 'Terms & Conditions'],
  ['snake_Case_1', 'Snake Case 1'],
];

for (const [name, words] of cases) it(`humanises ${JSON.stringify(name)}`, () => assert.equal(humanize(name), words));

it("judges an enum's style over all its names", () => {
  assert.deepEqual(createConverter({ USD: 1, EUR: 2 }).labels(), ['USD', 'EUR']);
  assert.deepEqual(createConverter({ NEW: 0, ACTIVE: 1, ON_LEAVE: 2 }).labels(), ['New', 'Active', 'On Leave']);
  assert.deepEqual(createConverter({ Other: 0, HTTPS: 1 }).labels(), ['Other', 'HTTPS']);
});

it('writes labels in sentence case, keeping abbreviations', () => {
  const names = { OnLeave: 1, PAID_LEAVE: 2, userIDs: 3, PlanB: 4 };
  assert.deepEqual(createConverter(names, { labelCase: 'sentence' }).labels(), [
    'On leave',
    'Paid leave',
    'User IDs',
    'Plan B',
  ]);
  assert.deepEqual(createConverter([[1, 'New York']], { labelCase: 'sentence' }).labels(), ['New York']);
  assert.throws(() => createConverter(names, { labelCase: 'upper' }), { code: 'bad-setting', text: 'upper' });
});

it('lets nameToLabel word the names, but not the labels that were given', () => {
  const nameToLabel = (name) => (name.startsWith('STATE_') ? humanize(name.slice(6)) : undefined);
  const names = { STATE_ON_LEAVE: 1, NOT_SET: 2, STATE_GONE: 3 };
  assert.deepEqual(createConverter(names, { nameToLabel, members: { STATE_GONE: 'Left' } }).labels(), [
    'On Leave',
    'Not Set',
    'Left',
  ]);
  assert.deepEqual(createConverter([['STATE_ON_LEAVE'], ['STATE_GONE', 'STATE_X'], ['b']], { nameToLabel }).labels(), [
    'On Leave',
    'STATE_X',
    'b',
  ]);
});
