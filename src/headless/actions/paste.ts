import { isPickable } from '../../core/option.js';
import { foldCase } from '../../core/text-index.js';
import type { EnumOption, Key } from '../../core/types.js';
import { maxKeys } from '../limits.js';
import { splitPasted } from '../pasted-list.js';
import type { Store } from '../store.js';
import { addOption } from './creation.js';
import { hide, search } from './list.js';
import { add } from './selection.js';

/** Finds an option as the converter parses it, or by its label among those that were loaded or created. */
function finderFor({ catalog }: Store): (text: string) => EnumOption | undefined {
  const others = [...catalog.created, ...(catalog.pages?.options ?? [])];
  const byLabel = new Map(others.map((option) => [foldCase(option.label), option]));
  return (text) => catalog.get(catalog.converter?.tryParse(text) ?? text) ?? byLabel.get(foldCase(text));
}

/** Picks all of a pasted list that it can, as one change. The rest is left as the query, and returned. */
export async function paste(store: Store, text: string): Promise<string[]> {
  const { config, catalog, facts, state } = store;
  if (store.locked) return [];
  const find = finderFor(store);
  const listIsWhole = !config.loading && !catalog.error && !catalog.converter?.settings.flags;
  const mayCreate = listIsWhole && (config.creatable ?? !!config.createOption);
  const seen = new Set<unknown>();
  const keys = new Set<Key>(state.selectedKeys);
  const rest: string[] = [];

  for (const item of splitPasted(text, find)) {
    const identity = find(item) ?? foldCase(item);
    if (seen.has(identity)) continue;
    seen.add(identity);
    const hasRoom = keys.size < maxKeys(config);
    let option = find(item);
    if (!option && mayCreate && hasRoom) {
      if (!facts.creating) store.update({ creating: true });
      option = await addOption(store, item);
    }
    if (option && keys.has(option.key)) continue;
    if (option && hasRoom && isPickable(option)) keys.add(option.key);
    else rest.push(item);
  }

  const { createError } = facts;
  facts.creating = false;
  add(store, [...keys].slice(state.selectedKeys.length));
  if (rest.length) search(store, rest.join(', '));
  else hide(store);
  store.update({ createError });
  return rest;
}
