import { FieldDescriptorProto_LabelSchema, type FieldDescriptorProto_Label } from '@bufbuild/protobuf/wkt';
import { type } from 'arktype';
import { pgEnum } from 'drizzle-orm/pg-core';
import { createConverter, fromEnum, type Key } from 'enum-picker/core';
import { createPicker } from 'enum-picker/headless';
import {
  EnumChoices,
  EnumLabel,
  EnumPicker,
  usePicker,
  type EnumChoicesProps,
  type EnumPickerProps,
} from 'enum-picker/react';
import * as vue from 'enum-picker/vue';
import type { IntrospectionEnumType } from 'graphql';
import { useState } from 'react';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { exactly } from '../../types/exactly.js';
import * as examples from './examples.js';
import { Status } from './examples.js';

enum Access {
  Read = 1,
  Write = 2,
}
type Names = 'Active' | 'OnLeave';
const drizzleEnum = pgEnum('x', ['a', 'b']);
declare const introspected: IntrospectionEnumType;

// The converter's keys and names, for each shape.
exactly<Status[]>()(examples.status.keys());
exactly<Names[]>()(examples.status.values());
exactly<('ADMIN' | 'GUEST_USER')[]>()(examples.role.keys());
exactly<('SMALL' | 'EXTRA_LARGE')[]>()(examples.size.keys());
exactly<Status[]>()(examples.zod.keys());
exactly<Names[]>()(examples.zod.values());
exactly<('a' | 'b')[]>()(fromEnum(z.enum(['a', 'b']).default('a').nullable()).keys());
exactly<(1 | 2)[]>()(fromEnum(z.union([z.literal(1), z.literal(2)])).keys());
exactly<Names[]>()(fromEnum(mini.optional(mini.enum(Status))).values());
exactly<('a' | 'b')[]>()(fromEnum(z3.enum(['a', 'b']).optional()).keys());
exactly<Access[]>()(fromEnum(z3.nativeEnum(Access).default(Access.Read)).keys());
exactly<('Read' | 'Write')[]>()(fromEnum(z3.nativeEnum(Access).nullable()).values());
exactly<('day' | 'late_night')[]>()(examples.valibot.keys());
exactly<Status[]>()(fromEnum(v.optional(v.enum(Status))).keys());
exactly<Names[]>()(fromEnum(v.optional(v.enum(Status))).values());
exactly<('calm' | 'very_happy')[]>()(examples.mood.keys());
exactly<('draft' | 'in_review')[]>()(examples.state.keys());
exactly<('email' | 'text_message')[]>()(examples.channel.keys());
exactly<FieldDescriptorProto_Label[]>()(examples.field.keys());
exactly<string[]>()(examples.episode.keys());
exactly<string[]>()(fromEnum(introspected).keys());
exactly<string[]>()(fromEnum(introspected.enumValues).keys());
exactly<Status[]>()(fromEnum(examples.status).keys());
exactly<Key[]>()(fromEnum(JSON.parse('{}')).keys());

// Groups, and rows by their names.
exactly<('fig' | 'other')[]>()(
  createConverter([{ label: 'Fruit', options: [{ value: 'fig', label: 'Fig' }] }, { value: 'other' }]).keys(),
);
exactly<'Fig'[]>()(createConverter([{ group: 'Fruit', items: ['Fig'] }]).keys());
exactly<'Fig'[]>()(createConverter([{ value: 'Fruit', items: ['Fig'] }], { childrenField: 'items' }).keys());
exactly<'Fruit'[]>()(createConverter([{ value: 'Fruit', items: ['Fig'] }]).keys());
exactly<'USD'[]>()(createConverter({ USD: { name: 'Dollar' } }).keys());
declare const shelves: { label: string; options: { sku: number; name: string }[] }[];
exactly<number[]>()(createConverter(shelves, { keyField: 'sku', labelField: (row) => row.name }).keys());

// The headless picker.
exactly<readonly Status[]>()(createPicker({ enumType: z.enum(Status) }).getState().selectedKeys);
exactly<readonly Status[]>()(usePicker({ enumType: Status, boundKey: Status.Active }).state.selectedKeys);
exactly<readonly Status[]>()(vue.usePicker(() => ({ enumType: Status })).state.value.selectedKeys);
// @ts-expect-error a wrong key
createPicker({ enumType: Status, boundKey: 'GONE' });

