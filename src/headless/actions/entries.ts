/** With `entrySeparators`, what is typed in a `multiple` picker is entered by a separator, and by leaving. */
import { exactMatch } from '../list/rows.js';
import type { Store } from '../state/store.js';
import { choose } from './choose.js';
import { create } from './creation.js';
import { awaitsTypedRow, holdPick } from './held-pick.js';
import { search, showList } from './list.js';

const separatorsOf = ({ config, state }: Store): string[] =>
  state.multiple && state.searchable ? [...(config.entrySeparators ?? '')] : [];

function nextUpdate({ listeners }: Store): Promise<void> {
  return new Promise((resolve) => {
    const listener = (): void => resolve(void listeners.delete(listener));
    listeners.add(listener);
  });
}

/** Creates an entry after those before it, while the user types on. If it cannot, its text goes back in the search box. */
async function createInTurn(store: Store, text: string): Promise<void> {
  const { facts } = store;
  while (facts.creating) {
    await nextUpdate(store);
    if (!facts.picksCreated) return;
  }
  const countBefore = store.state.selectedKeys.length;
  await create(store, text);
  const { open, inputText, selectedKeys, selectedOptions } = store.state;
  if (!open || selectedKeys.length > countBefore || exactMatch(selectedOptions, text)) return;
  store.update({ query: text, laterText: separatorsOf(store)[0] + inputText });
}

/**
 * The row that the typed text stands for, or -1. Unlike Enter, a separator is typed without a look at the list, so
 * where text can be added, "Java" is not taken for JavaScript. A user who has left gets no guess among several rows.
 */
function rowForText({ state, facts }: Store): number {
  const { activeIndex, visibleOptions, query, canCreate, open } = state;
  if (facts.activatedBy === 'keyboard') return activeIndex;
  const exact = exactMatch(visibleOptions, query);
  if (exact) return visibleOptions.indexOf(exact);
  if (canCreate) return visibleOptions.length;
  return open || visibleOptions.length === 1 ? activeIndex : -1;
}

/** Picks or creates an option for the query, and never unpicks one. Returns whether the query has been dealt with. */
function enter(store: Store): boolean {
  if (store.facts.activatedBy === 'pointer') store.update({ active: 'best', activatedBy: 'rule' });
  const { visibleOptions, selectedKeys, selectedOptions, query, atLimit } = store.state;
  if (!query.trim()) return true;
  const index = rowForText(store);
  const option = visibleOptions[index];
  if (option ? selectedKeys.includes(option.key) : exactMatch(selectedOptions, query)) return true;
  if (index < 0 || atLimit || option?.disabled) return false;
  if (option) choose(store, index);
  else void createInTurn(store, query);
  return true;
}

/** Enters the query once its rows have come, and goes on to the text after it. */
function enterAndGoOn(store: Store): void {
  if (awaitsTypedRow(store)) return holdPick(store, () => enterAndGoOn(store));
  const { open, laterText } = store.facts;
  const [separator, ...letters] = laterText;
  const rest = letters.join('');
  if (!enter(store) || !separator) return;
  store.update({ laterText: '' });
  if (endEntries(store, rest, open)) return;
  // A user who has left has ended the last entry too.
  if (open) search(store, rest);
  else if (rest) endEntries(store, rest + separator, open);
}

/** Takes the search box's text if it has a separator in it. Returns whether it did. */
export function endEntries(store: Store, text: string, open = true): boolean {
  const { facts } = store;
  const separators = separatorsOf(store);
  const separator = [...text].find((letter) => separators.includes(letter));
  if (!separator) return false;
  const query = text.slice(0, text.indexOf(separator));
  const laterText = text.slice(query.length);
  if (query !== facts.query) showList(store, { query, open, active: 'best' });
  // An entry that waits for its rows, or that has failed, is not tried again at each key.
  const hasBeenTried = !!facts.laterText;
  store.update({ laterText });
  if (!hasBeenTried) enterAndGoOn(store);
  return true;
}

/** For the moment that the user leaves. A query from which a row has been chosen has served its purpose. */
export function endLastEntry(store: Store): void {
  const { query, anchor, laterText } = store.facts;
  if (!separatorsOf(store).length || !query?.trim() || anchor !== null || laterText) return;
  store.update({ open: false });
  enterAndGoOn(store);
}
