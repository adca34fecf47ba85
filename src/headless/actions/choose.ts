import { isPickable } from '../../core/option.js';
import type { Store } from '../state/store.js';
import { create } from './creation.js';
import { activate, close } from './list.js';
import { selectKeys, deselect, select } from './selection.js';

/** What a click on a row does: picks it, toggles it or creates it. */
export function choose(store: Store, index: number): void {
  const { visibleOptions, selectedKeys, canCreate, multiple, query } = store.state;
  const option = visibleOptions[index];
  if (!option) {
    if (canCreate && index === visibleOptions.length) void create(store, query);
    return;
  }
  store.facts.anchor = option.key;
  if (multiple) activate(store, index, store.facts.activatedBy);
  if (!selectedKeys.includes(option.key)) select(store, option.key);
  else if (multiple) deselect(store, option.key);
  else close(store);
  // The row has gone from under the keyboard, which stays where it was. After a search the best match is next.
  if (multiple && store.state.activeIndex < 0 && !query)
    activate(store, Math.min(index, store.state.visibleOptions.length - 1), store.facts.activatedBy);
}

/** Picks the rows from one to another, in that order, as one change. */
export function chooseRange(store: Store, from: number, to: number): void {
  const range = store.state.visibleOptions.slice(Math.min(from, to), Math.max(from, to) + 1);
  if (to < from) range.reverse();
  selectKeys(
    store,
    range.filter(isPickable).map(({ key }) => key),
  );
}

/** What Shift and a click do: pick the rows from the one last chosen, or else from the last key's. */
export function chooseUpTo(store: Store, index: number): void {
  const { visibleOptions, selectedKeys, multiple } = store.state;
  const anchor = store.facts.anchor ?? selectedKeys.at(-1);
  const from = visibleOptions.findIndex(({ key }) => key === anchor);
  if (multiple && from >= 0 && visibleOptions[index]) chooseRange(store, from, index);
  else choose(store, index);
}
