import type { EnumRows, EnumType } from '../core/enum-types.js';
import type { KeyOf, NotStringEnum } from '../core/inference.js';
import type { Source } from '../core/source.js';
import { choose } from './actions/choose.js';
import { configure } from './actions/configure.js';
import { create } from './actions/creation.js';
import { endEntries, endLastEntry } from './actions/entries.js';
import { activate, activateTag, close, loadMore, open, search } from './actions/list.js';
import { clear, deselect, leave, select, selectAll } from './actions/selection.js';
import { controlProps, listProps, optionProps } from './aria.js';
import { handleKey } from './keyboard/keyboard.js';
import { matchRows } from './list/rows.js';
import { Store } from './state/store.js';
import { TypeAhead } from './keyboard/type-ahead.js';
import type { Picker, PickerConfig } from './types.js';

/** The keys of the `enumType` that a configuration has, or else of its `options`. */
export type KeyOfConfig<S, E> = [E] extends [never] ? KeyOf<S> : Source extends S ? KeyOf<EnumRows<E>> : KeyOf<S>;

/** A configuration from whose source the key's type is inferred. */
export type TypedConfig<S, E> = PickerConfig<KeyOfConfig<S, E>> & {
  options?: (S & NotStringEnum<S>) | null;
  enumType?: E | null;
};

let pickerCount = 0;

/** The public face of a store: each action, bound to it. */
export function pickerFor(store: Store, config?: PickerConfig): Picker {
  const typeAhead = new TypeAhead();
  configure(store, { id: `enum-picker-${++pickerCount}`, onLeaving: () => endLastEntry(store), ...config });

  const picker: Picker = {
    getState: () => store.state,
    subscribe(listener) {
      store.listeners.add(listener);
      return () => void store.listeners.delete(listener);
    },
    configure: (changes) => configure(store, changes),
    reload: () => configure(store, {}, true),
    getOption: (key) => store.catalog.get(key),

    select: (key) => select(store, key),
    deselect: (key) => deselect(store, key),
    selectAll: (selected) => selectAll(store, selected),
    clear: () => clear(store),
    create: (text) => create(store, text),
    choose: (index) => choose(store, index),

    open: () => open(store),
    close: () => close(store),
    blur: () => leave(store),
    search(text, input) {
      if (input?.isComposing || !endEntries(store, text)) search(store, text, input?.isComposing);
    },
    activate: (index) => activate(store, index),
    activateTag: (index) => activateTag(store, index),
    loadMore: () => loadMore(store),
    keydown: (press) => handleKey(store, press, typeAhead),

    getControlProps: () => controlProps(store.state, store.config),
    getListProps: () => listProps(store.state, store.config),
    getOptionProps: (index) => optionProps(store.state, store.config, index),
    destroy() {
      store.listeners.clear();
      close(store);
      store.catalog.stop();
    },
  };
  return picker;
}

/** A picker's state and behaviour, for any view to draw. */
export function createPicker<const S extends Source = Source, const E extends EnumType = never>(
  config?: TypedConfig<S, E>,
): Picker<KeyOfConfig<S, E>>;
export function createPicker(config?: PickerConfig): Picker {
  return pickerFor(new Store(matchRows), config);
}
