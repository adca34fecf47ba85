import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { matchRows } from '../../../dist/headless/list/rows.js';

function find(options, queries, config) {
  const picker = createPicker({ options, searchable: true, ...config });
  for (const query of [queries].flat()) picker.search(query);
  return picker.getState().visibleOptions.map((option) => option.label);
}

const places = [
  "Côte d'Ivoire",
  'São Paulo',
  'İstanbul',
  'Łódź',
  'Straße',
  'United States',
  'Congo (Kinshasa)',
  'A\\B',
  'Οδός',
  'ガーナ',
  'カナダ',
  '한국',
];
const queries = [
  'cote d’',
  'SAO',
  'istanbul',
  'lodz',
  'strasse',
  'states  united',
  '(',
  '\\',
  'ΟΔΟΣ',
  'ガ',
  'カナ',
  '한',
];
queries.forEach((query, index) =>
  it(`finds ${places[index]} by ${query}`, () => assert.deepEqual(find(places, query), [places[index]])),
);

it('ranks exact, then prefix, then word start, then anywhere', () => {
  const ranked = ['India', 'Indiana', 'British Indian Ocean Territory', 'Amerindia'];
  assert.deepEqual(find(ranked.toReversed(), 'india'), ranked);
});

it('gives the same rows however the query was reached', () => {
  const options = ['ab', 'b a', 'ba', 'abc', 'c'];
  for (const path of [
    ['a', 'ab'],
    ['abc', 'ab'],
    ['c', 'a', 'ab'],
  ])
    assert.deepEqual(find(options, path), ['ab', 'abc']);
});

it('finds by alias', () => {
  assert.deepEqual(find([{ key: 1, label: 'United States', aliases: ['USA'] }], 'usa'), ['United States']);
});

it('keeps each label and alias with its own option, whatever lines the ones before it have', () => {
  const options = [
    { key: 1, label: 'Två\nrader', aliases: ['two\n\nlines', ''] },
    { key: 2, label: 'PLAIN' },
    { key: 3, label: 'L’Aquila', aliases: ['Aquilée'] },
    { key: 4, label: 'Zürich', aliases: ['Zurigo'] },
  ];
  const found = ['rader', 'lines', 'plain', 'l aq', 'aquilee', 'zurich', 'zurigo'].map((query) => find(options, query));
  assert.deepEqual(
    found,
    [0, 0, 1, 2, 2, 3, 3].map((index) => [options[index].label]),
  );
});

it('gathers each group, the best match first', () => {
  const options = [
    ['xa', 'A'],
    ['ya', 'B'],
    ['za', 'A'],
    ['a', 'B'],
  ].map(([key, group]) => ({ key, group }));
  assert.deepEqual(
    [find(options, ''), find(options, 'a')],
    [
      ['xa', 'za', 'ya', 'a'],
      ['a', 'ya', 'xa', 'za'],
    ],
  );
});

it("uses the caller's filter", () => {
  assert.deepEqual(find({ AT: 'Austria', TT: 'Latvia' }, 'AT', { filter: (option, query) => option.key === query }), [
    'Austria',
  ]);
});

it('types ahead by the locale', () => {
  const typed = (locale) => {
    const picker = createPicker({ options: ['Zebra', 'Äpple', 'Apa'], locale });
    picker.keydown({ key: 'a' });
    return picker.getState().activeIndex;
  };
  assert.deepEqual([typed('de'), typed('sv')], [1, 2]);
});

for (const [query, ...ranked] of [
  ['Müller', 'Müller', 'Muller'],
  ['muller', 'Muller', 'Müller'],
  ['Müller', 'Mu\u0308ller', 'Muller'],
  ['Mu\u0308', 'München', 'Mumbai'],
  ['mull', 'Hans Muller', 'Hans Müller'],
  ['u', 'Ulm', 'Überlingen Hauptbahnhof'],
  ['zurich', 'Zürich', 'Zurich Airport'],
  ['Mg', 'Mg', 'mg'],
  ['sarı', 'Sarı', 'Sari'],
  ['カ', 'カナダ', 'ガーナ'],
  ['성', '성남', '서울'],
  ['etang', "L'Étang-Salé", 'Petanger'],
]) {
  it(`puts ${ranked.join(' before ')} for ${query}`, () => assert.deepEqual(find(ranked.toReversed(), query), ranked));
}

it('puts a typed accent first among thousands of matches', () => {
  const options = [...Array.from({ length: 3000 }, (_, index) => `San ${index}`), 'Şile'];
  assert.equal(find(options, 'ş')[0], 'Şile');
});

it('takes any query as text', () => {
  const long = 'a '.repeat(20_000).trim();
  for (const label of ['[^a]', 'a\\', ']-[', '(.*)+$', '\ud83d', long]) {
    const picker = createPicker({ options: [{ key: 1, label }], creatable: true });
    picker.search(label);
    const { visibleOptions, canCreate, error } = picker.getState();
    assert.deepEqual([visibleOptions.length, canCreate, error], [1, false, null]);
  }
});

