import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fromSchema, readOptions } from 'enum-picker/sources';

const described = (converter) => converter.options.map(({ key, label, description }) => [key, label, description]);
const expected = [
  [0, 'None', undefined],
  [8, 'On Leave', 'Away'],
];
const Status = { enum: [0, 8], 'x-enumNames': ['None', 'OnLeave'], 'x-enumDescriptions': ['', 'Away'] };
const ref = { $ref: '#/components/schemas/Status' };
const api = (schemas) => ({ openapi: '3.1.0', components: { schemas: { Status, ...schemas } } });

const spellings = {
  'x-enumNames': Status,
  'x-enum-names': { enum: [0, 8], 'x-enum-names': ['None', 'OnLeave'], 'x-enumDescriptions': { 8: 'Away' } },
  'x-enum-varnames': { enum: [0, 8], 'x-enum-varnames': ['None', 'OnLeave'], 'x-enum-descriptions': ['', 'Away'] },
  'x-ms-enum': {
    enum: [0, 8],
    'x-ms-enum': {
      values: [
        { value: 8, name: 'OnLeave', description: 'Away' },
        { value: 0, name: 'None' },
      ],
    },
  },
  'const and title': {
    oneOf: [{ const: 0, title: 'None' }, { const: 8, title: 'On Leave', description: 'Away' }, { type: 'null' }],
  },
  'enums of one': {
    anyOf: [
      { enum: [0], title: 'None' },
      { enum: [8], title: 'On Leave', description: 'Away' },
    ],
  },
  'null without a name': { ...Status, enum: [null, 0, 8] },
  'null with a name': {
    enum: [null, 0, 8],
    'x-enumNames': ['Null', 'None', 'OnLeave'],
    'x-enumDescriptions': ['', '', 'Away'],
  },
  enumNames: { enum: [0, 8], enumNames: ['None', 'On Leave'], 'x-enumDescriptions': ['', 'Away'] },
  'x-enum-values': {
    enum: [0, 8],
    'x-enum-values': [
      { numericValue: '0', identifier: 'None' },
      { numericValue: '8', identifier: 'OnLeave', description: 'Away' },
    ],
  },
  'an enum beside a titled oneOf': {
    enum: [0, 8],
    oneOf: [
      { const: 8, title: 'On Leave', description: 'Away' },
      { const: 0, title: 'None' },
      { const: 9, title: 'Gone' },
    ],
  },
  'names beside a $ref': { ...Status, enum: undefined, $ref: '#/components/schemas/Bare' },
  'names beside allOf': { ...Status, enum: undefined, allOf: [{ $ref: '#/components/schemas/Bare' }] },
  'titles beside a $ref and allOf': {
    oneOf: [
      { title: 'None', $ref: '#/components/schemas/Zero' },
      { title: 'On Leave', description: 'Away', allOf: [{ const: 8 }] },
    ],
  },
  'an enum beside a $ref to another document': { ...Status, $ref: 'other.json' },
  'a $ref to an $anchor': { $ref: '#status', $defs: { any: { ...Status, $anchor: 'status' } } },
  $ref: ref,
  allOf: { allOf: [{ description: 'x' }, ref] },
  'a nullable $ref': { anyOf: [ref, { type: 'null' }] },
  items: { type: 'array', items: ref },
};
for (const [name, Subject] of Object.entries(spellings)) {
  it(`reads ${name}`, () =>
    assert.deepEqual(
      described(fromSchema(api({ Subject, Bare: { enum: [0, 8] }, Zero: { const: 0 } }), 'Subject')),
      expected,
    ));
}

it('finds an enum by name, by pointer, or alone', () => {
  const swagger = { swagger: '2.0', definitions: { Pet: { properties: { state: Status } } } };
  for (const [document, pointer] of [
    [api(), '#Status'],
    [api(), ref.$ref],
    [api()],
    [Status],
    [{ $defs: { Status } }, 'Status'],
    [swagger, 'state'],
    [swagger, '#/definitions/Pet/properties/state'],
  ]) {
    assert.deepEqual(described(readOptions(JSON.stringify(document), { pointer })), expected);
  }
});

it('takes x-enumFlags on integers only', () => {
  assert.equal(fromSchema({ enum: [1, 2], 'x-enumNames': ['A', 'B'], 'x-enumFlags': true }).toLabel(3), 'A, B');
  assert.deepEqual(fromSchema({ enum: ['1', 'B'], 'x-enumFlags': true }).keys(), ['1', 'B']);
});

it('lists only what all of allOf allow, and keys flags by name if asked', () => {
  assert.deepEqual(fromSchema(api({ Few: { allOf: [ref, { enum: [8] }] } }), 'Few').labels(), ['On Leave']);
  assert.deepEqual(fromSchema({ ...Status, 'x-enumFlags': true }, '', { keyField: 'value' }).keys(), [
    'None',
    'OnLeave',
  ]);
});

it('labels bare numbers by themselves until members names them', () => {
  assert.deepEqual(fromSchema({ enum: [0, 1] }, undefined, { members: { 0: 'Sunday' } }).labels(), ['Sunday', '1']);
});

