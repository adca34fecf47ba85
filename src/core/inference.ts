/** Type-level twin of `rows.ts` and `fields.ts`: what the keys, values and names of a source will be. */
import type { Converter } from './converter.js';
import type { EnumRows, EnumType, ObjectRows } from './enum-types.js';
import type { Field, Key, KeyType, NameOf, Settings } from './types.js';

type Or<T, Fallback> = [T] extends [never] ? Fallback : T;
type AsKey<T> = Or<Extract<T, Key>, Key>;
type AnyRow = Parameters<Exclude<Field, string>>[0];

/** The type of the first of `Names` that the row has, in any letter case. */
type FirstField<Row, Names> = Names extends [infer Name, ...infer Rest]
  ? Or<
      { [F in keyof Row & string]: Lowercase<F> extends Name ? Row[F] : never }[keyof Row & string],
      FirstField<Row, Rest>
    >
  : never;

type GivenField<Row, F> = F extends (row: never) => infer Result ? Result : F extends keyof Row ? Row[F] : unknown;

type RowKey<Row, F> = Row extends Key
  ? Row
  : Row extends readonly unknown[]
    ? Row[0]
    : [F] extends [undefined]
      ? FirstField<Row, ['key', 'id', 'value', 'code']>
      : GivenField<Row, F>;

type RowValue<Row, F> = Row extends Key | readonly unknown[]
  ? RowKey<Row, F>
  : Or<FirstField<Row, ['value']>, Or<RowKey<Row, F>, unknown>>;

type Names<E> = `${Extract<keyof E, string | number>}`;

type Heading = 'label' | 'text' | 'group';
type ChildrenName = 'options' | 'items' | 'children';
type ItemOf<List> = Extract<List, readonly unknown[]>[number];

/** The rows of a group, which has a heading and an array and nothing that could be a key. Any other row is itself. */
type Ungrouped<Row> = Row extends object
  ? keyof Row extends Heading | ChildrenName | 'disabled'
    ? Or<ItemOf<Row[keyof Row & ChildrenName]>, Row>
    : Row
  : Row;

/** A source whose groups have their rows in the field `Name`, as a flat list. */
export type WithChildren<S, Name> = [Name] extends [never]
  ? S
  : S extends Iterable<infer Row>
    ? (Row extends unknown ? (Name extends keyof Row ? Or<ItemOf<Row[Name]>, Row> : Row) : never)[]
    : S;

type LabelledRow = { label: unknown } | { text: unknown } | { name: unknown } | { title: unknown };

type RowOf<S> =
  S extends Converter<infer K, infer V>
    ? { key: K; value: V }
    : S extends readonly (infer Row)[]
      ? Ungrouped<Row>
      : S extends Iterable<infer Row>
        ? Ungrouped<Row>
        : [keyof S] extends [never]
          ? Key
          : S[keyof S] extends string | LabelledRow
            ? Names<S>
            : ObjectRows<S>[number];

/** The keys of a source, as literal types where the source has them. */
export type KeyOf<S, KeyField = never, ValueField = never> = 0 extends 1 & S
  ? Key
  : AsKey<
      RowKey<
        RowOf<S>,
        [KeyField] extends [undefined]
          ? [FirstField<RowOf<S>, ['key']>] extends [never]
            ? ValueField
            : undefined
          : KeyField
      >
    >;

/** The values of a source. */
export type ValueOf<S, KeyField = never, ValueField = never> = 0 extends 1 & S
  ? unknown
  : [ValueField] extends [undefined]
    ? RowValue<RowOf<S>, KeyField>
    : GivenField<RowOf<S>, ValueField>;

export type Converted<K extends Key, Type, Flags> = [Type] extends [never]
  ? true extends Flags
    ? K extends bigint
      ? bigint
      : K extends number
        ? number
        : number | bigint
    : K
  : { string: string; number: number; bigint: bigint; boolean: boolean }[Type & KeyType];

/** A string enum looks like a dictionary at run time, so only the compiler can tell the two apart. */
export type NotStringEnum<S> = [S] extends [Iterable<unknown>]
  ? unknown
  : [S[keyof S]] extends [string]
    ? `${S[keyof S] & string}` extends S[keyof S]
      ? unknown
      : 'Give a string enum as enumType, or to fromEnum()'
    : unknown;

/** The settings that decide a converter's types, each captured for inference. */
interface Deciding<KeyField, ValueField, Type, Flags, Default> {
  keyField?: KeyField;
  valueField?: ValueField;
  keyType?: Type;
  flags?: Flags;
  defaultValue?: Default;
}

export type RecordOf<S> = S extends readonly (infer Row)[] ? (unknown extends Row ? AnyRow : Ungrouped<Row>) : AnyRow;

/** What `recordOf` gives. Only a list of rows has records. */
export type OwnRow<S> = 0 extends 1 & S
  ? unknown
  : S extends Converter<Key, unknown, infer Row>
    ? Row
    : S extends Iterable<infer Row>
      ? Exclude<Ungrouped<Row>, Key | readonly unknown[] | null | undefined>
      : Extract<S[keyof S], LabelledRow>;

type Reading<S> = (row: RecordOf<S>) => unknown;

export type SettingsFor<S, KeyField, ValueField, Type, Flags, Default> = Deciding<
  KeyField | Reading<S>,
  ValueField | Reading<S>,
  Type,
  Flags,
  Default
> &
  NoInfer<
    Omit<
      Settings<
        Converted<KeyOf<S, KeyField, ValueField>, Type, never>,
        ValueOf<S, KeyField, ValueField>,
        NameOf<ValueOf<S, KeyField, ValueField>>,
        RecordOf<S>
      >,
      keyof Deciding<never, never, never, never, never> | 'childrenField'
    >
  >;

export type ConverterFor<S, KeyField, ValueField, Type, Flags, Default> = Converter<
  Converted<KeyOf<S, KeyField, ValueField>, Type, Flags>,
  ValueOf<S, KeyField, ValueField> | Default,
  OwnRow<S>
>;

/** The signature that `createConverter` and `defineEnum` share; `Before` holds any leading arguments. */
export type ConverterFactory<Before extends unknown[] = []> = <
  const S extends Iterable<unknown> | object,
  KeyField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  ValueField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
  const Default = never,
  Children extends string = never,
>(
  ...args: [
    ...Before,
    source: S & NotStringEnum<S>,
    settings?: SettingsFor<WithChildren<S, Children>, KeyField, ValueField, Type, Flags, Default> & {
      childrenField?: Children;
    },
  ]
) => ConverterFor<WithChildren<S, Children>, KeyField, ValueField, Type, Flags, Default>;

export type EnumFactory = <
  const E extends EnumType,
  KeyField extends string = never,
  Type extends KeyType = never,
  Flags extends boolean = never,
  const Default = never,
>(
  enumType: E,
  settings?: SettingsFor<EnumRows<E>, KeyField, never, Type, Flags, Default>,
) => ConverterFor<EnumRows<E>, KeyField, never, Type, Flags, Default>;
