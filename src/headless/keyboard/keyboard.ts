import { choose, chooseRange } from '../actions/choose.js';
import { awaitsTypedRow, holdPick } from '../actions/held-pick.js';
import { activate, activateTag, close, loadMore, open, search } from '../actions/list.js';
import { clear, deselect, leave, selectAll } from '../actions/selection.js';
import { rowCount, nearestEnabledRow } from '../list/rows.js';
import { searchesInPopup } from '../state/derive.js';
import type { Store } from '../state/store.js';
import type { TypeAhead } from './type-ahead.js';
import type { KeyPress } from '../types.js';

const IME_KEY_CODE = 229;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const JUMPS: Record<string, number> = { End: Infinity, Home: -Infinity };
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** Whether the key belongs to an input method, and not to the picker. */
export const isComposing = (press: KeyPress): boolean => !!press.isComposing || press.keyCode === IME_KEY_CODE;

/** Activates the row `distance` away, stopping at the list's ends unless it may wrap. */
function move(store: Store, distance: number, wrap?: boolean): void {
  const { state } = store;
  const step = distance > 0 ? 1 : -1;
  const last = rowCount(state) - 1;
  const from = state.activeIndex < 0 && step < 0 ? last + 1 : state.activeIndex;
  const target = wrap ? from + distance : Math.max(0, Math.min(last, from + distance));
  let index = nearestEnabledRow(state, target, step);
  if (index < 0)
    index = wrap
      ? nearestEnabledRow(state, step > 0 ? 0 : last, step)
      : nearestEnabledRow(state, target, -step as 1 | -1);
  if (index >= 0) activate(store, index);
}

/** Moves, and picks the rows from the one that was active to the one that is. */
function extend(store: Store, distance: number): void {
  const from = store.state.activeIndex;
  move(store, distance);
  const to = store.state.activeIndex;
  if (to >= 0) chooseRange(store, from < 0 ? to : from, to);
}

/** Arrows walk the tags, and Backspace and Delete remove them, when there is no text for those keys to edit. */
function handleTagKey(store: Store, { key, repeat }: KeyPress): boolean {
  const { selectedKeys, selectedLabels, activeTag } = store.state;
  const count = selectedLabels.length;
  const onTag = activeTag >= 0;
  const removes = key === 'Backspace' || (onTag && (key === 'Delete' || key === 'Enter'));
  if (!count) return false;
  if (key === 'ArrowLeft') activateTag(store, onTag ? Math.max(0, activeTag - 1) : count - 1);
  else if (key === 'ArrowRight' && onTag) activateTag(store, activeTag + 1);
  else if (!removes || store.locked) return false;
  // A key that is held down to delete the text must not run on through the tags.
  else if (!repeat) {
    deselect(store, selectedKeys.at(activeTag)!);
    activateTag(store, Math.min(activeTag, count - 2));
  }
  return true;
}

/** Whether keys go to a search box. One in the popup is not there while that is closed. */
const hasSearchBox = (store: Store): boolean => store.state.searchable && (store.state.open || !searchesInPopup(store));

function handleClosed(store: Store, { key, altKey }: KeyPress): boolean {
  const searchable = hasSearchBox(store);
  const opens = searchable ? ['ArrowDown', 'ArrowUp'] : ['ArrowDown', 'ArrowUp', 'Enter', ' ', 'Home', 'End'];
  if (!opens.includes(key) || (altKey && !key.startsWith('Arrow'))) return false;
  open(store);
  if (searchable) {
    if (altKey) activate(store, -1);
    else if (store.state.activeIndex < 0) move(store, key === 'ArrowDown' ? 1 : -1);
  } else if (key === 'End') move(store, Infinity);
  else if (key === 'Home' || (key === 'ArrowUp' && !altKey)) move(store, -Infinity);
  return true;
}

