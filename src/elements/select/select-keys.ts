import { convertKey } from '../../core/keys.js';
import type { Key, KeyType } from '../../core/types.js';
import { ADDED, placeholderIn } from '../options/children.js';

import { keyTextOf, type SelectRows } from './select-rows.js';

/** The text of each key, or its row key, and its label if the select has one. */
export type HeldKeys = [text: string, label: string | undefined][];

/** Not `selectedOptions`, which Firefox and the DOMs of unit tests do not always keep current. */
const selectedIn = (select: HTMLSelectElement): HTMLOptionElement[] =>
  select.multiple
    ? [...select.querySelectorAll('option')].filter((option) => option.selected)
    : [select.options[select.selectedIndex] ?? []].flat();

const isAdded = (option: Element): boolean => option.hasAttribute(ADDED);

function labelOf(option: HTMLOptionElement): string | undefined {
  const label = option.label || option.text;
  return isAdded(option) && label === option.value ? undefined : label;
}

/** Reads and writes the keys that a real `<select>` holds. For a key that has no option, it adds one. */
export class SelectKeys {
  #select: HTMLSelectElement;
  #rows: SelectRows;
  #keyType?: KeyType;

  constructor(select: HTMLSelectElement, rows: SelectRows, keyType?: KeyType) {
    this.#rows = rows;
    this.#select = select;
    this.#keyType = keyType;
  }

  read(): HeldKeys {
    return selectedIn(this.#select)
      .filter((option) => option.value || option !== placeholderIn(this.#select))
      .map((option) => [this.#rows.rowKeyOf(option) ?? this.#textOf(option.value), labelOf(option)]);
  }

  selectedAddedOptions(): HTMLOptionElement[] {
    return selectedIn(this.#select).filter(isAdded);
  }

  /** Whether an option that was added for a key is still there. A morph may have made it one of the page's own. */
  hasAdded(option: HTMLOptionElement): boolean {
    return isAdded(option) && this.#select.contains(option);
  }

  /** Whether the page has selected some other key. The first option, which a browser falls back on, is no choice. */
  hasChoiceOtherThan(keys: readonly Key[]): boolean {
    const select = this.#select;
    const texts = new Set(['', ...keys.map((key) => this.#textOf(key))]);
    const fallback = select.multiple ? null : select.querySelector('option:not([disabled], [disabled] > *)');
    const isChosen = (option: HTMLOptionElement): boolean => option !== fallback || option.hasAttribute('selected');
    return selectedIn(select).some((option) => isChosen(option) && !texts.has(this.#textOf(option.value)));
  }

  /**
   * Selects these keys and no others. Options that were added for other keys go. The user picks rows, so `byRow` tells
   * options with one value apart. The program's key leaves whichever of them is selected.
   */
  write(keys: readonly Key[], labels: readonly string[], byRow = false): void {
    const select = this.#select;
    const wanted = this.#optionsFor(keys, labels, byRow);
    for (const option of this.#all()) {
      if (wanted.has(option)) continue;
      if (isAdded(option) && !option.hasAttribute('selected')) option.remove();
      else if (select.multiple && option.selected) option.selected = false;
    }
    for (const option of wanted) if (!option.selected) option.selected = true;
    if (!wanted.size && select.selectedIndex >= 0) select.selectedIndex = -1;
  }

  /** Makes these the keys that a reset goes back to. Returns false if they were already. */
  setDefault(keys: readonly Key[]): boolean {
    const wanted = this.#optionsFor(keys, [], true);
    const wrong = this.#all().filter((option) => option.hasAttribute('selected') !== wanted.has(option));
    for (const option of wrong) option.toggleAttribute('selected');
    return wrong.length > 0;
  }

  /** A reset falls back on the first option, which must not be one that was added for a key. */
  removeAddedOptions(): void {
    for (const option of this.#select.querySelectorAll(`[${ADDED}]:not([selected])`)) option.remove();
  }

  /** An added option gives way to one of the page's own, once there is one for its key. */
  replaceAddedOptions(): void {
    const added = this.#select.querySelectorAll<HTMLOptionElement>(`[${ADDED}]`);
    if (!added.length) return;
    const own = this.#byText(this.#all().filter((option) => !isAdded(option)));
    const selected = selectedIn(this.#select);
    const replacementOf = (option: HTMLOptionElement): HTMLOptionElement | undefined =>
      isAdded(option) ? own.get(this.#textOf(option.value))?.[0] : undefined;
    for (const option of added) {
      const replacement = replacementOf(option);
      if (replacement && option.hasAttribute('selected')) replacement.toggleAttribute('selected', true);
      if (replacement) option.remove();
    }
    for (const option of selected) (replacementOf(option) ?? option).selected = true;
  }

  #all(): HTMLOptionElement[] {
    return [...this.#select.querySelectorAll('option')];
  }

  /** The text by which an option's value and a key are compared. As booleans, Razor's `True` and `true` have the same. */
  #textOf(key: Key): string {
    return String((this.#keyType && convertKey(key, this.#keyType)) ?? key);
  }

  #byText(options: HTMLOptionElement[]): Map<string, HTMLOptionElement[]> {
    const byText = new Map<string, HTMLOptionElement[]>();
    for (const option of options) {
      const text = this.#textOf(option.value);
      if (!byText.get(text)?.push(option)) byText.set(text, [option]);
    }
    return byText;
  }

  /** Adds those that are missing. For no key, a select of one has its placeholder. */
  #optionsFor(keys: readonly Key[], labels: readonly string[], byRow: boolean): Set<HTMLOptionElement> {
    const select = this.#select;
    const placeholder = placeholderIn(select);
    if (!keys.length) return new Set(placeholder && !select.multiple ? [placeholder] : []);
    const byText = this.#byText(this.#all().filter((option) => option !== placeholder));
    const optionsOf = (key: Key, index: number): HTMLOptionElement | HTMLOptionElement[] => {
      const text = this.#textOf(keyTextOf(key));
      const candidates = byText.get(text) ?? [];
      const selected = byRow ? [] : candidates.filter((option) => option.selected);
      const first = this.#rows.elementOf(key) ?? candidates[0] ?? (text === '' ? placeholder : undefined);
      return selected.length ? selected : (first ?? this.#add(keyTextOf(key), labels[index]));
    };
    return new Set(keys.flatMap(optionsOf));
  }

  #add(key: Key, label = String(key)): HTMLOptionElement {
    const option = Object.assign(this.#select.ownerDocument.createElement('option'), {
      value: String(key),
      textContent: label,
    });
    option.toggleAttribute(ADDED);
    return this.#select.appendChild(option);
  }
}
