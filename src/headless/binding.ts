import { toBits } from '../core/flags.js';
import { convertKey } from '../core/keys.js';
import type { EnumOption, Key } from '../core/types.js';
import type { Catalog } from './catalog.js';
import type { BoundKey, GivenKey, PickerConfig } from './types.js';

/** A bound key as read against the list. */
export interface Binding {
  boundKey: BoundKey;
  selectedKeys: Key[];
  selectedOptions: EnumOption[];
  selectedLabels: string[];
  unknownKeys: Key[];
  multiple: boolean;
}

export const asArray = (key: GivenKey): readonly Key[] => (Array.isArray(key) ? key : key == null ? [] : [key as Key]);

export const isBits = (key: Key): boolean => toBits(key) !== undefined;

export const splitCommas = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

const byText = (keys: readonly Key[]): Map<string, Key> => new Map(keys.map((key) => [String(key), key]));

/** An attribute's text for several keys: a JSON array or a comma list. */
function splitKeys(text: string): Key[] {
  try {
    // Long integers are quoted first, since JSON would round them.
    if (text.trim().startsWith('['))
      return JSON.parse(
        text.replace(/"(?:[^"\\]|\\.)*"|(?<![\d.])(-?\d{16,})(?![\d.])/g, (all, long) => (long ? `"${long}"` : all)),
      );
  } catch {
    // Brackets can start an ordinary key.
  }
  return splitCommas(text);
}

/**
 * Derives everything about the selection from the key as it was given, which is the only selection state.
 * Text takes the type of its option's key, and keeps it (through `previous`) when the option goes.
 */
export function bind(
  given: GivenKey,
  catalog: Catalog,
  config: PickerConfig,
  previous?: Pick<Binding, 'boundKey'>,
): Binding {
  const { converter } = catalog;
  const { flags, keyType } = converter?.settings ?? config.settings ?? {};
  const many = config.multiple && !flags;
  const earlier = byText(asArray(previous?.boundKey));
  const typed = (key: Key): Key =>
    catalog.get(key)?.key ??
    (typeof key === 'string' ? (earlier.get(key) ?? (keyType && convertKey(key, keyType)) ?? key) : key);

  const items = many && typeof given === 'string' ? splitKeys(given) : asArray(given);
  const real = items.filter((key) => key != null && (key !== '' || catalog.get('') || earlier.has('')));
  const keys = [...byText(real.map(typed)).values()];
  const bits = flags && keys.length && keys.every(isBits) ? converter?.combine(keys) : undefined;
  const boundKey = many ? keys : (bits ?? keys[0] ?? null);
  const selectedKeys = bits !== undefined ? converter!.split(bits) : many ? keys : keys.slice(0, 1);

  catalog.track(selectedKeys);
  const options = selectedKeys.map((key) => catalog.get(key));
  const unknownKeys = selectedKeys.filter((key) => catalog.lacks(key));
  const showable = unknownKeys.length || options.some(Boolean) || (catalog.pages && !catalog.resolving);
  return {
    boundKey,
    selectedKeys,
    selectedOptions: options.filter((option) => !!option),
    selectedLabels: showable ? selectedKeys.map((key, index) => options[index]?.label ?? String(key)) : [],
    unknownKeys,
    multiple: !!(many || flags),
  };
}