it("lists the document's enums for an unknown name, or for none", () => {
  const document = api({ Size: { enum: ['S'] } });
  assert.throws(() => fromSchema(document, 'Statu'), {
    code: 'bad-pointer',
    message: /no enum "Statu".*#Status, #Size/,
  });
  assert.throws(() => fromSchema(document), { code: 'ambiguous', message: /#Status, #Size/ });
});

it('refuses a cycle, another document, and names that do not line up', () => {
  assert.throws(() => fromSchema(api({ Status: ref }), 'Status'), { code: 'limit', message: /cycle/ });
  assert.throws(() => fromSchema({ $ref: 'other.json#/Status' }), { code: 'bad-pointer', text: 'other.json#/Status' });
  assert.throws(() => fromSchema({ enum: [1, 2], 'x-enumNames': ['A'] }), { message: /2 values but 1 names/ });
});

it('reads a schema that is referred to a billion times once', () => {
  const $defs = { 30: { const: 1 } };
  for (let level = 0; level < 30; level++)
    $defs[level] = { oneOf: [0, 1].map(() => ({ $ref: `#/$defs/${level + 1}` })) };
  assert.deepEqual(fromSchema({ $defs }, '0').keys(), [1]);
});

it('narrows by an enum beside a $ref or allOf, but not by alternatives that allow anything', () => {
  for (const Few of [
    { enum: [8], ...ref },
    { enum: [8], allOf: [ref] },
  ])
    assert.deepEqual(described(fromSchema(api({ Few }), 'Few')), [expected[1]]);
  assert.deepEqual(fromSchema({ enum: [1, 2], anyOf: [{ const: 1, title: 'One' }, { type: 'integer' }] }).labels(), [
    'One',
    '2',
  ]);
});

it('hides what is barred by not', () => {
  for (const Few of [{ ...Status, not: { const: 0 } }, { allOf: [ref, { not: { enum: [0] } }] }]) {
    const converter = fromSchema(api({ Few }), 'Few');
    assert.deepEqual([converter.keys(), converter.toLabel(0)], [[8], 'None']);
  }
});

it('takes labels from a description only if it has one for each member, and they are no sentences', () => {
  const read = (description) => fromSchema({ enum: ['in_qa', 'done'], description });
  const labelled = read('* `in_qa` - Being tested\r\n* `done` - Done - at last');
  assert.deepEqual([labelled.labels(), labelled.parse('In Qa')], [['Being tested', 'Done - at last'], 'in_qa']);
  assert.deepEqual(read('* `done` - Finished').labels(), ['In Qa', 'Done']);
  assert.deepEqual(described(read('* `in_qa` - It is tested.\n* `done` - It is out.'))[1], [
    'done',
    'Done',
    'It is out.',
  ]);
});

it('humanises titles that are names, and no others', () => {
  const titled = (...titles) => fromSchema({ oneOf: titles.map((title, key) => ({ const: key, title })) });
  const channels = titled('GUILD_TEXT', 'GUILD_VOICE');
  assert.deepEqual([channels.labels(), channels.parse('GUILD_VOICE')], [['Guild Text', 'Guild Voice'], 1]);
  assert.deepEqual(titled('NASDAQ', 'NYSE').labels(), ['NASDAQ', 'NYSE']);
  assert.deepEqual(titled('In snake_case', 'eBay').labels(), ['In snake_case', 'eBay']);
});

it('finds a parameter by name, and puts a property of that name first', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const path = (schema) => ({ get: { parameters: [{ name: 'interval', in: 'query', schema }] } });
  const model = (values) => ({ properties: { interval: { enum: values } } });
  const keys = (paths, schemas) => fromSchema({ ...api(schemas), paths }, '#interval').keys();
  const paths = { '/a': path({ enum: ['day'] }), '/b': path({ type: 'array', items: { enum: ['day'] } }) };
  assert.deepEqual(keys(paths), ['day']);
  assert.deepEqual(keys({ '/a': path(ref) }), [0, 8]);
  assert.deepEqual(keys(paths, { A: model(['day']), B: model(['day']) }), ['day']);
  assert.equal(warn.mock.callCount(), 0);
  assert.deepEqual(keys(paths, { A: model(['week']) }), ['week']);
  assert.match(warn.mock.calls[0].arguments[0], /^interval .*another enum.*#\/paths\/~1a\/get\/parameters\/0/);
  assert.throws(() => keys({}, { A: model(['day']), B: model(['week']) }), { code: 'ambiguous' });
});

it('lists what x-ms-enum has and enum lacks, unless the two have nothing in common', () => {
  const read = (keys, ...values) => [...fromSchema({ enum: keys, 'x-ms-enum': { values } }).toMap()];
  assert.deepEqual(read(['a', 'b'], { value: 'c', name: 'Cedar' }, { value: 'a', name: 'Ash' }, { value: null }), [
    ['a', 'Ash'],
    ['b', 'B'],
    ['c', 'Cedar'],
  ]);
  assert.deepEqual(read(['Ash'], { value: 0, name: 'Ash' }), [['Ash', 'Ash']]);
});

it("finds the labels of Python's booleans in a description", () => {
  const description = '* `True` - Yes\n* `False` - No';
  assert.deepEqual(fromSchema({ enum: [true, false], description }).labels(), ['Yes', 'No']);
  assert.deepEqual(fromSchema({ enum: ['True', 'False'], description }).labels(), ['Yes', 'No']);
});
