/** Every property of the elements, declared once. Accessors, attributes, framework props and the manifest derive from these. */
import type { EnumType } from '../../core/enum-types.js';
import type { Source } from '../../core/source.js';
import type { EnumOption, Field, KeyType, MemberChoice, Settings } from '../../core/types.js';
import type { CreateOption, Filter, GivenKey, Loader, SearchIn } from '../../headless/types.js';
import type { Fetch } from '../../sources/types.js';
import type { Messages } from '../language/messages.js';
import { accessor, callback, count, flag, text, value } from './kinds.js';

/** Where the options come from. The first source that is set wins. */
export const sourceProperties = {
  /** Any source; as text, JSON or the shorthand `S, M, L` or `8=Active, 23=On leave`. */
  options: value<Source | string>(),
  /** An enum: TypeScript's, an object of constants, an array of keys, or a library's schema. */
  enumType: value<EnumType>(),
  /** A name from `defineEnum` or `<enum-source>`. */
  enumName: text(),
  /** The URL of a JSON, CSV, TSV, OpenAPI or JSON Schema file, or a template for a paged search. */
  src: text(),
  /** With a template in `src`, the URL that finds a bound `{key}`, or several `{keys}`. */
  resolveSrc: text(),
  /** The encoding of the file at `src`, where neither it nor its server says. */
  encoding: text(),
  /** A list too large to send whole. */
  loader: callback<Loader>(),
  /** Stands in for the global `fetch`. */
  fetch: callback<Fetch>(),
};

/** How the options are read. Each is passed on as the converter's setting of the same name, but for `memberSettings`. */
export const settingProperties = {
  /** The rows' field that holds the key. */
  keyField: value<Field>(),
  /** The rows' field that holds the value. */
  valueField: value<Field>(),
  /** The rows' field that holds the label. */
  labelField: value<Field>(),
  /** The rows' field that holds the group. */
  groupField: value<Field>(),
  /** The rows' field that holds the description. */
  descriptionField: value<Field>(),
  /** The field that holds a group's rows. */
  childrenField: text(),
  /** The rows' field that holds an emoji, or at most two characters. */
  iconField: value<Field>(),
  /** The rows' field that holds a picture's URL. */
  imageField: value<Field>(),
  /** The rows' field that holds a CSS colour. */
  colorField: value<Field>(),
  /** Converts the keys to this type. */
  keyType: text<KeyType | ''>(),
  /** A label, or other fields, for members by name or key: the converter's `members`. As text, JSON. */
  memberSettings: value<Settings['members'] | string>(),
  /** Lists only these names or keys. */
  include: value<MemberChoice | string>(),
  /** Hides these names or keys. */
  exclude: value<MemberChoice | string>(),
  /** Orders the list by label, by key or by a comparator. */
  sort: value<Settings['sort']>(),
  /** Turns labels such as `OnLeave` into "On Leave". */
  humanize: flag(),
  /** Whether those are "On Leave", or "On leave". */
  labelCase: text<'title' | 'sentence' | ''>(),
  /** The keys are bits. */
  flags: flag(),
};

/** What every element has. */
export const listProperties = { ...sourceProperties, ...settingProperties };

/** What a form control has. */
export const fieldProperties = {
  ...listProperties,
  boundKey: accessor<GivenKey>(),
  value: accessor<GivenKey>(),
  form: accessor<string>(),
  /** The name of the form entry. */
  name: text(),
  /** The autofill hint, as on native controls. */
  autocomplete: text(),
  /** The form is invalid without a key. */
  required: flag(),
  /** Inert, and not submitted. */
  disabled: flag(),
  /** Focusable and submitted, but the user cannot change it. */
  readonly: flag(),
  /** Once the list has loaded, a key that is not selectable is invalid. It is still kept. */
  strict: flag(),
  /** With no key, it sends its name with an empty value, so that a server saves the clearing. */
  submitBlank: flag(),
  /** A visible label. */
  label: text(),
  /** A line under the control, which also describes it. */
  hint: text(),
  /** Shows why it is invalid under the control, once the user has changed it or tried to submit. */
  inlineError: flag(),
  /** Binds an array of keys. */
  multiple: flag(),
  /** Adds a clear button. */
  clearable: flag(),
  /** Replaces built-in strings. */
  messages: callback<Partial<Messages>>(),
};

/** What `optionTemplate` is told besides the option. */
export interface OptionContext {
  /** What the user has typed. */
  query: string;
  /** Whether the option is picked. */
  selected: boolean;
}

/** The picker's properties that need `enum-picker/extras`. A picker that has one of them loads that. */
export const extraProperties = {
  /** The id of a picker, select or input whose key decides this one's list. */
  dependsOn: text(),
  /** The rows' field that holds the key of the parent that each belongs to. */
  dependsOnField: text(),
  /** Milliseconds from the last key to a loader's request or to `query-change`. */
  searchDelay: count(),
  /** `popup` puts the search box at the top of the list. */
  searchPosition: text<'popup' | ''>(),
  /** The control never grows: tags that do not fit go behind "+N more". */
  singleLine: flag(),
  /** Characters that end an entry in a searchable `multiple`, as Enter does. With them, leaving ends one too. */
  entrySeparators: text(),
  /** Where the list opens, if there is room; `bottom-start` unless set. */
  listPlacement: text<'bottom-start' | 'bottom-end' | 'top-start' | 'top-end' | ''>(),
};

export const pickerProperties = {
  ...fieldProperties,
  ...extraProperties,
  open: accessor<boolean>(),
  /** What shows while there is no key. */
  placeholder: text(),
  /** Type to filter. */
  searchable: flag(),
  /** The fields to search: any of `label key value description group`. */
  searchIn: value<SearchIn>(),
  /** Nothing is listed, and a loader is not asked, until the query is this long. */
  minQueryLength: count(),
  /** The app searches, at `query-change`, and `options` are its results. */
  manualSearch: flag(),
  /** The app's options are on their way. */
  optionsLoading: flag(),
  /** In a `multiple`, picked rows are left out of the list. */
  hideSelected: flag(),
  /** The user can pick no more keys than this. */
  maxSelected: count(),
  /** The tags shown before "+N more"; 10 unless set. */
  maxTags: count(),
  /** Offers to add what was typed. */
  creatable: flag(),
  /** Enter moves on to the next field. */
  enterAdvances: flag(),
  /** Makes the option for typed text, perhaps by asking a server. */
  createOption: callback<CreateOption>(),
  /** Draws a row: text, a node or a Lit template. */
  optionTemplate: callback<(option: EnumOption, context: OptionContext) => unknown>(),
  /** Draws the picked option in the closed control, and each tag. */
  selectedTemplate: callback<(option: EnumOption) => unknown>(),
  /** Stands in for the built-in matching. */
  filter: callback<Filter>(),
};

export const choicesProperties = {
  ...fieldProperties,
  /** `segments` draws the options as one row of buttons. */
  appearance: text<'segments' | ''>(),
};

export type LabelPart = 'label' | 'short-label' | 'description' | 'value' | 'key';

export const labelProperties = {
  ...listProperties,
  boundKey: accessor<GivenKey>(),
  /** What to show of the option; by default its label. */
  show: text<LabelPart | ''>(),
  /** Draws each key as a pill, tinted with its colour. */
  badge: flag(),
};

export const namedSourceProperties = {
  ...listProperties,
  /** What `enum-name` calls this list. */
  name: text(),
};
