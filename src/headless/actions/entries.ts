/** With `entrySeparators`, what is typed in a `multiple` picker is entered by a separator, and by leaving. */
import { exactMatch } from '../list/rows.js';
import type { Store } from '../state/store.js';
import { choose } from './choose.js';
import { create } from './creation.js';
import { awaitsTypedRow, holdPick } from './held-pick.js';
import { search } from './list.js';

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
  const { open, query, selectedKeys, selectedOptions } = store.state;
  if (!open || selectedKeys.length > countBefore || exactMatch(selectedOptions, text.trim())) return;
  store.update({ query: query ? text + separatorsOf(store)[0] + query : text });
}

/** Picks or creates what Enter would, but never unpicks. Returns whether there was a row for that. */
function enter(store: Store): boolean {
  if (store.facts.activatedBy === 'pointer') store.update({ active: 'best', activatedBy: 'rule' });
  const { activeIndex, visibleOptions, selectedKeys, selectedOptions, query, atLimit } = store.state;
  const option = visibleOptions[activeIndex];
  if (option ? selectedKeys.includes(option.key) : exactMatch(selectedOptions, query.trim())) return true;
  if (activeIndex < 0 || atLimit) return false;
  if (option) choose(store, activeIndex);
  else void createInTurn(store, query);
  return true;
}

/** Enters each text in turn, and leaves the last, or all from one that could not be entered, as the query. */
function enterAll(store: Store, texts: string[], separator: string): void {
  const [text, ...later] = texts as [string, ...string[]];
  if (later.length && !text.trim()) return enterAll(store, later, separator);
  search(store, text);
  if (!later.length) return;

  function goOn(): void {
    const wasEntered = enter(store);
    // The user may have left while the rows were awaited.
    if (!store.state.open) return;
    if (wasEntered) enterAll(store, later, separator);
    else store.update({ query: texts.filter(Boolean).join(separator) });
  }
  if (awaitsTypedRow(store)) holdPick(store, goOn);
  else goOn();
}

/** Takes the search box's text if it has a separator in it. Returns whether it did. */
export function endEntries(store: Store, text: string): boolean {
  const separators = separatorsOf(store);
  const separator = separators.find((separator) => text.includes(separator));
  if (!separator) return false;
  const texts = separators.reduce((texts, other) => texts.flatMap((text) => text.split(other)), [text]);
  enterAll(store, texts, separator);
  return true;
}

/** For the moment that the user leaves. A query from which a row has been chosen has served its purpose. */
export function endLastEntry(store: Store): void {
  if (!separatorsOf(store).length || !store.state.query.trim() || store.facts.anchor !== null) return;
  if (awaitsTypedRow(store)) holdPick(store, () => enter(store));
  else enter(store);
}
