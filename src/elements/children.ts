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

const NONE: Children = { rows: [], selected: [], marked: [], selects: [], fallbackInputs: [] };

const valuesOf = (options: HTMLOptionElement[]): string[] => options.map((option) => option.value);

export function placeholderIn(parent: Element): HTMLOptionElement | undefined {
  const first = parent.querySelector<HTMLOptionElement>(`option:not([${ADDED}])`);
  return first?.value === '' && !first.closest('optgroup') ? first : undefined;
}

function toRow(option: HTMLOptionElement): object {
  const group = option.closest('optgroup');
  return {
    key: option.value,
    label: option.label || option.text,
    group: group?.getAttribute('label'),
    description: option.dataset.description,
    disabled: option.disabled || group?.disabled,
    hidden: option.hidden,
  };
}

/** Reads `<option>` and `<optgroup>` children as a `<select>` would, or those of the first `<select>` among them. */
export function readChildren(host: Element): Children {
  if (!host.firstElementChild) return NONE;
  const selects = [...host.querySelectorAll('select')];
  const parent = selects[0] ?? host;
  const all = [...parent.querySelectorAll<HTMLOptionElement>(`option:not([${ADDED}])`)];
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
