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
  $ref: ref,
  allOf: { allOf: [{ description: 'x' }, ref] },
  'a nullable $ref': { anyOf: [ref, { type: 'null' }] },
  items: { type: 'array', items: ref },
};
for (const [name, Subject] of Object.entries(spellings)) {
  it(`reads ${name}`, () => assert.deepEqual(described(fromSchema(api({ Subject }), 'Subject')), expected));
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
