/** The user's moves that leave the key alone: opening, closing, searching and moving. */
import { CLOSED, type Active, type Facts, type Reach } from '../state/facts.js';
import { foldAhead } from '../search/search-index.js';
import type { Store } from '../state/store.js';

/** The next page is asked for when the active row is this near the end. */
const PRELOAD_ROWS = 5;

/** Asks a loader, if there is one, for the rows of a query that is long enough. */
export function ask(store: Store, query: string, typing = false): void {
  const { pages } = store.catalog;
  if (store.charactersNeeded(query)) pages?.stop();
  else pages?.search(query, typing);
}

/** Shows the list as it is for a new query, or for none. */
export function show(store: Store, changes: Partial<Facts> = {}): void {
  if (store.locked) return;
  const { facts } = store;
  const opening = !facts.open;
  const typing = typeof changes.query === 'string';
  ask(store, changes.query ?? '', typing);
  store.update({ ...CLOSED, open: true, ...changes });
  if (opening && store.state.searchable) foldAhead(store.catalog.listed, () => facts.open);
}

export function hide(store: Store, changes?: Partial<Facts>): void {
  if (!store.config.alwaysListed) store.catalog.pages?.stop();
  store.update({ ...CLOSED, ...changes });
}

export function open(store: Store): void {
  if (!store.facts.open) show(store, { active: 'bound' });
}

export function close(store: Store): void {
  hide(store, { pickCreated: false });
}

export function search(store: Store, query: string, composing = false): void {
  show(store, { query, composing, active: query.trim() ? 'best' : 'none' });
}

export function activate(store: Store, index: number, reach: Reach = 'keyboard'): void {
  const { visibleOptions, canCreate, open } = store.state;
  if (!open) return;
  if (index >= visibleOptions.length - PRELOAD_ROWS) store.catalog.pages?.more();
  const addRow: Active = canCreate && index >= 0 ? 'create' : 'none';
  store.update({ active: visibleOptions[index] ?? addRow, reach, activeTag: -1 });
}

export function activateTag(store: Store, activeTag: number): void {
  store.update({ activeTag, active: activeTag < 0 ? store.facts.active : 'none' });
}

export function loadMore(store: Store): void {
  store.catalog.pages?.more();
  store.update();
}
