import {
  getCurrentScope,
  isReactive,
  isRef,
  onScopeDispose,
  shallowRef,
  toRaw,
  toValue,
  watchEffect,
  type MaybeRefOrGetter,
  type ShallowRef,
} from 'vue';
import type { EnumType } from '../../core/enum-types.js';
import type { Source } from '../../core/source.js';
import { createPicker, type KeyOfConfig, type TypedConfig } from '../../headless/picker.js';
import type { Picker, PickerConfig, PickerState } from '../../headless/types.js';
import { useIdIfAny } from './use-id.js';

/** A render gives the whole configuration, where `configure` takes changes: so what it left out is unset. The key stays. */
function replacing(previous: PickerConfig, current: PickerConfig): PickerConfig {
  const names = Object.keys(previous).filter((name) => name !== 'boundKey');
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...current };
}

/** A headless picker that follows `config`, and its state. Give a getter for anything that changes. */
export function usePicker<const S extends Source = Source, const E extends EnumType = never>(
  config: MaybeRefOrGetter<TypedConfig<S, E>>,
): { picker: Picker<KeyOfConfig<S, E>>; state: Readonly<ShallowRef<PickerState<KeyOfConfig<S, E>>>> };
export function usePicker(config: MaybeRefOrGetter<PickerConfig>): {
  picker: Picker;
  state: Readonly<ShallowRef<PickerState>>;
} {
  const id = useIdIfAny();
  const picker = createPicker(id ? { id } : {});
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

  if (getCurrentScope()) onScopeDispose(picker.destroy);
  return { picker, state };
}
