import { toConverter } from '../core/create.js';
import { toEnumError } from '../core/error.js';
import type { KeyOf, NotStringEnum } from '../core/inference.js';
import type { EnumOption, Key, Source } from '../core/types.js';
import { controlProps, listProps, optionProps } from './aria.js';
import { asArray, isBits } from './binding.js';
import { same } from './equality.js';
import { foldAhead } from './fold.js';
import { handleKey } from './keyboard.js';
import { CLOSED, Store, type Facts } from './store.js';
import { TypeAhead } from './type-ahead.js';
import type { BoundKey, Picker, PickerConfig } from './types.js';

/** The next page is asked for when the active row is this near the end. */
const PRELOAD_ROWS = 5;

let pickerCount = 0;

/** A picker's state and behaviour, for any view to draw. */
export function createPicker<const S extends Source = Source>(
  config?: PickerConfig<KeyOf<S>> & { options?: (S & NotStringEnum<S>) | null },
): Picker<KeyOf<S>>;
export function createPicker(initial?: PickerConfig): Picker {
  const store = new Store();
  const { catalog, facts } = store;
  const typeAhead = new TypeAhead();
  const defaultId = `enum-picker-${++pickerCount}`;
  const locked = (): boolean | undefined => store.config.disabled || store.config.readonly;
  /** The creation under way. Closing, or anything else that settles the key, drops it; leaving the field does not. */
  let creation: object | undefined;

  function configure(changes: PickerConfig = {}, fresh?: boolean): void {
    const config = (store.config = { id: defaultId, ...store.config, ...changes });
    const relisted = catalog.configure(config, fresh);
    if ('boundKey' in changes) {
      const key = Array.isArray(changes.boundKey) ? [...changes.boundKey] : changes.boundKey;
      if (!same(asArray(key), asArray(store.state?.boundKey))) creation = undefined;
      facts.key = key;
    }
    if (locked()) return picker.close();
    if (relisted && facts.open) catalog.pages?.search(facts.query ?? '');
    store.update();
  }

  /** The one way in which the user changes the key. */
  function commit(keys: readonly Key[], changes?: Partial<Facts>): void {
    if (locked()) return;
    const { multiple, selectedKeys } = store.state;
    const changed = !same(keys, selectedKeys);
    if (changed) {
      const { converter } = catalog;
      facts.key = converter?.settings.flags ? converter.combine(keys.filter(isBits)) : multiple ? keys : keys[0];
      // Before a search ends and takes the new keys' options with it.
      catalog.track(keys);
      if (!multiple) creation = undefined;
    }
    const key = (facts.key ?? null) as BoundKey;
    if (changes === CLOSED) catalog.pages?.stop();
    store.update(changes);
    if (changed) store.config.onChange?.(Array.isArray(key) ? [...key] : key);
  }

  function show(changes: Partial<Facts>, debounce?: boolean): void {
    if (locked()) return;
    const opening = !facts.open;
    catalog.pages?.search(changes.query ?? '', debounce);
    store.update({ ...CLOSED, open: true, ...changes });
    if (opening && store.state.searchable)
      foldAhead(store.listed(catalog.converter, catalog.created), () => facts.open);
  }

  function hide(): void {
    typeAhead.reset();
    catalog.pages?.stop();
    store.update(CLOSED);
  }

  /** A created row is read like the list's own rows, or else as a plain option. */
  function readCreated(row: object): EnumOption {
    const { keyType } = catalog.converter?.settings ?? store.config.settings ?? {};
    const plain = 'key' in row && 'label' in row;
    const [option] = toConverter(
      [row],
      plain ? { keyType } : (catalog.converter?.settings ?? store.config.settings),
    ).allOptions;
    if (!option) throw new Error('The new option has no key.');
    const { hidden, disabled } = catalog.get(option.key) ?? {};
    if (hidden || disabled) throw new Error(`"${option.label}" exists, but cannot be picked.`);
    return { ...option, hidden: false };
  }

  const picker: Picker = {
    getState: () => store.state,
    subscribe(listener) {
      store.listeners.add(listener);
      return () => void store.listeners.delete(listener);
    },
    configure: (changes) => configure(changes),
    getOption: (key) => catalog.get(key),

    select(key) {
      const option = catalog.get(key);
      if (!option || option.disabled || option.hidden) return;
      const { multiple, selectedKeys } = store.state;
      if (multiple)
        commit([
          ...new Set([
            ...selectedKeys,
            ...(catalog.converter?.settings.flags ? catalog.converter.split(key) : [option.key]),
          ]),
        ]);
      else commit([option.key], CLOSED);
    },
    deselect: (key) => commit(store.state.selectedKeys.filter((other) => String(other) !== String(key))),
    selectAll(selected = true) {
      const { multiple, selectedKeys, visibleOptions } = store.state;
      const keys = new Set(selectedKeys);
      for (const { key, disabled } of visibleOptions) if (!disabled) keys[selected ? 'add' : 'delete'](key);
      if (multiple) commit([...keys]);
    },
    clear: () => commit([], CLOSED),

    async create(typed) {
      const text = typed.trim();
      if (locked() || facts.creating || !text) return;
      const existing = store.exactMatch(
        text,
        catalog.pages?.options ?? store.listed(catalog.converter, catalog.created),
      );
      if (existing) return picker.select(existing.key);
      const mine = (creation = {});
      store.update({ creating: true, createError: null });
      let option;
      try {
        const { createOption } = store.config;
        const row = await (createOption ? createOption(text) : { key: text, label: text });
        if (row) catalog.created = [...catalog.created, (option = readCreated(row))];
      } catch (cause) {
        facts.createError = toEnumError(cause, 'create-failed');
      }
      store.update({ creating: false });
      if (!option || creation !== mine) return;
      picker.select(option.key);
      if (facts.query === typed) show({});
    },

    choose(index) {
      const { visibleOptions, selectedKeys, canCreate, multiple, query } = store.state;
      const option = visibleOptions[index];
      if (!option) return void (canCreate && index === visibleOptions.length && picker.create(query));
      const picked = selectedKeys.includes(option.key);
      if (!multiple) return picked ? picker.close() : picker.select(option.key);
      picker.activate(index);
      if (picked) picker.deselect(option.key);
      else picker.select(option.key);
    },
    open() {
      if (!facts.open) show({ active: 'bound' });
    },
    close() {
      creation = undefined;
      hide();
    },
    blur() {
      if (facts.query === '' && store.config.clearable && !store.state.multiple) picker.clear();
      else hide();
    },
    search: (query) => show({ query, active: query.trim() ? 'best' : 'none' }, true),
    activate(index) {
      const { visibleOptions, canCreate, open } = store.state;
      const option = visibleOptions[index];
      if (!open) return;
      if (index >= visibleOptions.length - PRELOAD_ROWS) catalog.pages?.more();
      store.update({
        active: option ? { key: option.key } : canCreate && index >= 0 ? 'create' : 'none',
        activeTag: -1,
      });
    },
    activateTag: (activeTag) => store.update({ activeTag, active: activeTag < 0 ? facts.active : 'none' }),
    loadMore() {
      catalog.pages?.more();
      store.update();
    },
    reload: () => configure({}, true),
    keydown: (press) => handleKey(picker, press, store.config, typeAhead),

    getControlProps: () => controlProps(store.state, store.config),
    getListProps: () => listProps(store.state, store.config),
    getOptionProps: (index) => optionProps(store.state, store.config, index),
    destroy() {
      store.listeners.clear();
      picker.close();
      catalog.stop();
    },
  };

  configure(initial);
  return picker;
}