function handleEnter(store: Store): void {
  const { multiple, activeIndex, visibleOptions, selectedKeys, loading, error, query } = store.state;
  const option = visibleOptions[activeIndex];
  const wasTypedFor = !!query && store.facts.activatedBy === 'rule';
  if (multiple && wasTypedFor && option && selectedKeys.includes(option.key)) return;
  if (activeIndex >= 0) choose(store, activeIndex);
  else if (awaitsTypedRow(store)) holdPick(store, () => handleEnter(store));
  else if (error) loadMore(store);
  else if (!loading || !query) leave(store);
}

/** With one key, leaving by the keyboard picks the row that the keyboard is on. */
function handleTab(store: Store): void {
  const { multiple, activeIndex } = store.state;
  if (!multiple && awaitsTypedRow(store)) holdPick(store, () => handleTab(store));
  else if (!multiple && activeIndex >= 0 && store.facts.activatedBy !== 'pointer') choose(store, activeIndex);
  leave(store);
}

function handleOpen(store: Store, { key, altKey, shiftKey }: KeyPress): boolean {
  const { searchable, multiple, hasMore } = store.state;
  const distance = STEPS[key] ?? (searchable ? undefined : JUMPS[key]);

  if (key === 'Escape') close(store);
  else if (key === 'Tab' || (key === 'ArrowUp' && altKey)) {
    handleTab(store);
    return key !== 'Tab';
  } else if (key === 'Enter' || (key === ' ' && !searchable)) handleEnter(store);
  else if (!distance) {
    if (searchable && CARET_KEYS.includes(key)) activate(store, -1);
    return false;
  } else if (shiftKey && multiple) extend(store, distance);
  else if (!altKey) move(store, distance, searchable && !hasMore && key.startsWith('Arrow'));
  return true;
}

function handleLetter(store: Store, letter: string, typeAhead: TypeAhead): void {
  if (store.state.searchable) return search(store, letter);
  const wasOpen = store.state.open;
  if (!wasOpen) typeAhead.reset();
  open(store);
  const { visibleOptions, activeIndex, selectedKeys } = store.state;
  // A picker with no key opens on its first row, which the first letter must still be able to match.
  const from = wasOpen || selectedKeys.length ? activeIndex : -1;
  const index = typeAhead.type(letter, visibleOptions, from, store.config.locale);
  if (index >= 0 || !wasOpen) activate(store, index);
}

/**
 * The WAI-ARIA select-only combobox pattern, and for a searchable picker the list-autocomplete one.
 * Returns whether the key was used.
 */
export function handleKey(store: Store, press: KeyPress, typeAhead: TypeAhead): boolean {
  const { key, altKey, ctrlKey, metaKey } = press;
  const { config } = store;
  const { open, multiple, query, selectedKeys, visibleOptions } = store.state;
  const searchable = hasSearchBox(store);
  if (config.disabled || isComposing(press)) return false;

  // Ctrl with Alt is AltGr, which types a letter.
  if (metaKey || (ctrlKey && !altKey)) {
    if (!multiple || !open || !(key === 'Enter' || (key === 'a' && !query))) return false;
    const picked = new Set(selectedKeys);
    selectAll(
      store,
      visibleOptions.some((option) => !option.disabled && !picked.has(option.key)),
    );
    return true;
  }

  if (multiple && !query && handleTagKey(store, press)) return true;
  if (config.readonly) return false;
  if (!searchable && config.clearable && (key === 'Backspace' || key === 'Delete')) {
    clear(store);
    return true;
  }
  if (!searchable && /^.$/u.test(key) && (key !== ' ' || (open && typeAhead.isTyping)) && (!altKey || ctrlKey)) {
    handleLetter(store, key, typeAhead);
    return true;
  }
  if (key !== 'Shift') typeAhead.reset();
  const dropsHeldPick = key === 'Escape' && !!store.facts.heldPick;
  return open || dropsHeldPick ? handleOpen(store, press) : handleClosed(store, press);
}
