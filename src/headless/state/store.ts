import { same } from '../../core/equality.js';
import { memo } from '../../core/memo.js';
import { bind } from '../key/binding.js';
import { Catalog } from '../list/catalog.js';
import { initialFacts, type Facts } from './facts.js';
import { charactersNeeded } from './limits.js';
import { sameError, sameOptions } from '../list/same-list.js';
import type { Matches, matchRows } from '../list/rows.js';
import { deriveState, isSearchable } from './derive.js';
import type { GivenKey, PickerConfig, PickerState } from '../types.js';

type Part = keyof PickerState;
type OptionParts = Pick<PickerState, 'visibleOptions' | 'selectedOptions'>;

const partsOf = (state: PickerState): Part[] => Object.keys(state) as Part[];

function looksSame(old: PickerState, next: PickerState): boolean {
  return partsOf(old).every((part) => {
    if (part === 'visibleOptions' || part === 'selectedOptions') return sameOptions(old[part], next[part]);
    return part === 'error' ? sameError(old.error, next.error) : same(old[part], next[part]);
  });
}

/** Equal parts keep their identity, so that views can skip them. */
function keepEqualParts(old: PickerState, next: PickerState): PickerState {
  const isEqual = (part: Part): boolean =>
    part === 'error' ? sameError(old.error, next.error) : same(old[part], next[part]);
  return Object.assign(next, ...partsOf(old).map((part) => isEqual(part) && { [part]: old[part] }));
}

/** Holds a picker's facts, derives its state from them, and tells the listeners when that changes. */
export class Store {
  config: PickerConfig = {};
  readonly facts = initialFacts();
  readonly catalog = new Catalog(() => this.update());
  readonly listeners = new Set<() => void>();

  #state?: PickerState;
  #match: typeof matchRows;
  #matches?: Matches;
  /** Its further inputs are what the catalog's answers depend on, so that moving in the list rebinds nothing. */
  #bind = memo((key: GivenKey, config: PickerConfig, ..._catalog: unknown[]) =>
    bind(key, this.catalog, config, this.#state?.boundKey),
  );

  constructor(match: typeof matchRows) {
    this.#match = memo(match);
  }

  get state(): PickerState {
    return (this.#state ??= this.#derive());
  }

  /** Whether the user can change nothing. */
  get locked(): boolean {
    return !!(this.config.disabled || this.config.readonly);
  }

  /** How many characters a query lacks before anything is listed for it. */
  charactersNeeded(query: string | null): number {
    return this.config.minQueryLength && isSearchable(this) ? charactersNeeded(this.config, query) : 0;
  }

  update(changes?: Partial<Facts>): void {
    Object.assign(this.facts, changes);
    const old = this.#state;
    const next = this.#derive();
    // Once there are rows, the bound one is found for good: later pages and changes must not move the list.
    if (this.facts.active === 'bound' && next.visibleOptions.length) {
      this.facts.active = next.visibleOptions[next.activeIndex] ?? 'none';
    }
    if (old && looksSame(old, next)) return this.renewOptions(next);
    this.#state = old ? keepEqualParts(old, next) : next;
    for (const listener of [...this.listeners]) listener();
  }

  /**
   * Swaps in options that differ only in their values and records. It is done in place and no one is told, since a
   * new state would cause a render, and a render may make the rows anew.
   */
  renewOptions({ visibleOptions, selectedOptions }: OptionParts): void {
    Object.assign(this.state, { visibleOptions });
    Object.assign(this.state.selectedOptions, selectedOptions);
  }

  #derive(): PickerState {
    const { catalog, config, facts } = this;
    const { pages, created, answers, listed } = catalog;
    const binding = this.#bind(facts.key, config, pages?.byKey, created, answers);
    const needed = this.charactersNeeded(facts.query);
    const found = needed ? { rows: [] } : this.#find();
    // What an input method shows on the way to 北京, such as "bei", is not yet what the user means.
    const held = facts.composing && !found.rows.length && !needed ? this.#matches : undefined;
    this.#matches = held ?? found;
    return deriveState({ config, facts, catalog, binding, listed, needed, matches: this.#matches, held: !!held });
  }

  #find(): Matches {
    const { filter, searchIn } = this.config;
    return this.#match(this.catalog.listed, this.catalog.pages ? '' : (this.facts.query ?? ''), filter, searchIn);
  }
}
