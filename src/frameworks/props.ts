import type { EnumRows, EnumType } from '../core/enum-types.js';
import type { Converted, KeyOf, NotStringEnum, OwnRow, RecordOf, ValueOf, WithChildren } from '../core/inference.js';
import type { Key, MemberSettings, NameOf } from '../core/types.js';
import type {
  choicesProperties,
  labelProperties,
  namedSourceProperties,
  pickerProperties,
} from '../elements/properties/tables.js';
import type { Assignable } from '../elements/properties/kinds.js';
import type { GivenKey } from '../headless/types.js';

/** The properties that a template may set on each element. Whether the list is open is the user's affair. */
export type PickerProperties = Partial<Omit<Assignable<typeof pickerProperties>, 'open'>>;
export type ChoicesProperties = Partial<Assignable<typeof choicesProperties>>;
export type LabelProperties = Partial<Assignable<typeof labelProperties>>;
export type SourceProperties = Partial<Assignable<typeof namedSourceProperties>>;

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** Properties under their own names and under their attributes'. */
export type WithAttributes<Properties> = Properties & {
  [Name in keyof Properties & string as Kebab<Name>]?: Properties[Name];
};

/** The keys of an `options` prop. Shorthand has strings; JSON, and options that come from elsewhere, could have any. */
export type KeyOfOptions<S, KeyField, ValueField> = [S] extends [never]
  ? Key
  : [S] extends [string]
    ? string extends S
      ? Key
      : S extends `${'[' | '{'}${string}`
        ? Key
        : string
    : KeyOf<S, KeyField, ValueField>;

/** The key's type, from `options` if there are any, and else from `enumType`. */
export type KeyOfProps<S, E, KeyField, ValueField, Type, Flags, Children> = Converted<
  IfEnum<S, E, KeyOf<EnumRows<E>, KeyField, ValueField>, KeyOfOptions<WithChildren<S, Children>, KeyField, ValueField>>,
  Type,
  Flags
>;

/** `Then` if the source is an `enumType`. Its keys are all known, so its props have stricter types. `object` and `any` are no such enum. */
type IfEnum<S, E, Then, Else> = [E] extends [never]
  ? Else
  : EnumType extends E
    ? Else
    : [S] extends [never]
      ? Then
      : Else;

/** `memberSettings`, in which only an enum's own names and keys compile. */
export type MembersProp<S, E> = IfEnum<
  S,
  E,
  Partial<Record<NameOf<ValueOf<EnumRows<E>>> | `${KeyOf<EnumRows<E>>}`, string | MemberSettings>> | null | undefined,
  PickerProperties['memberSettings']
>;

/** A prop that sets the key, or with `Multiple` the keys. Flags also take their bits as an array, or their names as text. */
export type KeyProp<S, E, K, Multiple, Flags = never> = IfEnum<
  S,
  E,
  (true extends Flags ? K | readonly K[] | string : Multiple extends true ? readonly K[] : K) | null | undefined,
  GivenKey
>;

/** What the user's change gives. */
export type Picked<K, Multiple> = Multiple extends true ? K[] : K | null;

/** The same, but that with an enum it is `null` only in a field that can be cleared. */
export type PickedFrom<S, E, K, Multiple, Clearable> = IfEnum<
  S,
  E,
  Multiple extends true ? K[] : K | (true extends Clearable ? null : never),
  Picked<K, Multiple>
>;

/** With an enum, an entry that the user adds has a key that the enum lacks. The compiler prints the keys, not this name. */
export type WithCreated<S, E, K, Creatable> = true extends Creatable ? IfEnum<S, E, K | string, K> : K;

/** A template's `record`: the row of `options` that an option was read from. */
export type RecordOfProps<S, Children> = [S] extends [string]
  ? unknown
  : [OwnRow<WithChildren<S, Children>>] extends [never]
    ? unknown
    : OwnRow<WithChildren<S, Children>>;

/**
 * A handler of a key that is never `null`. Its two signatures are there so that the compiler takes no parameter type
 * from it: beside another handler type in a union, an inline function gets that one's.
 */
export interface HandlerOfKey<K> {
  (key: K): void;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it makes the two signatures differ
  <Unused>(key: K): void;
}

/** A flag whose value bears on the key's type. That is so only with an enum; otherwise it takes any. */
export type FlagProp<E, Flag> = [E] extends [never] ? boolean : Flag;

/** The props from which the key's type is inferred. */
export interface TypingProps<S, E, KeyField, ValueField, Type, Flags, Children> {
  options?: (S & NotStringEnum<S>) | null;
  enumType?: E | null;
  keyField?: KeyField | ((row: RecordOf<WithChildren<S, Children>>) => unknown) | null;
  valueField?: ValueField | ((row: RecordOf<WithChildren<S, Children>>) => unknown) | null;
  childrenField?: Children;
  keyType?: Type | '';
  flags?: Flags;
  memberSettings?: MembersProp<S, E>;
}

export type TypingProp = keyof TypingProps<never, never, never, never, never, never, never>;

/** A label's props, with those that set its keys typed from its enum. */
export type TypedLabelProps<Props, E, KeyField, Type, Flags> = Omit<
  Props,
  'enumType' | 'memberSettings' | 'boundKey' | 'keyField' | 'keyType' | 'flags'
> & {
  enumType?: E | null;
  memberSettings?: MembersProp<never, E>;
  boundKey?: KeyProp<never, E, KeyOfProps<never, E, KeyField, undefined, Type, Flags, never>, boolean, Flags>;
  keyField?: KeyField | Exclude<LabelProperties['keyField'], string>;
  keyType?: Type | '';
  flags?: Flags;
};
