import type { KeyOf } from '../core/inference.js';
import type { Key } from '../core/types.js';
import type { EnumLabelElement, EnumPickerElement, EnumSourceElement } from '../elements/index.js';

type SourceName =
  | 'options'
  | 'enumName'
  | 'src'
  | 'resolveSrc'
  | 'encoding'
  | 'loader'
  | 'fetch'
  | 'keyField'
  | 'valueField'
  | 'labelField'
  | 'groupField'
  | 'descriptionField'
  | 'keyType'
  | 'include'
  | 'exclude'
  | 'sort'
  | 'humanize'
  | 'flags';

type PickerName =
  | 'name'
  | 'label'
  | 'placeholder'
  | 'autocomplete'
  | 'required'
  | 'disabled'
  | 'readonly'
  | 'strict'
  | 'searchable'
  | 'multiple'
  | 'clearable'
  | 'creatable'
  | 'enterAdvances'
  | 'createOption'
  | 'optionTemplate'
  | 'filter'
  | 'messages';

type AnyKey = Key | readonly Key[] | null;

/** The properties that a template may set on each element. */
export type PickerProperties = Partial<Pick<EnumPickerElement, SourceName | PickerName>> & {
  boundKey?: AnyKey;
  value?: AnyKey;
  form?: string;
};
export type LabelProperties = Partial<Pick<EnumLabelElement, SourceName | 'show'>> & { boundKey?: AnyKey };
export type SourceProperties = Partial<Pick<EnumSourceElement, SourceName | 'name'>>;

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
