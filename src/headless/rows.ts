import type { Converter } from '../core/converter.js';
import { toEnumError, type EnumError } from '../core/error.js';
import type { EnumOption } from '../core/types.js';
import { search } from './search.js';
import type { Filter } from './types.js';

/** What a local list offers: with flags only the single bits, and after them whatever the user created. */
export function listedOptions(converter: Converter | undefined, created: readonly EnumOption[]): readonly EnumOption[] {
  let options = converter?.options ?? [];
  if (converter?.settings.flags) options = options.filter((option) => converter.split(option.key).length === 1);
  return created.length ? [...options, ...created.filter((option) => !converter?.get(option.key))] : options;
}

/** Gathers each group at its first member's place. Options with no group stay where they are. */
function gatherGroups(options: readonly EnumOption[]): readonly EnumOption[] {
  const groups = new Map<unknown, EnumOption[]>();
  for (const option of options) {
    const group = option.group ?? option;
    if (!groups.get(group)?.push(option)) groups.set(group, [option]);
  }
  return [...groups.values()].flat();
}

const grouped = new WeakMap<readonly EnumOption[], boolean>();

/** Looked for once in a list, and not in the results of each search. */
function hasGroups(options: readonly EnumOption[]): boolean {
  if (!grouped.has(options))
    grouped.set(
      options,
      options.some((option) => option.group),
    );
  return grouped.get(options)!;
}

export interface Matches {
  rows: readonly EnumOption[];
  error?: EnumError;
}

/** The rows for a query. If the caller's filter throws, the built-in search stands in for it. */
export function matchRows(options: readonly EnumOption[], query: string, filter?: Filter | null): Matches {
  try {
    let rows = options;
    if (query.trim()) rows = filter ? options.filter((option) => filter(option, query)) : search(options, query);
    return { rows: hasGroups(options) ? gatherGroups(rows) : rows };
  } catch (cause) {
    return { ...matchRows(options, query), error: toEnumError(cause) };
  }
}
