export interface Children {
  rows: object[];
  /** The text of a leading `<option value="">`. */
  placeholder?: string;
  /** The keys of the `selected` options. */
  selected: string[];
}

const NONE: Children = { rows: [], selected: [] };

/** Reads `<option>` and `<optgroup>` children as a `<select>` would. */
export function readChildren(host: Element): Children {
  if (!host.firstElementChild) return NONE;
  const options = [...host.querySelectorAll('option')];
  const hasPlaceholder = options[0]?.value === '' && !options[0].closest('optgroup');
  const placeholder = hasPlaceholder ? options.shift()!.text : undefined;
  const rows = options.map((option) => {
    const group = option.closest('optgroup');
    return {
      key: option.value,
      label: option.label,
      group: group?.label,
      description: option.dataset.description,
      disabled: option.disabled || group?.disabled,
      hidden: option.hidden,
    };
  });
  return { rows, placeholder, selected: options.filter((option) => option.selected).map((option) => option.value) };
}
