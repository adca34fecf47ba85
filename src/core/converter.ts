import { splitList } from './comma-list.js';
import { refuse, type EnumError } from './error.js';
import { fromBits, isBits, splitBits, toBits } from './flags.js';
import { isKey } from './keys.js';
import { isObject } from './objects.js';
import { buildOptionList, type OptionList } from './option-list.js';
import { isPickable, nameOf } from './option.js';
import { toSchema, type KeySchema } from './standard-schema.js';
import { buildIndex, foldCase, type TextIndex } from './text-index.js';
import type { EnumOption, Key, NameOf, Row, Settings } from './types.js';

export interface ParseSettings {
  /** True unless set. An exact match still comes first. */
  ignoreCase?: boolean;
}

/** The settings after which the keys or values may have other types. */
type Rekeying = 'keyField' | 'valueField' | 'keyType' | 'childrenField';

/** Registered, so that two copies of the library know each other's converters. */
const BRAND = Symbol.for('enum-picker.converter');

export const isConverter = (source: unknown): source is Converter => BRAND in Object(source);

/**
 * Converts between the keys, values and labels of one list. Immutable; made by `createConverter` or `fromEnum`.
 * `R`, the type of its rows, only reaches `recordOf`, and has no say in which converters can stand for each other.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- read through the type of `this`
export class Converter<K extends Key = Key, V = unknown, R = unknown> {
  /** The listed options, in order. */
  declare readonly options: readonly EnumOption<K, V>[];
  /** The same, with the hidden ones. */
  declare readonly allOptions: readonly EnumOption<K, V>[];
  /** The settings it was made with. */
  declare readonly settings: Readonly<Settings>;
  /** What `translateLabel` threw, if it did. Those labels fall back to the next in the chain. */
  declare readonly error: EnumError | undefined;
  /** @internal False when another locale would give the same options. */
  declare readonly dependsOnLocale: boolean;

  #rows: readonly Row[];
  #overrides: Settings['members'][];
  #list: OptionList;
  #byKey: OptionList['byKey'];
  #wide: boolean;
  #byLabel?: TextIndex;
  #byValue?: TextIndex;
  #byText?: TextIndex;
  #byFoldedText?: TextIndex;
  #schema?: KeySchema<K>;
  #compare?: Converter['compare'];

  /** @internal */
  constructor(
    rows: readonly Row[],
    settings: Settings,
    overrides: Settings['members'][] = settings.members ? [settings.members] : [],
  ) {
    this.#list = buildOptionList(rows, settings, overrides);
    const { all, byKey, error, dependsOnLocale } = this.#list;
    const options = all.some((option) => option.hidden) ? all.filter((option) => !option.hidden) : all;
    this.#rows = rows;
    this.#overrides = overrides;
    this.#byKey = byKey;
    this.#wide = !!settings.flags && all.some((option) => typeof option.key === 'bigint');
    Object.assign(this, { [BRAND]: true, options, allOptions: all, settings, error, dependsOnLocale });
    // Also keeps Vue from wrapping it in a proxy, through which private fields cannot be read.
    Object.freeze(this);
  }

  [Symbol.iterator](): IterableIterator<EnumOption<K, V>> {
    return this.options.values();
  }

  keys(): K[] {
    return this.options.map((option) => option.key);
  }

  values(): V[] {
    return this.options.map((option) => option.value);
  }

  labels(): string[] {
    return this.options.map((option) => option.label);
  }

  /** Labels by key. */
  toMap(): Map<K, string> {
    return new Map(this.options.map((option) => [option.key, option.label]));
  }

  /** The listed options, in the shape that other libraries' selects and grid filters take. */
  toSelectItems(): { value: K; label: string; disabled?: boolean }[] {
    return this.options.map(({ key, label, disabled }) => ({ value: key, label, ...(disabled && { disabled }) }));
  }

  /** Orders two keys as the list does, unknown keys and none last. It needs no `this`. */
  get compare(): (a: Key | null | undefined, b: Key | null | undefined) => number {
    if (!this.#compare) {
      const places = new Map<unknown, number>(this.allOptions.map((option, place) => [option, place]));
      const placeOf = (key: Key | null | undefined): number => places.get(this.get(key)) ?? places.size;
      this.#compare = (a, b) => placeOf(a) - placeOf(b);
    }
    return this.#compare;
  }

  /** The option for a key. Attributes and forms carry only text, so "8" also finds 8. */
  get(key: Key | null | undefined): EnumOption<K, V> | undefined {
    let option = this.#byKey.get(key);
    if (!option && isKey(key)) option = this.#byKey.get(this.#list.identify(key));
    return option as EnumOption<K, V> | undefined;
  }

  /** The caller's own row for a key. */
  recordOf<Row>(this: Converter<Key, unknown, Row>, key: Key | null | undefined): Row | undefined {
    return this.get(key)?.record as Row | undefined;
  }

  /** Whether an option has this key; with flags, also whether one has each of its bits. */
  has(key: unknown): key is K {
    return !!(this.get(key as Key) || this.#bitsOf(key)?.every((bit) => this.get(bit)));
  }

  /** Known, and neither hidden nor disabled: the test for a key that a user sent. */
  isSelectable(key: unknown): boolean {
    const option = this.get(key as Key);
    return option ? isPickable(option) : !!this.#bitsOf(key)?.every((bit) => isPickable(this.get(bit)));
  }

  /** The typed key, for a selectable key or its exact text. Anything else is refused, labels and retired members too. */
  validate(input: unknown): K {
    const text = isObject(input) ? typeof input : String(input);
    const key = this.isSelectable(input) ? (this.get(input as Key)?.key ?? this.combine([input as K])) : undefined;
    return key !== undefined && String(key) === text
      ? key
      : refuse('no-match', this.settings, `has no selectable option with the key "${text}".`, text);
  }

  /** `validate` as a Standard Schema. It is not the converter itself, whose `parse` some libraries would call instead. */
  get schema(): KeySchema<K> {
    return (this.#schema ??= toSchema((input) => this.validate(input)));
  }

  /** The label; the key as text if it is unknown; `""` for none. Never throws. */
  toLabel(key: K | null | undefined): string {
    return this.#byKey.get(key)?.label ?? this.#describe(key, (option) => option.label);
  }

  /** The exact reverse of `toLabel`. */
  fromLabel(label: string): K {
    this.#byLabel ??= buildIndex(this.allOptions, [
      (option) => [option.label],
      (option) => this.#list.labeller?.formerLabelsOf(option) ?? [],
    ]);
    return this.#keyOrRefuse(
      this.#match(label, (text) => this.#byLabel!.get(text)),
      label,
    );
  }

  toValue(key: K): V {
    const option = this.get(key);
    if (option) return option.value;
    return ('defaultValue' in this.settings ? this.settings.defaultValue : this.#keyOrRefuse(undefined, key)) as V;
  }

  /** The key whose value is this one, by identity. */
  fromValue(value: V): K {
    this.#byValue ??= buildIndex(this.allOptions, [(option) => [option.value]]);
    const option = this.#byValue.get(value);
    return this.#keyOrRefuse(option && option.key, value);
  }

  /** The key whose key text, preferred text, value, alias, label or short label this is, in that order. */
  parse(text: Key | null | undefined, settings?: ParseSettings): K {
    return (this.#byText?.get(text)?.key as K) ?? this.#keyOrRefuse(this.#parse(text, settings), text);
  }

  tryParse(text: Key | null | undefined, settings?: ParseSettings): K | undefined {
    return (this.#parse(text, settings) ?? undefined) as K;
  }

  /** Parses each item of an array or of a comma list. */
  parseList(list: string | readonly Key[] | null | undefined, settings?: ParseSettings): K[] {
    const items = Array.isArray(list)
      ? list
      : splitList(String(list ?? ''), (item) => this.#find(item, settings) !== undefined);
    return items.map((item) => this.parse(item, settings));
  }

  /** The text for files and wires, the same in every locale. Unknown keys and none are as for `toLabel`. */
  toText(key: K | null | undefined): string {
    return this.#describe(key, (option) => option.preferredText ?? nameOf(option));
  }

  /** The preferred text, the name and the aliases; nothing for an unknown key. */
  stringsOf(key: K): string[] {
    const option = this.get(key);
    return option ? [...new Set([this.toText(key), nameOf(option), ...(option.aliases ?? [])])] : [];
  }

  /** One key for each set bit, known or not. */
  split(key: K): K[] {
    return splitBits(this.#toBits(key), this.#wide).map((bit) => fromBits(bit, this.#wide) as K);
  }

  combine(keys: readonly K[]): K {
    return fromBits(
      keys.reduce((bits, key) => bits | this.#toBits(key), 0n),
      this.#wide,
    ) as K;
  }

  /** A new converter over the same source. Each setting replaces the old one, except `members`, which adds to it. */
  with<SameK extends Key, SameV, SameR = unknown>(
    this: Converter<SameK, SameV, SameR>,
    settings: NoInfer<Omit<Settings<SameK, SameV, NameOf<SameV>>, Rekeying>>,
  ): Converter<SameK, SameV, SameR>;
  with<SameK extends Key, SameV, SameR = unknown>(
    this: Converter<SameK, SameV, SameR>,
    settings: NoInfer<Settings<SameK, SameV, NameOf<SameV>>>,
  ): Converter<Key, unknown, SameR>;
  with(settings: Settings): Converter {
    const overrides = settings.members ? [...this.#overrides, settings.members] : this.#overrides;
    return new Converter(this.#rows, { ...this.settings, ...settings }, overrides);
  }

  #toBits(key: Key): bigint {
    return (
      toBits(key) ?? refuse('bad-key', this.settings, `has flags, and "${key}" is not an exact integer.`, String(key))
    );
  }

  #bitsOf(key: unknown): K[] | undefined {
    return this.settings.flags && isBits(key) ? this.split(key as K) : undefined;
  }

  #describe(key: K | null | undefined, textOf: (option: EnumOption) => string): string {
    const option = this.get(key);
    if (option) return textOf(option);
    const bits = this.#bitsOf(key);
    return bits && bits.length > 1 ? bits.map((bit) => this.#describe(bit, textOf)).join(', ') : String(key ?? '');
  }

  #find(text: string, settings?: ParseSettings): EnumOption | null | undefined {
    this.#byText ??= this.#indexTexts(String);
    const exact = this.#byText.get(text);
    if (exact !== undefined || settings?.ignoreCase === false) return exact;
    this.#byFoldedText ??= this.#indexTexts(foldCase);
    return this.#byFoldedText.get(foldCase(text));
  }

  #indexTexts(fold: (text: string) => string): TextIndex {
    const kinds: ((option: EnumOption) => unknown)[] = [
      (option) => option.key,
      (option) => option.preferredText,
      (option) => option.value,
      (option) => option.aliases,
      (option) => option.label,
      (option) => this.#list.untranslated.get(option),
      (option) => option.shortLabel,
      (option) => this.#list.labeller?.formerLabelsOf(option),
    ];
    return buildIndex(
      this.allOptions,
      kinds.map(
        (kind) => (option) =>
          [kind(option)]
            .flat()
            .filter(isKey)
            .map((text) => fold(String(text).trim())),
      ),
    );
  }

  #parse(text: unknown, settings?: ParseSettings): Key | null | undefined {
    return isKey(text) ? this.#match(String(text).trim(), (item) => this.#find(item, settings)) : undefined;
  }

  /** The key for a text, or with flags for a list of names and numbers; `null` if the text is ambiguous. */
  #match(text: string, find: (text: string) => EnumOption | null | undefined): Key | null | undefined {
    const option = find(text);
    if (option !== undefined || !this.settings.flags) return option && option.key;
    const keys = splitList(String(text), find).map((item) => find(item)?.key ?? toBits(item));
    return keys.length && !keys.includes(undefined) ? this.combine(keys as K[]) : undefined;
  }

  #keyOrRefuse(key: Key | null | undefined, input: unknown): K {
    if (key != null) return key as K;
    const text = String(input);
    return key === null
      ? refuse('ambiguous', this.settings, `has more than one option for "${text}".`, text)
      : refuse('no-match', this.settings, `has no option for "${text}".`, text);
  }
}
