import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createPicker } from 'enum-picker/headless';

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
