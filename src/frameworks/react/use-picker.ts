import { useEffect, useId, useState, useSyncExternalStore } from 'react';
import type { EnumType } from '../../core/enum-types.js';
import type { Source } from '../../core/source.js';
import { previewRecords } from '../../headless/actions/configure.js';
import { pickerFor, type KeyOfConfig, type TypedConfig } from '../../headless/picker.js';
import { matchRows } from '../../headless/list/rows.js';
import { Store } from '../../headless/state/store.js';
import type { Picker, PickerConfig, PickerState } from '../../headless/types.js';
import { Assignments } from './assignments.js';
import { useLayoutEffect } from './layout-effect.js';

function start(config: PickerConfig): { store: Store; picker: Picker; assignments: Assignments } {
  // The loader waits for an effect, since a render must not start requests.
  const first = { ...config, loader: undefined, searchable: config.searchable || !!config.loader };
  const store = new Store(matchRows);
  const assignments = new Assignments();
  return { store, assignments, picker: pickerFor(store, assignments.take(first)) };
}

/** A headless picker that follows `config`, and its state. With `boundKey` it is controlled. A `loader` must keep its identity. */
export function usePicker<const S extends Source = Source, const E extends EnumType = never>(
  config: TypedConfig<S, E>,
): { picker: Picker<KeyOfConfig<S, E>>; state: PickerState<KeyOfConfig<S, E>> };
export function usePicker(given: PickerConfig): { picker: Picker; state: PickerState } {
  const config = { id: useId(), ...given };
  const [{ store, picker, assignments }] = useState(() => start(config));
  const state = useSyncExternalStore(picker.subscribe, picker.getState, picker.getState);
  if (assignments.isNew('options', config.options) || assignments.isNew('settings', config.settings)) {
    previewRecords(store, config);
  }

  useLayoutEffect(() => {
    const changes = assignments.take(config);
    // A key is put back by every render, so that a refused change is undone. One that is no longer given stays.
    if ('boundKey' in config) changes.boundKey = config.boundKey;
    else delete changes.boundKey;
    picker.configure(changes);
  });
  // Not a layout effect: those are also undone while Suspense hides the component.
  useEffect(() => picker.destroy, [picker]);
  return { picker, state };
}
