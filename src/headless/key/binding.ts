import { isBits } from '../../core/flags.js';
import { convertKey } from '../../core/keys.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { Catalog } from '../list/catalog.js';
import { asArray, splitKeys } from './given-key.js';
import type { BoundKey, GivenKey, PickerConfig } from '../types.js';

/** A bound key as read against the list. */
export interface Binding {
  boundKey: BoundKey;
  selectedKeys: Key[];
  selectedOptions: EnumOption[];
  selectedLabels: string[];
  unknownKeys: Key[];
  multiple: boolean;
}

type BindConfig = Pick<PickerConfig, 'multiple' | 'settings' | 'labels'>;

const byText = (keys: readonly Key[]): Map<string, Key> => new Map(keys.map((key) => [String(key), key]));

/**
 * Derives everything about the selection from the key as it was given, which is the only selection state.
 * Text takes the type of its option's key, and keeps it (through `previous`) when the option goes.
 */
export function bind(given: GivenKey, catalog: Catalog, config: BindConfig, previous?: BoundKey): Binding {
  const { converter } = catalog;
  const only = config.multiple || converter?.settings.flags ? undefined : converter?.get(given as Key);
  if (!only) return bindAny(given, catalog, config, previous);
  // The usual case: one key, of a list that is at hand.
  const selectedKeys = [only.key];
  catalog.track(selectedKeys);
  return {
    boundKey: only.key,
    selectedKeys,
    selectedOptions: [only],
    selectedLabels: [only.label],
    unknownKeys: [],
    multiple: false,
  };
}

function bindAny(given: GivenKey, catalog: Catalog, config: BindConfig, previous?: BoundKey): Binding {
  const { converter } = catalog;
  const { flags, keyType } = converter?.settings ?? config.settings ?? {};
  const isArray = !!config.multiple && !flags;
  const earlier = byText(asArray(previous));

  function withType(key: Key): Key {
    const option = catalog.get(key);
    if (option) return option.key;
    if (typeof key !== 'string') return key;
    return (keyType ? convertKey(key, keyType) : undefined) ?? earlier.get(key) ?? key;
  }

  function standIn(key: Key): EnumOption | undefined {
    const label = config.labels?.get(String(key));
    return label === undefined ? undefined : { key, value: key, label };
  }

  // Forms and frameworks write none as "", so that is a key only where an option has it.
  const blankIsKey = !!catalog.get('') || earlier.has('');
  const items = isArray && typeof given === 'string' ? splitKeys(given) : asArray(given);
  const present = items.filter((key) => key != null && (key !== '' || blankIsKey));
  const keys = [...byText(present.map(withType)).values()];

  let boundKey: BoundKey = isArray ? keys : (keys[0] ?? null);
  let selectedKeys = isArray ? keys : keys.slice(0, 1);
  if (flags && converter && keys.length && keys.every(isBits)) {
    boundKey = converter.combine(keys);
    selectedKeys = converter.split(boundKey);
  }

  catalog.track(selectedKeys);
  const options = selectedKeys.map((key) => catalog.get(key) ?? standIn(key));
  const selectedOptions = options.filter((option) => !!option);
  const unknownKeys = selectedKeys.filter((key) => catalog.lacks(key));
  const listIsKnown = unknownKeys.length > 0 || selectedOptions.length > 0 || (!!catalog.pages && !catalog.resolving);
  return {
    boundKey,
    selectedKeys,
    selectedOptions,
    selectedLabels: listIsKnown ? selectedKeys.map((key, index) => options[index]?.label ?? String(key)) : [],
    unknownKeys,
    multiple: isArray || !!flags,
  };
}
