/**
 * Large files of awkward shapes. Run as a program with a file's name or a seed, it reads that file and prints how
 * that ended, so that a test can give it a heap of its own.
 */
import { fileURLToPath } from 'node:url';
import { readOptions } from 'enum-picker/sources';
import 'enum-picker/yaml';
import fc from 'fast-check';

const MB = 2 ** 20;
const LONG_ID = '12345678901234567890';

/** Bytes, which are outside the heap as a download is. `item` is a text, or a function of the item's number. */
function repeat(item, count) {
  if (typeof item === 'string') return Buffer.alloc(Buffer.byteLength(item) * count, item);
  const chunks = [];
  for (let from = 0; from < count; from += 10_000) {
    const length = Math.min(10_000, count - from);
    chunks.push(Buffer.from(Array.from({ length }, (_, index) => item(from + index)).join('')));
  }
  return Buffer.concat(chunks);
}

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const short = (number) => number.toString(36);

/** Each has how reading it ends, a function that makes it, and any settings. */
export const FILES = {
  '2.5 million names of text': [
    'limit',
    () =>
      join(
        '{',
        repeat((n) => `"n${n}":"Some label",`, 2.5e6),
        '"a":"b"}',
      ),
  ],
  '2.5 million names of objects behind a pointer': [
    'limit',
    () =>
      join(
        '{"a":{',
        repeat((n) => `"n${n}":{"name":1},`, 2.5e6),
        '"a":{}}}',
      ),
    { pointer: 'a' },
  ],
  '4.8 million names in 24 objects': [
    'limit',
    () =>
      join(
        '[{"a":0',
        repeat((n) => `${n % 2e5 ? ',' : '},{'}"_${short(n)}":0`, 4.8e6),
        '}]',
      ),
  ],
  'many short arrays of empty objects': ['limit', () => join('[', repeat(`[${'{},'.repeat(99)}{}],`, 2e5), '[]]')],
  'one name of 20 MB': ['limit', () => join('{"', repeat('aB', 10 * MB), '":1}')],
  'a text with 12 million escapes beside a long id': [
    1,
    () => join(`[{"id":${LONG_ID},"name":"`, repeat('\\n', 12e6), '"}]'),
  ],
  'a member of 20 MB': [1, () => join('{"enum":["', repeat('aB', 10 * MB), '"]}')],
  'a long JSON list with long ids': [
    240_000,
    () =>
      join(
        '[',
        repeat((n) => `{"id":9007199254740993${n},"name":"A name"},`, 240_000),
        'null]',
      ),
  ],
  'a CSV file of 8 million rows': ['limit', () => join('id\n', repeat('1\n', 8e6))],
  'one endless CSV row': ['limit', () => join('id,name\n1', repeat(',', 6e7))],
  'a CSV cell with 12 million quotes': [1, () => join('id,name\n1,"', repeat('a""', 12e6), '"')],
  'a CSV column named 1000': [
    250_000,
    () =>
      join(
        'id,name,1000\n',
        repeat((n) => `${n},a,b\n`, 250_000),
      ),
  ],
  '10 million comment lines': ['limit', () => join(repeat('# a\n', 1e7), 'id,name\n1,a\n')],
  'a YAML list of 15 million items': ['limit', () => repeat('- a\n', 15e6)],
  'a YAML text of 15 million lines': ['limit', () => join('a: |\n', repeat(' a\n', 15e6))],
  'the longest YAML list': [250_000, () => repeat((n) => `- id: ${n}\n  name: A name\n`, 250_000)],
};

const NAMES = [
  () => 'a',
  (n) => `_${short(n)}`,
  (n) => `${n}`,
  (n) => `${n % 31}`,
  () => '1000',
  (n) => `${4e9 - n}`,
  (n) => `_${short(Math.imul(n, 2654435761) >>> 22)}`,
  (n) => `_${short(n % 2e5)}`,
  (n) => `${'aB'.repeat(100)}${n}`,
];
const VALUES = [
  () => '0',
  (n) => `${n}`,
  (n) => `${n}.50`,
  (n) => `"${short(n)}"`,
  () => LONG_ID,
  () => '{}',
  () => '[]',
  () => 'null',
];
const RUNS = [
  ...'aA1 _-#/:,{[|&é日\t\u00a0',
  'aB',
  'a ',
  'a\n',
  '\\n',
  '\\"',
  '\\u00e9',
  '""',
  "''",
  '* `',
  '# \n',
  '\r\n',
  '```',
];
const TEXTS = [
  ['{"', '":1}'],
  ['{"', '":"a","data":["b"]}'],
  ['{"', '":{"a":1},"b":{"a":1}}'],
  [`[{"id":${LONG_ID},"name":"`, '"}]'],
  ['[{"id":1,"', '":"a"}]'],
  ['{"enum":["', '"]}'],
  ['{"enum":[1],"description":"', '"}'],
  ['{"data":[],"next":"', '"}'],
  ['[1', ']'],
  ['["a",', ''],
  ['id,name\n1,"', '"\n'],
  ['id,name\n1,', '\n2,b'],
  ['id,', '\n1,a\n'],
  ['', '\nid,name\n1,a\n'],
  ['# ', '\nid,name\n1,a\n'],
  ['```\n', 'a'],
  ['a: b\nc: ', '\n'],
  ['a: b\nc: "', '"\n'],
  ['a: b\nc: 1', '\n'],
  ['a: [\nb\n]\nc: [\n', '\n]\n'],
  ['a: 1\nb: 2\n', ': 3\n'],
];