const countries = { AU: 'Australia', US: 'United States', CH: 'Switzerland', CL: 'Chile', LI: 'Liechtenstein' };

it("finds a whole key after the labels' prefixes", () => {
  for (const query of ['US', 'us', ' ＵＳ ', ['u', 'us']])
    assert.deepEqual(find(countries, query), ['United States', 'Australia']);
  assert.deepEqual(find(countries, ['C', 'CH']), ['Chile', 'Switzerland', 'Liechtenstein']);
  assert.deepEqual(find(countries, 'au'), ['Australia']);
});

it('finds neither part of a key nor one without a letter', () => {
  const options = [8, '12', 'X12'].map((key, index) => ({ key, label: 'abc'[index] }));
  assert.deepEqual(
    ['8', '12', 'x1', 'x12'].map((query) => find(options, query)),
    [[], [], [], ['c']],
  );
});

const cities = [
  { key: 'CDG', value: 'ParisFr', label: 'Paris', description: 'France', group: 'Europe', aliases: ['Lutetia'] },
  { key: 'PRX', value: Object.create(null), label: 'Paris', description: 'Texas', group: 'America' },
  { key: 'TXK', value: Symbol.iterator, label: 'Texarkana', group: 'America' },
  { key: 'PAR', value: 75, label: 'All airports', group: 'Europe' },
  { key: 404, value: null, label: 'Nowhere' },
];

for (const [searchIn, query, ...keys] of [
  ['label', 'cdg'],
  ['label', 'lut', 'CDG'],
  ['key', 'paris'],
  ['key', 'cd', 'CDG'],
  ['key', '40', 404],
  ['label key', 'PAR', 'PAR', 'CDG', 'PRX'],
  ['label,key', 'par', 'CDG', 'PAR', 'PRX'],
  [['description', 'label'], 'texa', 'TXK', 'PRX'],
  [' label, description ', 'paris france', 'CDG'],
  ['description', 'undefined'],
  ['value', 'fr', 'CDG'],
  ['value', '75', 'PAR'],
  ['value', 'null'],
  ['group colour', 'euro', 'CDG', 'PAR'],
  ['colour', 'cdg', 'CDG'],
  ['', 'france'],
  [[], 'lut', 'CDG'],
  [null, '404'],
]) {
  it(`searches ${JSON.stringify(searchIn)} for ${query}`, () => {
    const { rows, error } = matchRows(cities, query, null, searchIn);
    assert.deepEqual([rows.map((row) => row.key), error], [keys, undefined]);
  });
}

it('searches the named fields when the filter throws', () => {
  const { rows, error } = matchRows(cities, 'france', () => assert.fail('broken'), 'description');
  assert.deepEqual([rows, error.code], [[cities[0]], 'callback-failed']);
});

function typeAhead(options, keys) {
  const picker = createPicker({ options: options.map((label, key) => ({ key, label })) });
  for (const key of keys) picker.keydown({ key });
  return options[picker.getState().activeIndex];
}

it("types ahead past what comes before a label's first letter", () => {
  for (const label of ['\u00a0\u00a0Pear', '— Pear', '🍐 Pear', '“Pear”', '\u200ePear'])
    assert.equal(typeAhead(['Apple', label, 'Plum'], 'p'), label);
  assert.equal(typeAhead(['Apple', '(none)'], '(n'), '(none)');
  assert.equal(typeAhead(['Apple', '-5', '\u00a05'], '5'), '\u00a05');
  assert.equal(typeAhead(['Apple', "'s-Hertogenbosch"], "'"), "'s-Hertogenbosch");
  assert.equal(typeAhead(['Apple', 'Pear'], "'"), undefined);
  assert.equal(typeAhead(['수원', '서울'], 'ㅅㅓㅇ'), '서울');
});

for (const [label, typed, isNew] of [
  ['İzmir', 'izmir', false],
  ['İzmir', 'IZMIR', false],
  ['DİYARBAKIR', 'diyarbakır', false],
  ['Café', 'Cafe\u0301', false],
  ['Cafe\u0301', 'café', false],
  ['New\u00a0York', ' new  york ', false],
  ["St John's", 'st john’s', false],
  ['Βόλος', 'ΒΌΛΟΣ', false],
  ['کرمان', 'كرمان', false],
  ['ガーナ', 'ｶﾞｰﾅ', false],
  ['Café', 'Cafe', true],
  ['Muller', 'Müller', true],
  ['Maße', 'Masse', true],
  ["We're", 'Were', true],
  ['サクラ', 'さくら', true],
  ['가나', '간', true],
]) {
  it(`${isNew ? 'offers' : 'does not offer'} to add "${typed}" beside "${label}"`, () => {
    const picker = createPicker({ options: [{ key: 1, label }], creatable: true });
    picker.search(typed);
    assert.equal(picker.getState().canCreate, isNew);
  });
}
