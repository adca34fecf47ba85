import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EnumError } from 'enum-picker/core';
import { readOptions } from 'enum-picker/sources';
import 'enum-picker/yaml';
import fc from 'fast-check';
import { dump } from 'js-yaml';

const numRuns = Number(process.env.RANDOM_STEPS ?? 2000);

const words = ['NO', 'on', '004', '23', 'id', 'name', 'null', '- ', ': ', '# ', 'öl', '日本', '😀', '__proto__'];
const text = fc
  .string({ unit: fc.constantFrom(...'aB ,;\t|"\'\n\\[{&*', ...words), minLength: 1, maxLength: 5 })
  .map((cell) => cell.trim())
  .filter(Boolean);
const list = fc.uniqueArray(fc.tuple(text, text), { selector: ([key]) => key, minLength: 1, maxLength: 8 });

const toRows = (pairs) => pairs.map(([id, name]) => ({ id, name }));
/** Its names are codes. */
const byCode = (pairs, toValue) =>
  Object.fromEntries(pairs.map(([key, label]) => [`K${key}`.toUpperCase(), toValue(label)]));
const shapes = {
  pairs: (pairs) => pairs,
  rows: toRows,
  envelope: (pairs) => ({ count: pairs.length, next: null, results: toRows(pairs) }),
  bodies: (pairs) => ({ data: pairs.map(([id, name]) => ({ id, attributes: { name } })) }),
  enumNames: (pairs) => ({ enum: pairs.map(([key]) => key), enumNames: pairs.map(([, label]) => label) }),
  titles: (pairs) => ({ $defs: { A: { oneOf: pairs.map(([key, title]) => ({ const: key, title })) } } }),
  dictionary: (pairs) => byCode(pairs, (label) => label),
  namedRows: (pairs) => byCode(pairs, (name) => ({ name, uses: [] })),
};

const tree = fc
  .tuple(
    list,
    fc.constantFrom(...Object.keys(shapes)),
    fc.constantFrom(
      (data) => JSON.stringify(data),
      (data) => JSON.stringify(data, null, '\t'),
      (data) => dump(data),
      (data) => `# A list\n---\n${dump(data, { flowLevel: 1, forceQuotes: true })}`,
    ),
  )
  .map(([pairs, shape, write]) => {
    const named = shape === 'dictionary' || shape === 'namedRows';
    return {
      expected: named ? Object.entries(byCode(pairs, (label) => label)) : pairs,
      file: write(shapes[shape](pairs)),
      // Titles such as `a_b` would be humanised.
      settings: { humanize: false },
    };
  });

const table = fc
  .tuple(list, fc.constantFrom(...',;\t|'), fc.constantFrom('\n', '\r\n', '\r'), fc.boolean())
  .map(([pairs, delimiter, lineEnd, quoteAll]) => {
    const quote = (cell) =>
      quoteAll || cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
    return {
      expected: pairs,
      file: [['code', 'name'], ...pairs].map((row) => row.map(quote).join(delimiter)).join(lineEnd),
    };
  });

const encoder = fc.constantFrom(
  (file) => Buffer.from(file),
  (file) => Buffer.from(`\ufeff${file}`),
  (file) => Buffer.from(`\ufeff${file}`, 'utf16le'),
  (file) => Buffer.from(`\ufeff${file}`, 'utf16le').swap16(),
);
const written = fc.oneof({ arbitrary: tree, weight: 3 }, table);

it('reads a list back from any shape, format and encoding', () => {
  fc.assert(
    fc.property(written, encoder, ({ expected, file, settings }, encode) =>
      assert.deepEqual([...readOptions(encode(file), settings).toMap()], expected),
    ),
    { seed: 15, numRuns },
  );
});

function assertListOrRefusal(file, settings) {
  try {
    assert.ok(
      readOptions(file, settings)
        .labels()
        .every((label) => typeof label === 'string'),
    );
  } catch (error) {
    // One with a cause is a stray exception that was only wrapped.
    if (!(error instanceof EnumError) || error.cause) throw error;
  }
}

it('gives a list or an EnumError for a mangled file', (t) => {
  t.mock.method(console, 'warn', () => {});
  const insert = fc.oneof(fc.constantFrom(...words, ...'",:[]{}\n*&!\ufdd0'), fc.uint8Array({ maxLength: 2 }));
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 9, 999), insert);
  fc.assert(
    fc.property(written, encoder, fc.array(edit, { minLength: 1, maxLength: 3 }), ({ file }, encode, edits) => {
      let bytes = encode(file);
      for (const [place, dropped, inserted] of edits) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + dropped)]);
      }
      assertListOrRefusal(bytes);
    }),
    { seed: 16, numRuns },
  );
});

it('does the same for any JSON made of the names that it knows', (t) => {
  t.mock.method(console, 'warn', () => {});
  const names =
    `enum oneOf allOf not $ref const title items schema $defs x-enumNames enumNames x-enum-values description in
    data total next meta _links hits id name text children group attributes aliases US __proto__`.split(/\s+/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 0, 1, true, '', 'a', '#', '#/$defs/US', '/?a'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...names), tie('value'), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(value, fc.constantFrom(undefined, 'US', 'a', '#/data'), (data, pointer) =>
      assertListOrRefusal(JSON.stringify(data), { pointer }),
    ),
    { seed: 17, numRuns },
  );
});

it('refuses objects that cannot be made into text', () => {
  assert.throws(() => readOptions('[{"id": {"toString": 1}, "name": "a"}]'), { name: 'EnumError', code: 'bad-source' });
});
