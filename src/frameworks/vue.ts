import {
  isReactive,
  isRef,
  onScopeDispose,
  shallowRef,
  toRaw,
  toValue,
  useId,
  watchEffect,
  getCurrentInstance,
  type DefineComponent,
  type HTMLAttributes,
  type MaybeRefOrGetter,
  type ShallowRef,
} from 'vue';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { KeyOf, NotStringEnum } from '../core/inference.js';
import type { Source } from '../core/source.js';
import { createPicker } from '../headless/picker.js';
import type { BoundKey, Picker, PickerConfig, PickerState } from '../headless/types.js';
import '../index.js';
import type { LabelProperties, PickerProperties, SourceProperties } from './props.js';

interface OptionsListeners {
  onOptionsLoad?: (event: CustomEvent<Converter>) => void;
  onOptionsError?: (event: CustomEvent<EnumError>) => void;
}

interface PickerListeners extends OptionsListeners {
  modelValue?: PickerProperties['value'];
  onInput?: (event: CustomEvent<BoundKey>) => void;
  onChange?: (event: CustomEvent<BoundKey>) => void;
  onToggle?: (event: ToggleEvent) => void;
}

type Tag<Props> = DefineComponent<Props & Omit<HTMLAttributes, keyof Props>>;

declare module 'vue' {
  interface GlobalComponents {
    'enum-picker': Tag<PickerProperties & PickerListeners>;
    'enum-label': Tag<LabelProperties & OptionsListeners>;
    'enum-source': Tag<SourceProperties & OptionsListeners>;
  }
}

/** A render gives the whole configuration, where `configure` takes changes: so what it left out is unset. The key stays. */
function replacing(previous: PickerConfig, current: PickerConfig): PickerConfig {
  const names = Object.keys(previous).filter((name) => name !== 'boundKey');
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...current };
}

/** A headless picker that follows `config`, and its state. Give a getter for anything that changes. */
export function usePicker<const S extends Source = Source>(
  config: MaybeRefOrGetter<PickerConfig<KeyOf<S>> & { options?: (S & NotStringEnum<S>) | null }>,
): { picker: Picker<KeyOf<S>>; state: Readonly<ShallowRef<PickerState<KeyOf<S>>>> };
export function usePicker(config: MaybeRefOrGetter<PickerConfig>): {
  picker: Picker;
  state: Readonly<ShallowRef<PickerState>>;
} {
  const picker = createPicker(getCurrentInstance() ? { id: useId() } : {});
  const state = shallowRef(picker.getState());
  picker.subscribe(() => (state.value = picker.getState()));

  /** Counts the user's changes, so that one that the owner of `boundKey` refused is undone. */
  const changes = shallowRef(0);
  let previous: PickerConfig = {};
  watchEffect(() => {
    const { options, onChange, ...rest } = toValue(config);
    if (typeof config === 'function' || isRef(config) || isReactive(config)) void changes.value;
    picker.configure({
      ...replacing(previous, rest),
      // A copy is read afresh, and so makes this effect depend on every row.
      options: Array.isArray(options) ? [...options] : toRaw(options),
      onChange(key) {
        changes.value++;
        onChange?.(key);
      },
    });
    previous = rest;
  });

  onScopeDispose(picker.destroy, true);
  return { picker, state };
}
