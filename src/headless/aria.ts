import type { EnumOption, Key } from '../core/types.js';
import type { ControlProps, ListProps, OptionProps, PickerConfig, PickerState } from './types.js';

/** A key as part of an id, which may hold no white space. */
export const keyInId = (key: Key): string => String(key).replace(/[\s%]/g, encodeURIComponent);

/** A row's id goes by its key. By position, a screen reader would not hear that another row has taken the place. */
function rowId(id: string | undefined, option: EnumOption | undefined): string {
  return option ? `${id}-option-${keyInId(option.key)}` : `${id}-add`;
}

export function controlProps(
  { open, activeIndex, visibleOptions, searchable }: PickerState,
  { id, disabled, readonly, required }: PickerConfig,
): ControlProps {
  return {
    id: `${id}-control`,
    role: 'combobox',
    tabIndex: disabled ? undefined : 0,
    'aria-haspopup': 'listbox',
    'aria-expanded': open,
    'aria-controls': open ? `${id}-list` : undefined,
    'aria-activedescendant': activeIndex < 0 ? undefined : rowId(id, visibleOptions[activeIndex]),
    'aria-autocomplete': searchable ? 'list' : undefined,
    'aria-disabled': disabled || undefined,
    'aria-readonly': readonly || undefined,
    'aria-required': required || undefined,
  };
}

export function listProps({ multiple, loading }: PickerState, { id }: PickerConfig): ListProps {
  return {
    id: `${id}-list`,
    role: 'listbox',
    'aria-multiselectable': multiple || undefined,
    'aria-busy': loading || undefined,
  };
}

export function optionProps(
  { visibleOptions, selectedKeys, total, canCreate, atLimit }: PickerState,
  { id }: PickerConfig,
  index: number,
): OptionProps {
  const option = visibleOptions[index];
  const selected = !!option && selectedKeys.includes(option.key);
  return {
    id: rowId(id, option),
    role: 'option',
    'aria-selected': selected,
    'aria-disabled': option?.disabled || (atLimit && !selected) || undefined,
    'aria-posinset': index + 1,
    'aria-setsize': total >= 0 && canCreate ? total + 1 : total,
  };
}
