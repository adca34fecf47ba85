/** The user's changes to the key. */
import { same } from '../../core/equality.js';
import { isBits } from '../../core/flags.js';
import { isPickable } from '../../core/option.js';
import type { Key } from '../../core/types.js';
import { flagsConverter, listSettings } from '../key/binding.js';
import { copyOf } from '../key/given-key.js';
import { searchesInPopup } from '../state/derive.js';
import { maxKeys } from '../state/limits.js';
import type { Store } from '../state/store.js';
import type { BoundKey } from '../types.js';
import { hideList } from './list.js';

function toBoundKey(store: Store, keys: readonly Key[]): BoundKey {
  const { catalog, config, state } = store;
  if (listSettings(catalog, config).flags) {
    const bits = keys.filter(isBits);
    return flagsConverter(catalog, bits).combine(bits);
  }
  return state.multiple ? [...keys] : (keys[0] ?? null);
}

/** The one way in which the user changes the key. */
export function commit(store: Store, keys: readonly Key[], { closing = false } = {}): void {
  if (store.locked) return;
  const changed = !same(keys, store.state.selectedKeys);
  const key = toBoundKey(store, keys);
  if (changed) {
    store.facts.key = key;
    if (!store.state.multiple) store.facts.picksCreated = false;
    // A loader's results go when the search ends, so the new keys' options are taken from them first.
    store.catalog.setBoundKeys(keys);
  }
  if (closing) hideList(store);
  else store.update();
  if (changed) store.config.onChange?.(copyOf(key));
}

export function select(store: Store, key: Key): void {
  const { catalog, state } = store;
  const option = catalog.get(key);
  if (!option || !isPickable(option)) return;
  if (!state.multiple) return commit(store, [option.key], { closing: true });
  selectKeys(store, [option.key]);
}

/** The picked keys with these after them, as many as there is room for. */
function withKeys({ catalog: { converter }, config, state }: Store, keys: readonly Key[]): Key[] {
  const added = converter?.settings.flags ? keys.flatMap((key) => converter.split(key)) : keys;
  const most = Math.max(maxKeys(config), state.selectedKeys.length);
  return [...new Set([...state.selectedKeys, ...added])].slice(0, most);
}

/** Picks several keys as one change. */
export function selectKeys(store: Store, keys: readonly Key[]): void {
  commit(store, withKeys(store, keys));
}

export function deselect(store: Store, key: Key): void {
  const { selectedKeys } = store.state;
  const picked = selectedKeys.find((other) => String(other) === String(key));
  commit(
    store,
    selectedKeys.filter((other) => other !== picked),
  );
}

export function selectAll(store: Store, selected = true): void {
  const { multiple, selectedKeys } = store.state;
  if (!multiple || (selected && maxKeys(store.config) < Infinity)) return;
  const keys = new Set(selectedKeys);
  for (const { key } of store.matches.rows.filter(isPickable)) {
    if (selected) keys.add(key);
    else keys.delete(key);
  }
  commit(store, [...keys]);
}

export function clear(store: Store): void {
  commit(store, [], { closing: true });
}

/** Focus has left. Deleting the text and leaving is how a search box is cleared. */
export function leave(store: Store): void {
  store.config.onLeaving?.();
  const isTextDeleted = store.facts.query === '' && !store.state.multiple && !searchesInPopup(store);
  // The search goes on out of sight, for a pick that waits for it.
  if (store.facts.heldPick) store.update({ open: false });
  else if (isTextDeleted && store.config.clearable) clear(store);
  else hideList(store);
}
