import type { Settings } from '../../core/types.js';

/** What an element's children say. */
export interface Children {
  /** One for each `<option>` but the placeholder. */
  rows: object[];
  /** The text of a leading `<option value="">`. */
  placeholder?: string;
  /** The `value` of every option. */
  values: string[];
  /** The values of those that are selected now, without the placeholder. */
  selected: string[];
  /** The values of those that have the `selected` attribute, with the placeholder. */
  defaultSelected: string[];
  selects: HTMLSelectElement[];
  /** The hidden inputs that a server rendered, to send the key until the element takes over. */
  fallbackInputs: Element[];
  /** Those that fill one of the picker's slots. Nothing in them is read. */
  slotted: Element[];
}

/** The attribute of an option that a picker added to its select, which holds a key but is not part of the list. */
export const ADDED = 'data-enum-added';

/** The attribute of a child that a framework draws into a row or a tag. The element reads nothing in it. */
export const SLOTTED = 'data-enum-slotted';

/** They take a wrapped select out of the accessibility tree and the tab order, and put it in the slot that is out of sight. */
export const HIDING_ATTRIBUTES: Record<string, string> = { 'aria-hidden': 'true', tabindex: '-1', slot: 'select' };

export const SLOT_NAMES = ['start', 'summary', 'header', 'footer', 'empty'] as const;

export type SlotName = (typeof SLOT_NAMES)[number];

export const isSlotName = (name: unknown): boolean => SLOT_NAMES.includes(name as SlotName);

const OPTION = `option:not([${ADDED}],[${SLOTTED}] *)`;

export const NO_CHILDREN: Children = {
  rows: [],
  values: [],
  selected: [],
  defaultSelected: [],
  selects: [],
  fallbackInputs: [],
  slotted: [],
};

const valuesOf = (options: HTMLOptionElement[]): string[] => options.map((option) => option.value);

const asPlaceholder = (first: HTMLOptionElement | null | undefined): HTMLOptionElement | undefined =>
  first?.value === '' && !first.closest('optgroup') ? first : undefined;

export const placeholderIn = (select: Element): HTMLOptionElement | undefined =>
  asPlaceholder(select.querySelector<HTMLOptionElement>(OPTION));

const optionElements = new WeakMap<object, HTMLOptionElement>();

/** The `<option>` that a record was read from, if it was. */
export const optionElementOf = (record: unknown): HTMLOptionElement | undefined => optionElements.get(record as object);

function toRow(option: HTMLOptionElement, hasGroups: boolean): object {
  const group = hasGroups ? option.closest('optgroup') : null;
  const row = {
    key: option.value,
    label: option.label || option.text,
    group: group?.getAttribute('label'),
    description: option.getAttribute('data-description') ?? undefined,
    disabled: option.disabled || group?.disabled,
    hidden: option.hidden || group?.hidden,
  };
  optionElements.set(row, option);
  return row;
}

/** The settings for reading children, on which `icon-field="flag"` means the attribute `data-flag`. */
export function withDataAttributes(settings: Settings): Settings {
  const result = { ...settings };
  for (const setting of ['iconField', 'imageField', 'colorField'] as const) {
    const name = settings[setting];
    if (typeof name === 'string') result[setting] = (row) => optionElementOf(row)!.getAttribute(`data-${name}`);
  }
  return result;
}

/** Reads `<option>` and `<optgroup>` children as a `<select>` would, or those of the first `<select>` among them. */
export function readChildren(host: Element): Children {
  if (!host.firstElementChild) return NO_CHILDREN;
  const slotted = [...host.querySelectorAll('[slot]')].filter(
    (child) => child.parentNode === host && isSlotName(child.getAttribute('slot')),
  );
  const find = <Found extends Element>(selector: string, parent = host): Found[] =>
    [...parent.querySelectorAll<Found>(selector)].filter((found) => !slotted.some((child) => child.contains(found)));
  const selects = find<HTMLSelectElement>(`select:not([${SLOTTED}] *)`);
  const all = find<HTMLOptionElement>(OPTION, selects[0]);
  const placeholder = asPlaceholder(all[0]);
  const options = placeholder ? all.slice(1) : all;
  const hasGroups = !!host.querySelector('optgroup');
  return {
    rows: options.map((option) => toRow(option, hasGroups)),
    placeholder: placeholder && (placeholder.label || placeholder.text),
    values: valuesOf(all),
    selected: valuesOf(options.filter((option) => option.selected)),
    defaultSelected: valuesOf(find(`${OPTION}[selected]`, selects[0])),
    selects,
    fallbackInputs: find('input[data-enum-fallback]'),
    slotted,
  };
}
