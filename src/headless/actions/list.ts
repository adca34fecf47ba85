/** The user's moves that leave the key alone: opening, closing, searching and moving. */
import { CLOSED, type Active, type Facts, type ActivatedBy } from '../state/facts.js';
import { toCount } from '../state/limits.js';
import type { Store } from '../state/store.js';

/** The next page is asked for when the active row is this near the end. */
const PRELOAD_ROWS = 5;
const DEFAULT_SEARCH_DELAY_MS = 200;

/** Asks a loader, if there is one, for the rows of a query that is long enough. */
export function askLoader(store: Store, query: string, typing = false): void {
  const { pages } = store.catalog;
  if (store.charactersNeeded(query)) pages?.stop();
  else pages?.search(query, typing ? (toCount(store.config.searchDelay) ?? DEFAULT_SEARCH_DELAY_MS) : 0);
}

/** Opens the list, or starts an open one afresh: for the query in `changes`, or else for none. */
export function showList(store: Store, changes: Partial<Facts> = {}): void {
  if (!store.facts.open) store.config.onOpening?.();
  if (store.locked) return;
  const typing = typeof changes.query === 'string';
  askLoader(store, changes.query ?? '', typing);
  store.update({ ...CLOSED, open: true, ...changes });
}

/** Closes the list. Unlike `close`, it lets an entry that is being created be picked when it comes. */
export function hideList(store: Store, changes?: Partial<Facts>): void {
  if (!store.config.alwaysListed) store.catalog.pages?.stop();
  store.update({ ...CLOSED, ...changes });
}

export function open(store: Store): void {
  if (!store.facts.open) showList(store, { active: 'bound' });
}

export function close(store: Store): void {
  hideList(store, { picksCreated: false });
}

export function search(store: Store, query: string, composing = false): void {
  showList(store, { query, composing, active: query.trim() ? 'best' : 'none' });
}

export function activate(store: Store, index: number, activatedBy: ActivatedBy = 'keyboard'): void {
  const { visibleOptions, canCreate, open } = store.state;
  if (!open) return;
  if (index >= visibleOptions.length - PRELOAD_ROWS) store.catalog.pages?.more();
  const addRow: Active = canCreate && index >= 0 ? 'create' : 'none';
  if (activatedBy === 'keyboard') store.facts.heldPick = null;
  store.update({ active: visibleOptions[index] ?? addRow, activatedBy, activeTag: -1 });
}

export function activateTag(store: Store, activeTag: number): void {
  store.update({ activeTag, active: activeTag < 0 ? store.facts.active : 'none' });
}

export function loadMore(store: Store): void {
  store.catalog.pages?.more();
  store.update();
}
