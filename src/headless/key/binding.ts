import type { Converter } from '../../core/converter.js';
import { toConverter } from '../../core/create.js';
import { isBits } from '../../core/flags.js';
import { convertKey } from '../../core/keys.js';
import type { EnumOption, Key, Settings } from '../../core/types.js';
import type { Catalog } from '../list/catalog.js';
import type { BoundKey, GivenKey, PickerConfig } from '../types.js';
import { asArray, splitKeys } from './given-key.js';

/** A bound key as read against the list. Each member is described in `PickerState`. */
export interface Binding {
  boundKey: BoundKey;
  selectedKeys: Key[];
  selectedOptions: EnumOption[];
  selectedLabels: string[];
  unknownKeys: Key[];
  multiple: boolean;
}

type BindConfig = Pick<PickerConfig, 'multiple' | 'settings' | 'labels' | 'manualSearch' | 'loading'>;

/** The list's own settings, or while there is no list those that it will be read with. */
export const listSettings = (catalog: Catalog, config: BindConfig): Settings =>
  catalog.converter?.settings ?? config.settings ?? {};

/** What combines and splits these flags. Until the list has come, the keys themselves say whether they are bigints. */
export const flagsConverter = (catalog: Catalog, keys: readonly Key[]): Converter =>
  catalog.converter ?? toConverter(keys, { flags: true });

const byText = (keys: readonly Key[]): Map<string, Key> => new Map(keys.map((key) => [String(key), key]));

/** Each key that was given, once. Text takes the type of its option's key, or keeps the one that it had in `previous`. */
function typedKeys(items: readonly Key[], catalog: Catalog, { keyType }: Settings, previous?: BoundKey): Key[] {
  const keys = new Set<Key>();
  // Needed only for keys that have no option, and slow to make for many.
  let previousKeys: Map<string, Key> | undefined;

  function withoutOption(key: Key): Key | undefined {
    previousKeys ??= byText(asArray(previous));
    // Forms and frameworks write none as "", so that is a key only where an option has it.
    if (key === '' && !previousKeys.has('')) return undefined;
    return typeof key === 'string'
      ? ((keyType ? convertKey(key, keyType) : undefined) ?? previousKeys.get(key) ?? key)
      : key;
  }

  for (const item of items) {
    const key = item == null ? undefined : (catalog.get(item)?.key ?? withoutOption(item));
    if (key !== undefined) keys.add(key);
  }
  // Of keys that have no option, two of different types may have the same text.
  return [...(previousKeys ? byText([...keys]).values() : keys)];
}

/** Flags may be given as text, such as "Read, Execute". Each name that the list has becomes its bits. */
function parseFlags(item: Key, { converter }: Catalog): Key[] {
  if (typeof item !== 'string' || isBits(item)) return [item];
  const whole = converter?.tryParse(item);
  return whole === undefined ? splitKeys(item).map((name) => converter?.tryParse(name) ?? name) : [whole];
}

/**
 * Derives everything about the selection from the key as it was given, which is the only selection state.
 * It also tells the catalog which keys are bound, so that a loader is asked for their options.
 */
export function bind(given: GivenKey, catalog: Catalog, config: BindConfig, previous?: BoundKey): Binding {
  const settings = listSettings(catalog, config);
  const { flags } = settings;
  const isArray = !!config.multiple && !flags;
  const items = isArray && typeof given === 'string' ? splitKeys(given) : asArray(given);
  const keys = typedKeys(
    flags ? items.flatMap((item) => parseFlags(item, catalog)) : items,
    catalog,
    settings,
    previous,
  );

  let boundKey: BoundKey = isArray ? keys : (keys[0] ?? null);
  let selectedKeys = isArray ? keys : keys.slice(0, 1);
  if (flags && keys.length && keys.every(isBits)) {
    const converter = flagsConverter(catalog, keys);
    boundKey = converter.combine(keys);
    selectedKeys = converter.split(boundKey);
  } else if (flags && keys.length > 1) {
    // A name that the list lacks has no bit to add, so the key stays text, as .NET would write it.
    boundKey = items.join(', ');
    selectedKeys = keys;
  }

  function optionFromLabels(key: Key): EnumOption | undefined {
    const label = config.labels?.get(String(key));
    return label === undefined ? undefined : { key, value: key, label };
  }

  catalog.setBoundKeys(selectedKeys);
  const unknownKeys: Key[] = [];
  const options = selectedKeys.map((key) => {
    const option = catalog.get(key);
    if (!option && catalog.lacks(key)) unknownKeys.push(key);
    return option ?? optionFromLabels(key);
  });
  const selectedOptions = options.filter((option) => !!option);
  const expectsNoLabel = catalog.pages
    ? !catalog.resolving
    : config.manualSearch && (!config.loading || catalog.listed.length > 0);
  const listIsKnown = unknownKeys.length > 0 || selectedOptions.length > 0 || expectsNoLabel;
  return {
    boundKey,
    selectedKeys,
    selectedOptions,
    selectedLabels: listIsKnown ? selectedKeys.map((key, index) => options[index]?.label ?? String(key)) : [],
    unknownKeys,
    multiple: isArray || !!flags,
  };
}
