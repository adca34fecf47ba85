import assert from 'node:assert/strict';
import { it } from 'node:test';
import { splitPasted } from '../../../dist/headless/actions/pasted-list.js';

const KNOWN = [
  'Ann',
  'Bo',
  'Korea, Republic of',
  'St. Kitts; Nevis',
  'cy@example.org',
  'Say "hi"',
  '1. FC Köln',
  '北京',
];

for (const [how, text, items] of [
  ['a column', 'Ann\r\nBo\r\n\r\n', ['Ann', 'Bo']],
  ['a row', 'Ann\tKorea, Republic of\tZed', ['Ann', 'Korea, Republic of', 'Zed']],
  ['quoted cells', '"Say ""hi"""\n"Doe, Jo"', ['Say "hi"', 'Doe, Jo']],
  ['a line of CSV', '"Ann","Doe, Jo",Bo', ['Ann', 'Doe, Jo', 'Bo']],
  ['commas in a label', 'Ann,Korea, Republic of, Bo', ['Ann', 'Korea, Republic of', 'Bo']],
  ['a semicolon in a label', 'St. Kitts; Nevis\nBo', ['St. Kitts; Nevis', 'Bo']],
  [
    "a mail's recipients",
    'Ann <a@example.org>; "Cy, Jr" <cy@example.org>, zed@example.org',
    ['Ann', 'cy@example.org', 'zed@example.org'],
  ],
  [
    'quotes that are not a pair',
    `12", rock 'n', "Doe, Jo" <j@example.org>`,
    ['12"', "rock 'n'", '"Doe, Jo" <j@example.org>'],
  ],
  ['bullets', '- Ann\n• Bo\n* Zed', ['Ann', 'Bo', 'Zed']],
  ['a numbered list', '1. FC Köln\n2. Ann\n3) Bo', ['1. FC Köln', 'Ann', 'Bo']],
  ['a sentence', 'Zed,\u00a0Ann, and Bo.', ['Zed', 'Ann', 'Bo']],
  ['Chinese commas', '北京，上海、Bo', ['北京', '上海', 'Bo']],
]) {
  it(`splits ${how}`, () =>
    assert.deepEqual(
      splitPasted(text, (item) => KNOWN.includes(item)),
      items,
    ));
}
