import type { Key } from '../../core/types.js';
import type { Binding } from '../key/binding.js';
import type { Catalog } from '../list/catalog.js';
import type { Facts } from './facts.js';
import { maxKeys } from './limits.js';
import { exactMatch, nearestEnabledRow, type Matches, type Rows } from '../list/rows.js';
import type { PickerConfig, PickerState } from '../types.js';

/** What a state is derived from. */
export interface Inputs {
  config: PickerConfig;
  facts: Facts;
  catalog: Catalog;
  binding: Binding;
  matches: Matches;
  /** The matches that are listed. */
  visibleOptions: Matches['rows'];
  /** Whether the matches are those of an earlier query, kept while an input method composes. */
  keepsEarlierMatches: boolean;
  charactersNeeded: number;
}

type Setup = Pick<Inputs, 'config' | 'catalog' | 'facts'>;

const typedText = ({ query }: Facts): string => query?.trim() ?? '';

/** Whether the rows are still those of the last query, since a loader or the app has yet to answer. */
function awaitsReply({ config, facts, catalog: { pages } }: Setup): boolean {
  if (pages) return pages.loading && !pages.next;
  return !!config.manualSearch && (config.loading || facts.answeredQuery !== typedText(facts));
}

/** Whether the rows for the query are still on their way: a reply, or the whole list. */
export const awaitsRows = (setup: Setup): boolean => !!setup.config.loading || awaitsReply(setup);

export const isCreatable = ({ config, catalog }: Setup): boolean =>
  (config.creatable ?? !!config.createOption) && !catalog.converter?.settings.flags;

const isAtLimit = ({ config, binding }: Inputs): boolean =>
  binding.multiple && binding.selectedKeys.length >= maxKeys(config);

export const searchesInPopup = ({ config }: Setup): boolean => config.searchPosition === 'popup';

export function isSearchable(inputs: Setup): boolean {
  const { config, catalog } = inputs;
  const loaderSearches = !!catalog.pages && config.loader?.searchable !== false;
  const isAsked = config.searchable || config.manualSearch || searchesInPopup(inputs);
  return isAsked || isCreatable(inputs) || loaderSearches;
}

function canCreate(inputs: Inputs): boolean {
  const { config, facts, catalog, matches, charactersNeeded } = inputs;
  const text = typedText(facts);
  if (!text || !isCreatable(inputs) || charactersNeeded || isAtLimit(inputs)) return false;
  // Only a list that has arrived can show that the text is new.
  if (awaitsRows(inputs) || catalog.error || catalog.pages?.error) return false;
  // Without `createOption` the text would be the key, so that must be free too.
  const keyIsTaken = !config.createOption && !!catalog.get(text);
  return !keyIsTaken && !exactMatch(config.searchIn ? catalog.listed : matches.rows, text);
}

/** The row that Enter picks after typing. With several keys Enter is for adding, so picked rows are passed over, unless one is just what was typed. */
function findBest({ config, facts, binding, matches, keepsEarlierMatches }: Inputs, rows: Rows): number {
  const { visibleOptions } = rows;
  if (keepsEarlierMatches) return nearestEnabledRow(rows, visibleOptions.length, 1);
  let index = nearestEnabledRow(rows, 0, 1);
  if (!binding.multiple || index < 0) return index;
  const picked = new Set<unknown>(binding.selectedKeys);
  const isPicked = (): boolean => picked.has(visibleOptions[index]?.key);
  const exact = (isPicked() || config.hideSelected) && exactMatch(matches.rows, typedText(facts));
  if (exact && !exact.disabled) return visibleOptions.indexOf(exact);
  while (isPicked()) index = nearestEnabledRow(rows, index + 1, 1);
  return index;
}

function findActiveIndex(inputs: Inputs, rows: Rows): number {
  const { facts, binding } = inputs;
  const { active } = facts;
  const indexOf = (key: Key): number => rows.visibleOptions.findIndex((option) => option.key === key);

  if (active === 'none') return -1;
  if (active === 'bound') {
    const [key] = binding.selectedKeys;
    // A key that is not in the list leaves no row active, so that Tab cannot replace it unasked.
    if (key !== undefined) return indexOf(key);
    return isSearchable(inputs) ? -1 : nearestEnabledRow(rows, 0, 1);
  }
  if (active === 'create' && rows.canCreate) return rows.visibleOptions.length;
  const index = typeof active === 'object' ? indexOf(active.key) : -1;
  if (index >= 0) return index;
  return typedText(facts) && !awaitsReply(inputs) ? findBest(inputs, rows) : -1;
}

export function deriveState(inputs: Inputs): PickerState {
  const { config, facts, catalog, binding, matches, visibleOptions } = inputs;
  const { converter, pages } = catalog;
  const rows = { visibleOptions, canCreate: canCreate(inputs) };
  const hasMore = !!pages?.next;
  const shownLabel = binding.multiple || searchesInPopup(inputs) ? '' : (binding.selectedLabels[0] ?? '');
  return {
    ...binding,
    visibleOptions,
    canCreate: rows.canCreate,
    activeIndex: findActiveIndex(inputs, rows),
    activeTag: facts.activeTag < binding.selectedLabels.length ? facts.activeTag : -1,
    open: facts.open,
    searchable: isSearchable(inputs),
    query: facts.query ?? '',
    inputText: (facts.query ?? shownLabel) + facts.laterText,
    charactersNeeded: inputs.charactersNeeded,
    atLimit: isAtLimit(inputs),
    loading: !!config.loading || facts.creating || catalog.resolving || !!pages?.loading,
    hasMore,
    partial: !!pages?.partial,
    total: hasMore ? (pages.total ?? -1) : visibleOptions.length,
    error: facts.createError ?? catalog.error ?? pages?.error ?? matches.error ?? converter?.error ?? null,
  };
}
