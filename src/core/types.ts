/** What an application stores. Only `null` means none: `0`, `false` and `""` are keys. */
export type Key = string | number | bigint | boolean;

export type KeyType = 'string' | 'number' | 'bigint' | 'boolean';

export interface EnumOption<K extends Key = Key, V = unknown> {
  key: K;
  /** What programs call it: an enum member's name, or any payload. */
  value: V;
  /** What people read. */
  label: string;
  shortLabel?: string;
  description?: string;
  group?: string;
  /** An emoji, or at most two characters. */
  icon?: string;
  /** A picture's URL. */
  image?: string;
  /** A CSS colour. */
  color?: string;
  /** The entry to look for first in `translations`. */
  labelKey?: string;
  /** For files and wires; never translated. By default the value as text. */
  preferredText?: string;
  aliases?: readonly string[];
  /** Listed, but cannot be picked. */
  disabled?: boolean;
  /** Retired: not listed, but still converts, and still shows when bound. */
  hidden?: boolean;
  /** The caller's own row, untouched. */
  record?: unknown;
}

/** Texts by locale: `{ en: 'Open', de: 'Offen' }`. */
export type LabelMap = Readonly<Record<string, string>>;

/** What `members` may change about one option: anything but its key. */
export type MemberSettings = Partial<Omit<EnumOption, 'key' | 'label'>> & { label?: string | LabelMap };

/** Members are named by their values where those are text; otherwise any label may name one. */
export type NameOf<V> = [V] extends [string] ? V : string;

/** A field's name, a dotted path to it, or a function of the row. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- rows of unknown shape must stay easy to read
export type Field<Row = any> = string | ((row: Row) => unknown);

/** Members by name or key, or a test for them. */
export type MemberChoice<K extends Key = Key, V = unknown, Name = string> =
  readonly (K | Name)[] | ((option: EnumOption<K, V>) => unknown);

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for Field
export interface Settings<K extends Key = Key, V = unknown, Name extends string = string, Row = any> {
  keyField?: Field<Row>;
  valueField?: Field<Row>;
  labelField?: Field<Row>;
  groupField?: Field<Row>;
  descriptionField?: Field<Row>;
  /** The field that holds a group's rows, for groups that have a key, or whose array has an unusual name. */
  childrenField?: string;
  /** Unset, no icon is read from a row. The same goes for `imageField` and `colorField`. */
  iconField?: Field<Row>;
  imageField?: Field<Row>;
  colorField?: Field<Row>;
  /** Converts every key, or fails naming the row. */
  keyType?: KeyType;
  /** Treats `""` as an empty cell, not as a key or a label. The CSV reader sets it. */
  skipBlankKeys?: boolean;
  /** Turns `OnLeave` into "On Leave". On by default for enums only. */
  humanize?: boolean;
  /** Whether a humanised label is "On Leave", as it is unless set, or "On leave". */
  labelCase?: 'title' | 'sentence';
  /** Words a label that would be made from a name; return nothing to pass. */
  nameToLabel?: (name: string) => string | null | undefined;
  /** A label, or other fields, for members by name or key. */
  members?: { readonly [Member in Name | `${K}`]?: string | MemberSettings };
  /** Lists only these; the rest are hidden. */
  include?: MemberChoice<K, V, Name>;
  /** Hides these. */
  exclude?: MemberChoice<K, V, Name>;
  sort?: 'label' | 'key' | ((a: EnumOption<K, V>, b: EnumOption<K, V>) => number);
  locale?: string;
  /** Labels by locale, then by `labelKey`, `EnumName_Member` or `Member`. */
  translations?: Readonly<Record<string, LabelMap>>;
  /** Asked first for every label; return nothing to pass. */
  translateLabel?: (option: EnumOption<K, V>, locale: string | undefined) => string | null | undefined;
  /** Names the list in errors and in `translations`. */
  enumName?: string;
  /** The keys are bits. */
  flags?: boolean;
  /** What `toValue` returns for an unknown key. */
  defaultValue?: unknown;
  /** @internal The labels may come from a schema's titles or extensions, in place of the names. */
  describedBySchema?: boolean;
  /** @internal The source is read as `fromEnum` reads it. */
  isEnumType?: boolean;
}

/** One option as its source has it. */
export type Row = Record<string | symbol, unknown>;
