/** Groups as other libraries write them: a row with a heading, and an array of the rows under that. */
import { cellOf, firstCellOf, KEY_FIELDS, LABEL_FIELDS } from './fields.js';
import { Entry, toRow } from './rows.js';
import type { Row, Settings } from './types.js';

/** The group that a row was nested in. */
export interface Group {
  heading: unknown;
  disabled: unknown;
}

const HEADING_FIELDS = ['label', 'text', 'group'];

/** The rows under a group's heading; nothing for a row that is no group. */
export function childrenOf(row: Row, { childrenField, keyField, valueField }: Settings): unknown[] | undefined {
  const named = childrenField && cellOf(row, childrenField);
  if (Array.isArray(named)) return named;
  const children = row.options ?? row.items ?? row.children;
  if (!Array.isArray(children)) return undefined;
  const key = firstCellOf(row, keyField ? [keyField] : [valueField, ...KEY_FIELDS]);
  return key === undefined && firstCellOf(row, HEADING_FIELDS) !== undefined ? children : undefined;
}

/** The rows with each group replaced by its own, one level deep, and the group of each row by its position. */
export function ungroup(given: readonly Row[], settings: Settings): { rows: readonly Row[]; groups: Group[] } {
  const groups: Group[] = [];
  if (!given.some((row) => childrenOf(row, settings))) return { rows: given, groups };
  const rows: Row[] = [];
  for (const row of given) {
    const children = childrenOf(row, settings);
    const heading = children && firstCellOf(row, [...HEADING_FIELDS, settings.labelField, ...LABEL_FIELDS, 'value']);
    for (const child of children ?? [row]) {
      if (children) groups[rows.length] = { heading, disabled: row.disabled };
      rows.push(toRow(child, settings));
    }
  }
  // Mantine mixes plain keys with rows that are keyed by their `value`.
  const byValue = rows.some((row) => !('key' in row) && 'value' in row);
  return { rows: rows.map((row) => (byValue && row instanceof Entry ? { value: row.key } : row)), groups };
}
