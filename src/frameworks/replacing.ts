import type { PickerConfig } from '../headless/types.js';

/** A render gives the whole configuration, where `configure` takes changes: so what it left out is unset. The key stays. */
export function replacing(previous: PickerConfig, current: PickerConfig): PickerConfig {
  const names = Object.keys(previous).filter((name) => name !== 'boundKey');
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...current };
}
