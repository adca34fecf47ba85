import { same } from '../../core/equality.js';
import { memo } from '../../core/memo.js';
import { bind } from '../key/binding.js';
import { Catalog } from '../list/catalog.js';
import { withoutKeys, type Matches, type matchRows } from '../list/rows.js';
import { sameError, sameOptions } from '../list/same-list.js';
import type { GivenKey, PickerConfig, PickerState } from '../types.js';
import { deriveState, isSearchable } from './derive.js';
import { initialFacts, type Facts } from './facts.js';
import { charactersNeeded } from './limits.js';

type Member = keyof PickerState;

const membersOf = (state: PickerState): Member[] => Object.keys(state) as Member[];

const isEqualIn = (member: Member, a: PickerState, b: PickerState): boolean =>
  member === 'error' ? sameError(a.error, b.error) : same(a[member], b[member]);

/** Whether two states differ in nothing but their options' values and records. */
const looksSame = (a: PickerState, b: PickerState): boolean =>
  membersOf(a).every((member) =>
    member === 'visibleOptions' || member === 'selectedOptions'
      ? sameOptions(a[member], b[member])
      : isEqualIn(member, a, b),
  );

/** Gives a state that is not yet published the old one's equal members, so that views can skip them by identity. */
function withUnchangedMembers(old: PickerState, next: PickerState): PickerState {
  for (const member of membersOf(old)) if (isEqualIn(member, old, next)) next[member as never] = old[member] as never;
  return next;
}

/**
 * The only place where a published state is changed. It swaps in options that differ only in their values and records.
 * A new state would cause a render, and a render that makes its rows anew would then never end.
 */
export function renewRecordsInPlace(
  state: PickerState,
  { visibleOptions, selectedOptions }: Pick<PickerState, 'visibleOptions' | 'selectedOptions'>,
): void {
  Object.assign(state, { visibleOptions });
  Object.assign(state.selectedOptions, selectedOptions);
}

/** Holds a picker's facts, derives its state from them, and tells the listeners when that changes. */
export class Store {
  config: PickerConfig = {};
  /** Replaced by `update`. */
  state: PickerState;
  readonly facts = initialFacts();
  readonly catalog = new Catalog(() => this.update());
  readonly listeners = new Set<() => void>();

  /** The rows that match the query, picked ones included. Replaced by `update`. */
  matches!: Matches;

  #match: typeof matchRows;
  #withoutKeys = memo(withoutKeys);
  /** The further arguments stand for the catalog's contents, so that moving in the list does not bind the key again. */
  #bind = memo((key: GivenKey, config: PickerConfig, ..._catalogContents: unknown[]) =>
    bind(key, this.catalog, config, this.state?.boundKey),
  );

  /** `match` is passed in, so that a picker with no search box does not bring the code that searches. */
  constructor(match: typeof matchRows) {
    this.#match = memo(match);
    this.state = this.#derive();
  }

  /** Whether the user can change nothing. */
  get locked(): boolean {
    return !!(this.config.disabled || this.config.readonly);
  }

  /** How many characters a query lacks before anything is listed for it. */
  charactersNeeded(query: string | null): number {
    return this.config.minQueryLength && isSearchable(this) ? charactersNeeded(this.config, query) : 0;
  }

  /** Changes some facts, if any are given, and publishes the state that follows. */
  update(changes?: Partial<Facts>): void {
    Object.assign(this.facts, changes);
    const next = this.#derive();
    // Once there are rows, the bound one is found for good: later pages and changes must not move the list.
    if (this.facts.active === 'bound' && next.visibleOptions.length) {
      this.facts.active = next.visibleOptions[next.activeIndex] ?? 'none';
    }
    if (looksSame(this.state, next)) return renewRecordsInPlace(this.state, next);
    this.state = withUnchangedMembers(this.state, next);
    for (const listener of [...this.listeners]) listener();
  }

  #derive(): PickerState {
    const { catalog, config, facts } = this;
    const binding = this.#bind(facts.key, config, catalog.pages?.byKey, catalog.revision);
    const charactersNeeded = this.charactersNeeded(facts.query);
    const found = charactersNeeded ? { rows: [] } : this.#findMatches();
    // What an input method shows on the way to 北京, such as "bei", is not yet what the user means.
    const keepsEarlierMatches = facts.composing && !found.rows.length && !charactersNeeded;
    const matches = keepsEarlierMatches ? this.matches : found;
    const hidesPicked = config.hideSelected && binding.multiple;
    const visibleOptions = hidesPicked ? this.#withoutKeys(matches.rows, binding.selectedKeys) : matches.rows;
    this.matches = matches;
    return deriveState({
      config,
      facts,
      catalog,
      binding,
      charactersNeeded,
      matches,
      visibleOptions,
      keepsEarlierMatches,
    });
  }

  #findMatches(): Matches {
    const { filter, searchIn, keepsOrder, manualSearch } = this.config;
    // A loader, or the app, has done the searching itself.
    const query = this.catalog.pages || manualSearch ? '' : (this.facts.query ?? '');
    if (keepsOrder && !query.trim()) return { rows: this.catalog.listed };
    return this.#match(this.catalog.listed, query, filter, searchIn);
  }
}
