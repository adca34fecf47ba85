import type { Converter } from '../../core/converter.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import type { EnumOption, Key } from '../../core/types.js';
import { asTyped } from '../search/as-typed.js';
import { search, type SearchIn } from '../search/search.js';
import type { Filter, PickerState } from '../types.js';

export type Rows = Pick<PickerState, 'visibleOptions' | 'canCreate'>;

/** The options, and the "Add" row if there is one. */
export const rowCount = ({ visibleOptions, canCreate }: Rows): number => visibleOptions.length + (canCreate ? 1 : 0);

/** The nearest row that can be picked, from `index` onwards in the direction of `step`; -1 if there is none. */
export function nearestEnabledRow(rows: Rows, index: number, step: 1 | -1): number {
  while (rows.visibleOptions[index]?.disabled) index += step;
  return index >= 0 && index < rowCount(rows) ? index : -1;
}

/** The option that has this label but for case, spacing or encoding, and so need not be created. Accents count. */
export function exactMatch(options: readonly EnumOption[], text: string): EnumOption | undefined {
  const wanted = text.trim();
  // As a capital, the dotless ı also finds "ISPARTA".
  const whole = asTyped(wanted.replaceAll('ı', 'I'), true);
  return options.find(({ label }) => label === wanted) ?? options.find(({ label }) => whole.test(label));
}

/** What a local list offers: with flags only the single bits, and after them whatever the user created. */
export function listedOptions(
  converter: Converter | undefined,
  created: readonly EnumOption[],
  rows?: readonly EnumOption[],
): readonly EnumOption[] {
  let options = rows?.filter((option) => !option.hidden) ?? converter?.options ?? [];
  if (converter?.settings.flags) options = options.filter((option) => converter.split(option.key).length === 1);
  return created.length ? [...options, ...created.filter((option) => !converter?.get(option.key))] : options;
}

/** Gathers each group at its first member's place. Options with no group stay where they are. */
function gatherGroups(options: readonly EnumOption[]): readonly EnumOption[] {
  if (!options.some((option) => option.group)) return options;
  const groups = new Map<unknown, EnumOption[]>();
  for (const option of options) {
    const group = option.group ?? option;
    const members = groups.get(group);
    if (members) members.push(option);
    else groups.set(group, [option]);
  }
  return [...groups.values()].flat();
}

export function withoutKeys(options: readonly EnumOption[], keys: readonly Key[]): readonly EnumOption[] {
  const unwanted = new Set(keys);
  return options.filter(({ key }) => !unwanted.has(key));
}

export interface Matches {
  rows: readonly EnumOption[];
  error?: EnumError;
}

/** The rows for a query. If the caller's filter throws, the built-in search stands in for it. */
export function matchRows(
  options: readonly EnumOption[],
  query: string,
  filter?: Filter | null,
  searchIn?: SearchIn | null,
): Matches {
  try {
    let rows = options;
    if (query.trim())
      rows = filter ? options.filter((option) => filter(option, query)) : search(options, query, searchIn);
    return { rows: gatherGroups(rows) };
  } catch (cause) {
    return { ...matchRows(options, query, null, searchIn), error: toEnumError(cause) };
  }
}

/** For a picker that has no search box, and so no use for the code that searches. */
export const allRows = (options: readonly EnumOption[]): Matches => ({ rows: gatherGroups(options) });
