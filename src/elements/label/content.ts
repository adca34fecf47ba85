import { nameOf } from '../../core/option.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { Binding } from '../../headless/key/binding.js';
import type { Catalog } from '../../headless/list/catalog.js';
import { asArray } from '../../headless/key/given-key.js';

/** What `show` takes from an option. An unknown key stands for itself, but has no description. */
function textOf(key: Key, option: EnumOption | undefined, show: string): Key | undefined {
  if (show === 'description') return option?.description;
  if (!option || show === 'key') return key;
  if (show === 'value') return nameOf(option);
  return show === 'short-label' ? (option.shortLabel ?? option.label) : option.label;
}

export interface LabelContent {
  text: string;
  option?: EnumOption;
}

/** A label has no `multiple`, so it goes by what it is given: an array, or JSON text that is not itself a key. */
export const isSeveralKeys = (key: unknown, catalog: Catalog): boolean =>
  Array.isArray(key) || (typeof key === 'string' && key.startsWith('[') && !catalog.get(key));

/** What an `<enum-label>` shows for each key. Until the list is known that is nothing, unless it has `failed`. */
export function labelContent(
  { boundKey, selectedKeys, selectedLabels }: Binding,
  catalog: Catalog,
  show: string,
  failed = false,
): LabelContent[] {
  // A combination of flags may have a name of its own.
  const showsAsOne = show === 'key' || (boundKey !== null && !Array.isArray(boundKey) && catalog.get(boundKey));
  if (!showsAsOne && !selectedLabels.length && !failed) return [];
  const content: LabelContent[] = [];
  for (const key of showsAsOne ? asArray(boundKey) : selectedKeys) {
    const option = catalog.get(key);
    const text = textOf(key, option, show);
    if (text !== undefined) content.push({ text: String(text), option });
  }
  return content;
}
