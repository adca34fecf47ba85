import type { KeyOf, NotStringEnum, RecordOf } from '../core/inference.js';
import type { Key } from '../core/types.js';
import type {
  choicesProperties,
  labelProperties,
  namedSourceProperties,
  pickerProperties,
} from '../elements/properties/tables.js';
import type { Assignable } from '../elements/properties/kinds.js';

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

/** The props from which the key's type is inferred. */
export interface TypingProps<S, KeyField, ValueField, Type, Flags> {
  options?: (S & NotStringEnum<S>) | null;
  keyField?: KeyField | ((row: RecordOf<S>) => unknown);
  valueField?: ValueField | ((row: RecordOf<S>) => unknown);
  keyType?: Type;
  flags?: Flags;
}

export type TypingProp = keyof TypingProps<never, never, never, never, never>;

/** What the user's change gives. */
export type Picked<K, Multiple> = Multiple extends true ? K[] : K | null;
