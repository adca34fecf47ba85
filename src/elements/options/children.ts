import { convertKey } from '../../core/keys.js';
import type { Key, KeyType, Settings } from '../../core/types.js';

export interface Children {
  rows: object[];
  /** The text of a leading `<option value="">`. */
  placeholder?: string;
  /** The keys of the selected options. */
  selected: string[];
  /** The keys of those that have the `selected` attribute, the placeholder among them. */
  marked: string[];
  selects: HTMLSelectElement[];
  /** The hidden inputs that a server rendered, to send the key until the element takes over. */
  fallbackInputs: Element[];
}

/** Marks an option that a picker added to its select, which holds a key but is not part of the list. */
export const ADDED = 'data-enum-added';

/** Marks a child that a framework draws into a row or a tag. Nothing in it is the element's to read. */
export const SLOTTED = 'data-enum-slotted';

const OPTION = `option:not([${ADDED}],[${SLOTTED}] *)`;

const NONE: Children = { rows: [], selected: [], marked: [], selects: [], fallbackInputs: [] };

const valuesOf = (options: HTMLOptionElement[]): string[] => options.map((option) => option.value);

export function placeholderIn(parent: Element): HTMLOptionElement | undefined {
  const first = parent.querySelector<HTMLOptionElement>(OPTION);
  return first?.value === '' && !first.closest('optgroup') ? first : undefined;
}

const elements = new WeakMap<object, HTMLOptionElement>();

/** The `<option>` that a record was read from, if it was. */
export const elementOf = (record: unknown): HTMLOptionElement | undefined => elements.get(record as object);

function toRow(option: HTMLOptionElement): object {
  const group = option.closest('optgroup');
  const row = {
    key: option.value,
    label: option.label || option.text,
    group: group?.getAttribute('label'),
    description: option.getAttribute('data-description') ?? undefined,
    disabled: option.disabled || group?.disabled,
    hidden: option.hidden,
  };
  elements.set(row, option);
  return row;
}

const dataReaders = new Map<string, (row: object) => unknown>();

/** The settings for reading children, on which `icon-field="flag"` means the attribute `data-flag`. */
export function readingData(settings: Settings): Settings {
  const result = { ...settings };
  for (const setting of ['iconField', 'imageField', 'colorField'] as const) {
    const name = settings[setting];
    if (typeof name !== 'string') continue;
    // The same function each time, or the list would be read anew.
    if (!dataReaders.has(name)) dataReaders.set(name, (row) => elementOf(row)!.getAttribute(`data-${name}`));
    result[setting] = dataReaders.get(name);
  }
  return result;
}

/** Reads `<option>` and `<optgroup>` children as a `<select>` would, or those of the first `<select>` among them. */
export function readChildren(host: Element): Children {
  if (!host.firstElementChild) return NONE;
  const selects = [...host.querySelectorAll<HTMLSelectElement>(`select:not([${SLOTTED}] *)`)];
  const parent = selects[0] ?? host;
  const all = [...parent.querySelectorAll<HTMLOptionElement>(OPTION)];
  const placeholder = placeholderIn(parent);
  const options = placeholder ? all.slice(1) : all;
  return {
    rows: options.map(toRow),
    placeholder: placeholder?.text,
    selected: valuesOf(options.filter((option) => option.selected)),
    marked: valuesOf(all.filter((option) => option.hasAttribute('selected'))),
    selects,
    fallbackInputs: [...host.querySelectorAll('input[data-enum-fallback]')],
  };
}

/** The text by which an option's value and a key are compared. As booleans, Razor's `True` and `true` have the same. */
export const textAs = (key: Key, keyType: KeyType | undefined): string =>
  String((keyType && convertKey(key, keyType)) ?? key);

/** Whether one more option could change these keys, or their type. */
export function bearsOn({ selected, value }: HTMLOptionElement, keys: readonly Key[], settings: Settings): boolean {
  const text = textAs(value, settings.keyType);
  return selected || !value || !!settings.flags || keys.some((key) => String(key) === text);
}
