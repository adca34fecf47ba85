import { rowCount, seek } from './rows.js';
import type { TypeAhead } from './type-ahead.js';
import type { KeyPress, Picker, PickerConfig } from './types.js';

const PAGE_STEP = 10;
const IME_KEY_CODE = 229;

/** Whether the key belongs to an input method, and not to the picker. */
export const isComposing = (press: KeyPress): boolean => !!press.isComposing || press.keyCode === IME_KEY_CODE;

/** Activates the row `distance` away, stopping at the list's ends unless it may wrap. */
function move(picker: Picker, distance: number, wrap?: boolean): void {
  const state = picker.getState();
  const step = distance > 0 ? 1 : -1;
  const last = rowCount(state) - 1;
  const from = state.activeIndex < 0 && step < 0 ? last + 1 : state.activeIndex;
  const target = wrap ? from + distance : Math.max(0, Math.min(last, from + distance));
  let index = seek(state, target, step);
  if (index < 0) index = wrap ? seek(state, step > 0 ? 0 : last, step) : seek(state, target, -step as 1 | -1);
  if (index >= 0) picker.activate(index);
}

/** Arrows walk the tags, and Backspace and Delete remove them, when there is no text for those keys to edit. */
function handleTagKey(picker: Picker, key: string): boolean {
  const { selectedKeys, selectedLabels, activeTag } = picker.getState();
  const count = selectedLabels.length;
  const onTag = activeTag >= 0;
  if (!count) return false;
  if (key === 'ArrowLeft') picker.activateTag(onTag ? Math.max(0, activeTag - 1) : count - 1);
  else if (key === 'ArrowRight' && onTag) picker.activateTag(activeTag + 1);
  else if (key === 'Backspace' || (onTag && (key === 'Delete' || key === 'Enter'))) {
    picker.deselect(selectedKeys.at(activeTag)!);
    picker.activateTag(Math.min(activeTag, count - 2));
  } else return false;
  return true;
}

function handleClosed(picker: Picker, { key, altKey }: KeyPress): boolean {
  const { searchable } = picker.getState();
  const opens = searchable ? ['ArrowDown', 'ArrowUp'] : ['ArrowDown', 'ArrowUp', 'Enter', ' ', 'Home', 'End'];
  if (!opens.includes(key) || (altKey && !key.startsWith('Arrow'))) return false;
  picker.open();
  const { activeIndex } = picker.getState();
  if (searchable) {
    if (altKey) picker.activate(-1);
    else if (activeIndex < 0) move(picker, key === 'ArrowDown' ? 1 : -1);
  } else if (key === 'End') move(picker, Infinity);
  else if (key === 'Home' || (key === 'ArrowUp' && !altKey)) move(picker, -Infinity);
  return true;
}

function handleOpen(picker: Picker, { key, altKey }: KeyPress): boolean {
  const { searchable, multiple, activeIndex, visibleOptions, hasMore, loading, error, query } = picker.getState();
  const distances: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_STEP, PageUp: -PAGE_STEP };
  if (!searchable) Object.assign(distances, { End: Infinity, Home: -Infinity });

  if (key === 'Escape') picker.close();
  else if (key === 'Tab' || (key === 'ArrowUp' && altKey)) {
    if (!multiple && visibleOptions[activeIndex]) picker.choose(activeIndex);
    picker.blur();
    return key !== 'Tab';
  } else if (key === 'Enter' || (key === ' ' && !searchable)) {
    if (activeIndex >= 0) picker.choose(activeIndex);
    else if (error) picker.loadMore();
    else if (!loading || !query) picker.blur();
  } else if (key in distances) {
    if (!altKey) move(picker, distances[key]!, searchable && !hasMore && key.startsWith('Arrow'));
  } else return false;
  return true;
}

/**
 * The WAI-ARIA select-only combobox pattern, and for a searchable picker the list-autocomplete one.
 * Returns whether the key was used.
 */
export function handleKey(picker: Picker, press: KeyPress, config: PickerConfig, typeAhead: TypeAhead): boolean {
  const { key, altKey, ctrlKey, metaKey } = press;
  const { open, multiple, searchable, query, selectedKeys, visibleOptions } = picker.getState();
  if (config.disabled || config.readonly || isComposing(press)) return false;

  // Ctrl with Alt is AltGr, which types a letter.
  if (metaKey || (ctrlKey && !altKey)) {
    if (!multiple || !open || !(key === 'Enter' || (key === 'a' && !query))) return false;
    const picked = new Set(selectedKeys);
    picker.selectAll(visibleOptions.some((option) => !option.disabled && !picked.has(option.key)));
    return true;
  }

  if (multiple && !query && handleTagKey(picker, key)) return true;
  if (!searchable && config.clearable && (key === 'Backspace' || key === 'Delete')) {
    picker.clear();
    return true;
  }

  if (!searchable && /^.$/u.test(key) && (key !== ' ' || (open && typeAhead.underWay)) && (!altKey || ctrlKey)) {
    if (!open) typeAhead.reset();
    picker.open();
    const { visibleOptions: rows, activeIndex } = picker.getState();
    // A picker with no key opens on its first row, which the first letter must still be able to match.
    const index = typeAhead.type(key, rows, open || selectedKeys.length ? activeIndex : -1, config.locale);
    if (index >= 0 || !open) picker.activate(index);
    return true;
  }
  if (key !== 'Shift') typeAhead.reset();
  return open ? handleOpen(picker, press) : handleClosed(picker, press);
}
