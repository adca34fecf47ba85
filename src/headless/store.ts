import type { EnumError } from '../core/error.js';
import type { EnumOption, Key } from '../core/types.js';
import { bind } from './binding.js';
import { Catalog } from './catalog.js';
import { same } from './equality.js';
import { seek } from './keyboard.js';
import { memo } from './memo.js';
import { listedOptions, matchRows } from './rows.js';
import type { GivenKey, PickerConfig, PickerState } from './types.js';

/**
 * The active row is remembered by its key, so that it stays put when the list changes around it.
 * `bound` and `best` are rules for finding it, which also work for rows that have not arrived yet.
 */
export type Active = { key: Key } | 'bound' | 'best' | 'create' | 'none';

/** All that a picker remembers. Everything in `PickerState` is derived from this and the configuration. */
export interface Facts {
  key: GivenKey;
  open: boolean;
  /** `null` until the user types, so that an emptied box differs from an untouched one. */
  query: string | null;
  active: Active;
  activeTag: number;
  creating: boolean;
  createError: EnumError | null;
}

export const CLOSED = { open: false, query: null, active: 'none', activeTag: -1, createError: null } as const;

/** Holds a picker's facts, derives its state from them, and tells the listeners when that changes. */
export class Store {
  config: PickerConfig = {};
  facts: Facts = { ...CLOSED, key: null, creating: false };
  declare state: PickerState;
  readonly catalog = new Catalog(() => this.update());
  readonly listeners = new Set<() => void>();
  readonly listed = memo(listedOptions);

  #matches = memo(matchRows);
  /** Its further inputs are what the catalog's answers depend on, so that moving in the list rebinds nothing. */
  #bind = memo((key: GivenKey, config: PickerConfig, ..._catalog: unknown[]) =>
    bind(key, this.catalog, config, this.state),
  );

  update(changes?: Partial<Facts>): void {
    Object.assign(this.facts, changes);
    const old = this.state;
    const state = this.#derive();
    // Once there are rows, the bound one is found for good: later pages and changes must not move the list.
    if (this.facts.active === 'bound' && state.visibleOptions.length) {
      this.facts.active = state.visibleOptions[state.activeIndex] ?? 'none';
    }
    // Equal parts keep their identity, so that views can skip them.
    let changed = !old;
    for (const name in old) {
      const part = name as keyof PickerState;
      const equal = part === 'error' ? old.error?.message === state.error?.message : same(old[part], state[part]);
      if (equal) (state as Record<typeof part, unknown>)[part] = old[part];
      else changed = true;
    }
    if (!changed) return;
    this.state = state;
    for (const listener of [...this.listeners]) listener();
  }

  #derive(): PickerState {
    const { catalog, config, facts } = this;
    const { converter, pages, created } = catalog;
    const binding = this.#bind(facts.key, config, pages?.byKey, created, catalog.replies);
    const query = facts.query ?? '';
    const { rows, error } = pages
      ? this.#matches(pages.options, '')
      : this.#matches(this.listed(converter, created), query, config.filter);
    const creatable = (config.creatable ?? !!config.createOption) && !converter?.settings.flags;
    const awaited = !!config.loading || (!!pages?.loading && !pages.next);
    const hasMore = !!pages?.next;
    const text = query.trim();
    // Without `createOption` the text would be the key, so that must be free too.
    const isNew = (): boolean => !this.exactMatch(text, rows) && !!(config.createOption || !catalog.get(text));
    const canCreate = creatable && !!text && !awaited && !pages?.error && !catalog.error && isNew();

    const { active } = facts;
    const list = { visibleOptions: rows, canCreate };
    const indexOf = (key: Key | undefined): number => rows.findIndex((option) => option.key === key);
    const searchable = !!(config.searchable || creatable || (pages && config.loader?.searchable !== false));
    let activeIndex = -1;
    if (active === 'bound') {
      // A key that is not in the list leaves no row active, so that Tab cannot replace it unasked.
      if (binding.selectedKeys.length) activeIndex = indexOf(binding.selectedKeys[0]);
      else if (!searchable) activeIndex = seek(list, 0, 1);
    } else if (active !== 'none') {
      if (active === 'create' && canCreate) activeIndex = rows.length;
      if (typeof active === 'object') activeIndex = indexOf(active.key);
      // The best match, unless the rows are still those of the last query.
      if (activeIndex < 0 && text && !(pages && awaited)) activeIndex = seek(list, 0, 1);
    }

    return {
      ...binding,
      ...list,
      activeIndex,
      activeTag: facts.activeTag < binding.selectedLabels.length ? facts.activeTag : -1,
      open: facts.open,
      searchable,
      query,
      inputText: facts.query ?? (binding.multiple ? '' : (binding.selectedLabels[0] ?? '')),
      loading: awaited || facts.creating || catalog.resolving || !!pages?.loading,
      hasMore,
      partial: !!pages?.partial,
      total: hasMore ? (pages.total ?? -1) : rows.length,
      error: facts.createError ?? catalog.error ?? pages?.error ?? error ?? converter?.error ?? null,
    };
  }

  /** The option that has this label but for case, and so need not be created. */
  exactMatch(text: string, rows: readonly EnumOption[]): EnumOption | undefined {
    const wanted = text.trim().toLowerCase();
    return rows.find(({ label }) => label.toLowerCase() === wanted);
  }
}
