import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { matchRanges } from '../../../dist/headless/search/match-ranges.js';
import { matchRows } from '../../../dist/headless/list/rows.js';

const marked = (label, query) =>
  matchRanges(label, query).reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    label,
  );

for (const [query, expected] of [
  ['new y', '[New Y]ork'],
  ['states uni', '[Uni]ted [States]'],
  ['an', 'San [An]tonio'],
  ['ban ana', '[Bana]na'],
  ['paris france', '[Paris]'],
  ['lodz', '[Łódź]'],
  ['stras', '[Straß]e'],
  ['e', 'Straß[e]'],
  ['cafe', '[Cafe\u0301] Noir'],
  ['mir', 'İz[mir]'],
  ['johns', "Jimmy [John's]"],
  ['fr', '🇫🇷 [Fr]ance'],
  ['👩', '[👩‍👩‍👧] Family'],
  ['성', '[서울]시'],
  ['か', '[ｶﾞ]ｰﾅ'],
  ['ΟΔΟΣ', '[Οδός]'],
  ['', 'Paris'],
  [' ', 'New York'],
  ["'", 'Paris'],
  ['x', 'Paris'],
]) {
  it(`marks ${expected} for "${query}"`, () => assert.equal(marked(expected.replace(/[[\]]/g, ''), query), expected));
}

it('gives whole graphemes, in order and apart, wherever the search matches', () => {
  const letters = [..."aßsΣςİé '\u0301\u200d👩ｶﾞか서울ㅇำ่ﷺ\n["];
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
  const property = fc.property(text(12), text(3), (label, rest) => {
    const query = `a${rest}`;
    const edges = matchRanges(label, query).flat();
    const boundaries = [...[...new Intl.Segmenter().segment(label)].map(({ index }) => index), label.length];
    assert.deepEqual(
      edges,
      boundaries.filter((boundary) => edges.includes(boundary)),
    );
    if (matchRows([{ key: 1, label }], query).rows.length) assert.ok(edges.length);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
