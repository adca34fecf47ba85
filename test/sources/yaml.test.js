import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { readOptions } from 'enum-picker/sources';
import 'enum-picker/yaml';

const pairs = (...args) => [...readOptions(...args).toMap()];

it('keeps NO, on and dates as text, and names as they are written, in their order', () => {
  assert.deepEqual(pairs('NO: Norway\n23: on\n004: 2024-01-31\n1.10: yes\nTrue: y\n8: "8"'), [
    ['NO', 'Norway'],
    ['23', 'on'],
    ['004', '2024-01-31'],
    ['1.10', 'yes'],
    ['True', 'y'],
    ['8', '8'],
  ]);
});

it('keeps 004 and a 64-bit id, and types the rest as JSON does', () => {
  assert.deepEqual(
    readOptions('- 004\n- +49\n- 9007199254740993\n- 0x10\n- -3\n- 0.5\n- true\n- !!str 7\n- .inf').keys(),
    ['004', '+49', 9007199254740993n, 16, -3, 0.5, true, '7', '.inf'],
  );
});

it('reads an OpenAPI document with aliases, merge keys and a closing mark', () => {
  const text = `%YAML 1.2
---
info:
  title: Shop
components:
  schemas:
    Base: &base
      enum: &keys [0, 8]
    Status:
      <<: *base
      x-enumNames:
      - None
      - OnLeave
    Copy: { enum: *keys }
---
`;
  assert.deepEqual(readOptions(text, { pointer: '#Status' }).labels(), ['None', 'On Leave']);
  assert.deepEqual(readOptions(text, { pointer: '#Copy' }).keys(), [0, 8]);
});

it('gives the line of an error', () => {
  for (const line of ['DE: Again', 'FR: a: b', 'FR: !!js/function x', 'FR: *nothing'])
    assert.throws(() => readOptions(`DE: Germany\nAT: Austria\n${line}\n`), { code: 'bad-source', message: /line 3/ });
  assert.throws(() => readOptions('DE: Germany\nAT Austria\nFR: France\n'), { message: /not valid YAML on line/ });
  assert.throws(() => readOptions('- a\n---\n- b\n'), { message: /several YAML documents/ });
});

it('counts what aliases stand for towards the limits', () => {
  const levels = (count, items) =>
    [
      'a0: &a0 x',
      ...Array.from({ length: count }, (_, at) => `a${at + 1}: &a${at + 1} [${Array(items).fill(`*a${at}`)}]`),
    ].join('\n');
  assert.throws(() => readOptions(levels(30, 9)), { code: 'limit', message: /million/ });
  assert.throws(() => readOptions(levels(70, 1)), { code: 'limit', message: /64 levels/ });
  assert.throws(() => readOptions('a: &a [*a]'), { code: 'limit' });
  assert.throws(() => readOptions(`a: ${'['.repeat(9999)}`), { code: 'limit' });
  assert.throws(() => readOptions(`a: &a ${'x'.repeat(2 ** 20)}\nb: [${Array(99).fill('*a')}]`), { message: /64 MB/ });
});

it('serves another copy of the library from its own script', () => {
  const page = createContext();
  runInContext(readFileSync('dist/enum-picker-yaml.min.js', 'utf8'), page);
  assert.equal(
    runInContext(`globalThis[Symbol.for('enum-picker.registry')].yamlToJson('NO: 004', {})`, page),
    '{"NO":"004"}',
  );
});

it('reads lines between brackets at any indent, and leaves blocks of text as they are', () => {
  const text = `$defs:
  Size:
    enum: [ # ]
      "S]", 'M',
    L
    ]
    x-enum-descriptions:
    - |
      a: [
      b
    - Is [not closed
    - "c: ["
    x-enumNames: {
      L: Large
    }
`;
  assert.deepEqual(
    readOptions(text).options.map(({ key, value, description }) => [key, value, description]),
    [
      ['S]', 'S]', 'a: [\nb\n'],
      ['M', 'M', 'Is [not closed'],
      ['L', 'Large', 'c: ['],
    ],
  );
  assert.throws(() => readOptions('a: [\n  1\n]\nb: c: d\n'), { message: /line 4/ });
});

it("changes no key for key-type's sake that repeats no other", (t) => {
  t.mock.method(console, 'warn', () => {});
  const text = '- { id: 1.0, name: A, rank: 3.1 }\n- { id: 3.10, name: B, rank: 1 }';
  assert.deepEqual(readOptions(text, { keyType: 'string' }).keys(), ['1', '3.1']);
});