/** So many items fill the file, going by one from late in it. */
const fill = (item, size) => repeat(item, Math.floor(size / Buffer.byteLength(item(2e6 + 1) + item(2e6))) * 2);

/** Each takes what the seed chose. Items are in groups of `width`, and the groups in `depth` levels of arrays. */
const SHAPES = {
  jsonObjects({ name, value, width, depth, size }) {
    const gap = (n) => (n % width ? ',' : `}${(n / width) % 1e5 ? ',' : '],['}{`);
    const items = fill((n) => `${gap(n + 1)}"${name(n)}":${value(n)}`, size);
    return join('['.repeat(depth), '[[{"a":0', items, '}]]', ']'.repeat(depth));
  },
  jsonWrappers({ name, value, width, depth, size }) {
    const items = fill((n) => `${(n + 1) % width ? ',' : `},"_${short(n)}":{`}"${name(n)}":${value(n)}`, size);
    return join('{"a":'.repeat(depth), '{"a":{"a":0', items, '}}', '}'.repeat(depth));
  },
  jsonArrays: ({ value, width, depth, size }) =>
    join(
      '{"a":'.repeat(depth),
      '[[0',
      fill((n) => `${(n + 1) % width ? ',' : '],['}${value(n)}`, size),
      ']]',
      '}'.repeat(depth),
    ),
  jsonEnum: ({ name, size }) =>
    join(
      '{"enum":[',
      fill((n) => `"${name(n)}",`, size),
      '"a"]}',
    ),
  jsonSchemas: ({ name, value, width, depth, size }) =>
    join(
      '{"$defs":'.repeat(depth + 1),
      '{"a":{"a":0',
      fill((n) => `${(n + 1) % width ? ',' : `},"_${short(n)}":{`}"${name(n)}":{"enum":[${value(n)}]}`, size),
      '}}',
      '}'.repeat(depth + 1),
    ),
  csv: ({ name, value, width, size }) =>
    join(
      'id',
      repeat((n) => `,${name(n)}`, width - 1),
      fill((n) => `${n % width ? ',' : '\n'}${value(n)}`, size),
      '\n',
    ),
  yaml: ({ name, value, width, size }) => fill((n) => `${n % width ? ' ' : '-'} ${name(n)}: ${value(n)}\n`, size),
  longText: ({ text: [before, after], run, size }) =>
    join(before, repeat(run, Math.floor(size / Buffer.byteLength(run))), after),
};

export function choicesFor(seed) {
  const pick = (items) => fc.noBias(fc.constantFrom(...items));
  const choices = fc.record({
    shape: pick([...Object.keys(SHAPES), 'longText', 'longText', 'longText']),
    name: pick(NAMES),
    value: pick(VALUES),
    width: pick([1, 2, 30, 120, 1000, 200_000]),
    depth: pick([0, 0, 1, 58, 100_000]),
    text: pick(TEXTS),
    run: pick(RUNS),
    size: pick([2 * MB, 8 * MB, 24 * MB, 40 * MB, 60 * MB]),
  });
  return fc.sample(choices, { seed, numRuns: 1 })[0];
}

function fileFor(seed) {
  const { shape, ...choices } = choicesFor(seed);
  return SHAPES[shape](choices);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [, make = () => fileFor(Number(process.argv[2])), settings] = FILES[process.argv[2]] ?? [];
  const file = make();
  console.warn = () => {};
  try {
    console.log(readOptions(file, settings).options.length);
  } catch (error) {
    // One with a cause is a stray exception, such as a stack overflow, that was only wrapped.
    if (error.cause || !error.code) throw error;
    console.log(error.code);
  }
}
