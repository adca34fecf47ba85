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

it('shows codes as they are', () => {
  const codes = [
    'UTC-5',
    'Etc/GMT-5',
    'UTC+5',
    'UTF-8',
    'en-US',
    'zh-Hant',
    'A4',
    'Q1',
    'B2B',
    'MP3',
    'v1',
    'iOS',
    'IPv6',
  ];
  assert.deepEqual(codes.map(humanize), codes);
  assert.deepEqual(createConverter(codes, { humanize: true }).labels(), codes);
  assert.deepEqual(createConverter({ A4: 1, LETTER: 2, DAY1: 3 }).labels(), ['A4', 'Letter', 'Day 1']);
});

it('tells codes from the words around them', () => {
  const labels = {
    Level2: 'Level 2',
    'LEVEL-2': 'Level 2',
    'in-qa': 'In Qa',
    'on-Hold': 'On Hold',
    PaperA4: 'Paper A4',
    B2B_SALES: 'B2B Sales',
    S3Bucket: 'S3 Bucket',
    IPv6Address: 'IPv6 Address',
    iOSDevice: 'iOS Device',
    xAxis: 'X Axis',
    XMLIsValid: 'XML Is Valid',
    APIsEnabled: 'APIs Enabled',
    UserIDs: 'User IDs',
  };
  assert.deepEqual(Object.keys(labels).map(humanize), Object.values(labels));
});

it('never gives two names one label', () => {
  assert.deepEqual(createConverter({ mg: 1, Mg: 2, gram: 3 }).labels(), ['mg', 'Mg', 'Gram']);
});

it('still parses the labels of version 0.1, after everything else', () => {
  const names = createConverter({ A4: 1, 'en-US': 2, XMLIsValid: 3, OnLeave: 4 }, { members: { OnLeave: 'Away' } });
  assert.deepEqual(names.parseList('A 4, en us, XMLIs Valid'), [1, 2, 3]);
  assert.deepEqual([names.fromLabel('A 4'), names.tryParse('On Leave')], [1, undefined]);
  assert.equal(names.with({ members: { OnLeave: { shortLabel: 'A 4' } } }).parse('A 4'), 4);
});

it('shows models, sizes, media types and versions as they are, and parses them as they were split', () => {
  const names = ['o3-mini', '1024x1024', 'application/x-ndjson', 'v1.2'];
  const converter = createConverter(names, { humanize: true });
  assert.deepEqual(converter.labels(), names);
  assert.deepEqual(
    ['O 3-mini', '1024x 1024', 'Application/x Ndjson', 'V 1.2'].map((label) => converter.fromLabel(label)),
    names,
  );
});
