import type { Converter } from '../../core/converter.js';
import { toConverter } from '../../core/create.js';
import { comparatorFor } from '../../core/sort.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { BoundKey } from '../../headless/types.js';
import { optionElementOf } from '../options/children.js';

/** Joins a key to a count, in a row key. HTML cannot have it in a value. */
const SEPARATOR = '\0';

/** The text of the key that a row key stands for. */
export const keyTextOf = (rowKey: Key): string => String(rowKey).split(SEPARATOR)[0]!;

/** The options and groups of a select that a style sheet or a `style` attribute hides. */
export function hiddenByStyle(select: HTMLSelectElement): Set<Element> {
  const all = [...select.querySelectorAll('option, optgroup')];
  return new Set(all.filter((element) => getComputedStyle(element).display === 'none'));
}

/**
 * The rows of a wrapped select, where they differ from its converter's options: some may be hidden by style, and each
 * `<option>` is a row even if another has the same value. The headless picker tells rows apart by key, so it is given
 * such a repeat under a made-up **row key**. The program never sees one: `keyOf` and `optionOf` give the real thing.
 */
export class SelectRows {
  /** What the headless picker lists; nothing if the converter's own options will do. */
  readonly options?: readonly EnumOption[];

  /** The real options, by their row keys. */
  #repeats = new Map<Key, EnumOption>();
  #rowKeys = new Map<Element | undefined, string>();

  /** `records` are those that the converter was read from. Without them, repeats stay merged. */
  constructor(converter?: Converter, records?: readonly object[], hidden = new Set<Element>()) {
    if (!converter) return;
    const hasRepeats = !!records && records.length > converter.allOptions.length && !converter.settings.flags;
    if (!hasRepeats && !hidden.size) return;
    this.options = (hasRepeats ? this.#withRepeats(converter, records) : converter.allOptions).map((option) => {
      const element = optionElementOf(option.record)!;
      const isHidden = option.hidden || hidden.has(element) || hidden.has(element.parentElement!);
      return { ...option, key: this.#rowKeys.get(element) ?? option.key, hidden: isHidden };
    });
  }

  get hasRepeats(): boolean {
    return this.#repeats.size > 0;
  }

  /** The row key of an `<option>` that is a repeat. */
  rowKeyOf(element: HTMLOptionElement): string | undefined {
    return this.#rowKeys.get(element);
  }

  /** The `<option>` that a row key stands for. */
  elementOf(key: Key): HTMLOptionElement | undefined {
    return optionElementOf(this.#repeats.get(key)?.record);
  }

  /** A bound key with its row keys made real. */
  keyOf(boundKey: BoundKey): BoundKey {
    const realKey = (key: Key): Key => this.#repeats.get(key)?.key ?? key;
    if (Array.isArray(boundKey)) return [...new Set(boundKey.map(realKey))];
    return boundKey === null ? null : realKey(boundKey);
  }

  optionOf(option: EnumOption): EnumOption {
    return this.#repeats.get(option.key) ?? option;
  }

  #withRepeats({ allOptions, settings }: Converter, records: readonly object[]): EnumOption[] {
    const listed = new Map(allOptions.map((option) => [option.record, option]));
    const counts = new Map<Key, number>();
    const options = records.map((record) => {
      const first = listed.get(record);
      // The converter has made the labels of the repeats into aliases of the first, by which a search would find it.
      if (first && !first.aliases) return first;
      // A `keyType` would skip an empty value.
      const isBlank = optionElementOf(record)!.value === '';
      const option = toConverter([record], isBlank ? { ...settings, keyType: undefined } : settings).allOptions[0]!;
      if (first) return option;
      counts.set(option.key, (counts.get(option.key) ?? 0) + 1);
      const rowKey = `${option.key}${SEPARATOR}${counts.get(option.key)}`;
      this.#repeats.set(rowKey, option);
      this.#rowKeys.set(optionElementOf(record), rowKey);
      return option;
    });
    return settings.sort ? options.sort(comparatorFor(options, settings)) : options;
  }
}
