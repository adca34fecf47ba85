import type { Store } from '../store.js';
import { create } from './creation.js';
import { activate, close } from './list.js';
import { deselect, select } from './selection.js';

/** What a click on a row does: picks it, toggles it or creates it. */
export function choose(store: Store, index: number): void {
  const { visibleOptions, selectedKeys, canCreate, multiple, query } = store.state;
  const option = visibleOptions[index];
  if (!option) {
    if (canCreate && index === visibleOptions.length) void create(store, query);
    return;
  }
  if (multiple) activate(store, index);
  if (!selectedKeys.includes(option.key)) select(store, option.key);
  else if (multiple) deselect(store, option.key);
  else close(store);
}
