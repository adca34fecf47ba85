/** Type-level twin of `enum-shapes.ts`: the key and the name of each member of an enum. */
import type { Converter } from './converter.js';
import type { Key } from './types.js';

/** An enum of any kind: TypeScript's, an object of constants, an array of keys, or a library's schema. */
export type EnumType = object;

/** An enum object as the rows that it is read as. */
export type ObjectRows<E> = { [Name in keyof E & string]: { key: E[Name]; value: Name } }[keyof E & string][];

type Unnamed<K> = K extends Key ? { key: K; value: K } : never;

type ItemMember<Item> = Item extends { name: infer Name } ? Unnamed<Name> : Unnamed<Item>;

type AnyMember = { key: Key; value: string };

type ValidatorMember<E, Input> = E extends { enum: infer Members extends object }
  ? MemberOf<Members>
  : E extends { def: { entries: infer Members } }
    ? MemberOf<Members>
    : E extends { def: { innerType: infer Inner } } | { _def: { innerType: infer Inner } } | { wrapped: infer Inner }
      ? MemberOf<Inner>
      : Unnamed<Input>;

type MemberOf<E> =
  E extends Converter<infer K, infer V>
    ? { key: K; value: V }
    : E extends Iterable<infer Item>
      ? ItemMember<Item>
      : E extends { '~standard': { types?: { input: infer Input } } }
        ? ValidatorMember<E, Input>
        : E extends { kind: 'enum'; value: infer ByNumber; values: readonly unknown[] }
          ? { key: keyof ByNumber & number; value: string }
          : 'enumValues' extends keyof E
            ? string extends keyof E
              ? ConstantMember<E>
              : ItemMember<Extract<E['enumValues'], readonly unknown[]>[number]>
            : E extends { getValues(): readonly (infer Item)[] }
              ? ItemMember<Item>
              : ConstantMember<E>;

type ConstantMember<E> = Exclude<ObjectRows<E>[number], { key: (...args: never) => unknown }>;

/** Any enum as the rows that it is read as. */
export type EnumRows<E> = 0 extends 1 & E ? AnyMember[] : [MemberOf<E>] extends [never] ? AnyMember[] : MemberOf<E>[];
