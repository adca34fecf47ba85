import type { ControlProps, ListProps, OptionProps, PickerConfig, PickerState } from './types.js';

export function controlProps(
  { open, activeIndex, searchable }: PickerState,
  { id, disabled, readonly, required }: PickerConfig,
): ControlProps {
  return {
    id: `${id}-control`,
    role: 'combobox',
    tabIndex: disabled ? undefined : 0,
    'aria-haspopup': 'listbox',
    'aria-expanded': open,
    'aria-controls': open ? `${id}-list` : undefined,
    'aria-activedescendant': activeIndex < 0 ? undefined : `${id}-${activeIndex}`,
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
    id: `${id}-${index}`,
    role: 'option',
    'aria-selected': selected,
    'aria-disabled': option?.disabled || (atLimit && !selected) || undefined,
    'aria-posinset': index + 1,
    'aria-setsize': total >= 0 && canCreate ? total + 1 : total,
  };
}
