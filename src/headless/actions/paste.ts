import { isPickable } from '../../core/option.js';
import { buildIndex, foldCase } from '../../core/text-index.js';
import type { EnumOption, Key } from '../../core/types.js';
import { maxKeys } from '../state/limits.js';
import { splitPasted } from './pasted-list.js';
import { isCreatable } from '../state/derive.js';
import type { Store } from '../state/store.js';
import { addOption } from './creation.js';
import { hideList, search } from './list.js';
import { selectKeys } from './selection.js';

/** Finds an option by a label that no other has, since that is what people copy, or else as the converter parses. */
function finderFor({ catalog }: Store): (text: string) => EnumOption | undefined {
  const byLabel = buildIndex(catalog.listed, [({ label }) => [label], ({ label }) => [foldCase(label)]]);
  return (text) =>
    byLabel.get(text) ?? byLabel.get(foldCase(text)) ?? catalog.get(catalog.converter?.tryParse(text) ?? text);
}

/** Picks all of a pasted list that it can, as one change. The rest is left as the query, and returned. */
export async function paste(store: Store, text: string): Promise<string[]> {
  const { config, catalog, facts, state } = store;
  if (store.locked) return [];
  const find = finderFor(store);
  const mayCreate = isCreatable(store) && !config.loading && !catalog.error;
  const items = splitPasted(text, find);
  const shown = items.join(', ');
  const seen = new Set<unknown>();
  const keys = new Set<Key>(state.selectedKeys);
  const rest: string[] = [];
  let waited = false;

  for (const item of items) {
    let option = find(item);
    const identity = option ?? foldCase(item);
    if (seen.has(identity)) continue;
    seen.add(identity);
    const hasRoom = keys.size < maxKeys(config);
    if (!option && mayCreate && hasRoom) {
      if (!waited) store.update({ creating: true, picksCreated: true, open: true, query: shown });
      waited = true;
      option = await addOption(store, item);
      if (!facts.picksCreated) break;
    }
    if (option && keys.has(option.key)) continue;
    if (option && hasRoom && isPickable(option)) keys.add(option.key);
    else rest.push(item);
  }

  const { createError } = facts;
  if (waited) store.update({ creating: false });
  // While entries were being made, the form may have been reset, or the user may have left or typed on.
  if (waited && !facts.picksCreated) return [];
  selectKeys(store, [...keys].slice(state.selectedKeys.length));
  if (waited && facts.query !== shown) return rest;
  if (rest.length) search(store, rest.join(', '));
  else hideList(store);
  store.update({ createError });
  return rest;
}
