/** The enums of other libraries, made with those libraries. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { create, createFileRegistry } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema } from '@bufbuild/protobuf/wkt';
import { type } from 'arktype';
import { mysqlEnum, mysqlTable } from 'drizzle-orm/mysql-core';
import { integer, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { transform } from 'esbuild';
import { buildSchema, introspectionFromSchema } from 'graphql';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { createConverter, fromEnum } from '../../dist/core/index.js';
import { createPicker } from '../../dist/headless/index.js';
import { compiledEnum } from '../support/lists.js';

const read = (enumType) => fromEnum(enumType).allOptions.map(({ key, value, label }) => [key, value, label]);

const TEXTS = ['ON_LEAVE', 'ACTIVE'];
const STRINGS = compiledEnum({ OnLeave: 'ON_LEAVE', Active: 'ACTIVE' });
const NUMBERS = compiledEnum({ OnLeave: 23, Active: 0 });

const ZOD_WRAPPERS = [(s) => s, (s) => s.optional(), (s) => s.nullable(), (s) => s.nullish().default(null)];
const MINI_WRAPPERS = [(s) => s, mini.optional, mini.nullable];
const VALIBOT_WRAPPERS = [(s) => s, v.optional, v.nullable, (s) => v.pipe(v.nullish(s), v.description('A status'))];
const LIBRARIES = {
  'Zod 4': [z.enum, z.enum, ZOD_WRAPPERS],
  'Zod Mini': [mini.enum, mini.enum, MINI_WRAPPERS],
  'Zod 3': [z3.enum, z3.nativeEnum, ZOD_WRAPPERS],
  Valibot: [v.picklist, v.enum, VALIBOT_WRAPPERS],
};

for (const [name, [ofList, ofObject, wrappers]] of Object.entries(LIBRARIES)) {
  it(`reads an enum of ${name}, also when wrapped, as it reads what that was made from`, () => {
    for (const wrap of wrappers) {
      assert.deepEqual(read(wrap(ofList(TEXTS))), read(TEXTS));
      for (const object of [STRINGS, NUMBERS]) assert.deepEqual(read(wrap(ofObject(object))), read(object));
    }
  });
}

it("reads Drizzle's enums and columns", () => {
  const status = pgEnum('status', TEXTS);
  const columns = [pgTable('a', { status: status() }).status, mysqlTable('b', { status: mysqlEnum(TEXTS) }).status];
  for (const enumType of [status, ...columns]) assert.deepEqual(read(enumType), read(TEXTS));
});

it('reads the constants of a Standard JSON Schema, in its order', () => {
  for (const rest of ['', '| null', '| undefined']) {
    assert.deepEqual(read(type(`'ACTIVE' | 'ON_LEAVE' ${rest}`)), read(['ACTIVE', 'ON_LEAVE']));
  }
  assert.deepEqual(fromEnum(type('7')).keys(), [7]);
  const union = z.union([z.literal(2).describe('Even'), z.literal(1).meta({ deprecated: true }), z.null()]);
  assert.deepEqual(
    fromEnum(union).allOptions.map(({ key, description, hidden }) => [key, description, hidden]),
    [
      [2, 'Even', undefined],
      [1, undefined, true],
    ],
  );
});

it('reads a protobuf enum by number and local name, and hides what is deprecated', () => {
  const value = [
    { name: 'STATUS_UNSPECIFIED', number: 0 },
    { name: 'STATUS_ON_LEAVE', number: 23 },
    { name: 'STATUS_OLD', number: 5, options: { deprecated: true } },
  ];
  const file = create(FileDescriptorProtoSchema, {
    name: 'a.proto',
    syntax: 'proto3',
    enumType: [{ name: 'Status', value }],
  });
  const status = createFileRegistry(file, () => undefined).getEnum('Status');
  assert.deepEqual(read(status), [
    [0, 'UNSPECIFIED', 'Unspecified'],
    [23, 'ON_LEAVE', 'On Leave'],
    [5, 'OLD', 'Old'],
  ]);
  assert.deepEqual(fromEnum(status).keys(), [0, 23]);
});

const graph = buildSchema(
  'enum Status { "Away for now" ON_LEAVE ACTIVE OLD @deprecated } type Query { status: Status }',
);

it('reads a GraphQL enum by name, with its descriptions, and hides what is deprecated', () => {
  const introspected = introspectionFromSchema(graph).__schema.types.find(({ name }) => name === 'Status');
  for (const enumType of [graph.getType('Status'), introspected, introspected.enumValues]) {
    const status = fromEnum(enumType);
    assert.deepEqual(read(enumType), read([...TEXTS, 'OLD']));
    assert.deepEqual([status.keys(), status.get('ON_LEAVE').description], [TEXTS, 'Away for now']);
  }
});

describe('a schema that is no enum', () => {
  const OTHERS = [
    [z.string(), 'string'],
    [z.object({ enum: z.enum(TEXTS) }), 'object'],
    [z.array(z.enum(TEXTS)), 'array'],
    [z.union([z.literal('a'), z.number()]), 'union'],
    [z.date(), 'date'],
    [z3.string(), 'ZodString'],
    [z3.array(z3.enum(TEXTS)), 'ZodArray'],
    [v.string(), 'string'],
    [v.union([v.string(), v.number()]), 'union'],
    [type('string'), 'string'],
    [type({ id: 'number' }), 'object'],
    [pgTable('c', { id: integer() }).id, 'PgInteger'],
    [FileDescriptorProtoSchema, 'message'],
  ];
  for (const [index, [schema, what]] of OTHERS.entries()) {
    it(`is refused with what it is, and what is taken: ${index + 1}, ${what}`, () => {
      const message = new RegExp(`"${what}", not an enum\\. Give an enum, .* Zod`);
      assert.throws(() => fromEnum(schema), { name: 'EnumError', code: 'bad-source', message });
    });
  }
});

it('refuses each as options, with advice that works', () => {
  const schemas = [
    z.enum(TEXTS),
    z3.enum(TEXTS),
    v.picklist(TEXTS),
    type("'ACTIVE'"),
    pgEnum('s', TEXTS),
    graph.getType('Status'),
  ];
  for (const schema of schemas) {
    assert.throws(() => createConverter(schema), { code: 'bad-source', message: /use enumType or fromEnum/ });
    assert.match(createPicker({ options: schema }).getState().error.message, /use enumType or fromEnum/);
    assert.equal(createPicker({ enumType: schema, boundKey: 'ACTIVE' }).getState().inputText, 'Active');
  }
});

it("gives the labels that the manual's examples say", async () => {
  const source = readFileSync(new URL('enums/examples.ts', import.meta.url), 'utf8');
  const core = new URL('../../dist/core/index.js', import.meta.url);
  const built = new URL('node_modules/.examples.mjs', import.meta.url);
  writeFileSync(built, (await transform(source.replace('enum-picker/core', core), { loader: 'ts' })).code);
  const examples = await import(built);
  const claims = [...source.matchAll(/const (\w+) = fromEnum.* \/\/ (\S+) is "(.*)"/g)];
  assert.equal(claims.length, source.split('= fromEnum').length - 1);
  for (const [, name, key, label] of claims) {
    assert.equal(examples[name].fromLabel(label), JSON.parse(key.replaceAll("'", '"')), name);
  }
  assert.deepEqual(examples.plan.labels(), ['Free', 'Small Team']);
});