export function Employee() {
  const [status, setStatus] = useState(Status.Active);
  return [
    <EnumPicker enumType={Status} memberSettings={{ OnLeave: 'Away' }} boundKey={status} onChange={setStatus} />,
    <EnumChoices enumType={z.enum(Status)} memberSettings={{ ON_LEAVE: { color: 'red' } }} onChange={setStatus} />,
    <EnumPicker enumType={Status} boundKey={null} onChange={(key) => exactly<Status>()(key)} />,
    <EnumPicker enumType={Status} clearable onChange={(key) => exactly<Status | null>()(key)} />,
    <EnumPicker enumType={Status} clearable={status !== null} onChange={(key) => exactly<Status | null>()(key)} />,
    <EnumPicker enumType={Status} onChange={(key) => exactly<Status | null>()(key)}>
      <select />
    </EnumPicker>,
    <EnumPicker enumType={Status} multiple boundKey={[status]} onChange={(keys) => exactly<Status[]>()(keys)} />,
    <EnumPicker enumType={Access} creatable boundKey="New" onChange={(key) => exactly<Access | string>()(key)} />,
    <EnumPicker enumType={Access} flags boundKey={3} onChange={(key) => exactly<number>()(key)} />,
    <EnumPicker enumType={Access} flags defaultBoundKey="Read, Write" />,
    <EnumPicker enumType={Status} keyField="value" boundKey="OnLeave" onChange={(key) => exactly<Names>()(key)} />,
    <EnumPicker enumType={['S', 'M']} onChange={(key) => exactly<'S' | 'M'>()(key)} />,
    <EnumPicker enumType={type("'a' | 'b'")} onChange={(key) => exactly<'a' | 'b'>()(key)} />,
    <EnumPicker enumType={drizzleEnum} onChange={(key) => exactly<'a' | 'b'>()(key)} />,
    <EnumPicker enumType={v.picklist([1, 2])} onChange={(key) => exactly<1 | 2>()(key)} />,
    <EnumPicker
      enumType={FieldDescriptorProto_LabelSchema}
      onChange={(key) => exactly<FieldDescriptorProto_Label>()(key)}
    />,
    <EnumPicker options={[1, 2]} enumType={Status} onChange={(key) => exactly<1 | 2 | null>()(key)} />,
    <EnumPicker options={shelves} keyField="sku" onChange={(key) => exactly<number | null>()(key)} />,
    <EnumPicker
      options={[{ value: 1, items: ['Fig'] }]}
      childrenField="items"
      onChange={(key) => exactly<'Fig' | null>()(key)}
    />,
    <EnumPicker<number[], true> options={[1]} multiple clearable creatable />,
    <EnumLabel enumType={Status} boundKey={[status]} memberSettings={{ Active: { color: 'green' } }} badge />,
    <EnumLabel enumType={Access} flags boundKey={3} />,
    // @ts-expect-error a wrong key
    <EnumLabel enumType={Status} boundKey="GONE" />,
    // @ts-expect-error a wrong key
    <EnumChoices enumType={Access} defaultBoundKey={3} />,
    // @ts-expect-error only a picker has it
    <EnumChoices enumType={Access} creatable />,
    // @ts-expect-error a name is for enumName
    <EnumPicker enumType="Status" />,
  ];
}

export const Mine = (props: EnumPickerProps) => <EnumPicker {...props} />;
export const MyTags = (props: EnumPickerProps<Key, true>) => <EnumPicker {...props} />;
export const MyChoices = (props: EnumChoicesProps) => <EnumChoices {...props} />;

// A template's checker infers a Vue component's types by constructing it, as here.
new vue.EnumPicker({
  enumType: Status,
  modelValue: Status.Active,
  'onUpdate:modelValue': (key) => exactly<Status>()(key),
});
new vue.EnumPicker({
  enumType: Status,
  clearable: true,
  'onUpdate:modelValue': (key) => exactly<Status | null>()(key),
});
new vue.EnumChoices({
  enumType: z.enum(Status),
  multiple: true,
  onChange: ({ detail }) => exactly<Status[]>()(detail),
});
// @ts-expect-error a wrong key
new vue.EnumPicker({ enumType: Status, modelValue: 'GONE' });
// @ts-expect-error a misspelt name
new vue.EnumLabel({ enumType: Status, memberSettings: { OnLeav: 'Away' } });
