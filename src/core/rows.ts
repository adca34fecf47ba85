import { refuse } from './error.js';
import { cellOf, firstCellOf, LABEL_FIELDS } from './fields.js';
import { checkCount } from './limits.js';
import { isObject } from './objects.js';
import type { Row, Settings } from './types.js';

/** A row made here for a source that has none, and so not the caller's `record`. */
export class Entry {
  [field: string | symbol]: unknown;

  constructor(key: unknown, label?: unknown, value?: unknown) {
    this.key = key;
    this.label = label;
    this.value = value;
  }
}

/** The members of an enum, without the reverse mappings (`8: 'Active'`) that TypeScript adds. */
export function enumRows(members: Row): Row[] {
  function isReverseMapping(name: string, key: unknown): boolean {
    const mapped = members[key as string];
    return typeof mapped === 'number' && String(mapped) === name;
  }
  return Object.entries(members)
    .filter(([name, key]) => !isReverseMapping(name, key))
    .map(([name, key]) => new Entry(key, undefined, name));
}

const isKeyButNotText = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';

/** An object of names is an enum unless all its values are text, which makes it a dictionary. */
export function isEnumObject(source: unknown): source is Row {
  return isObject(source) && !(Symbol.iterator in source) && Object.values(source).some(isKeyButNotText);
}

/** On a copy of a row, the caller's own. */
export const RECORD = Symbol('record');

/** Whether the second half of a pair is a row, and not its `label`, which may be in several languages. */
function isRow(key: unknown, entry: unknown, { labelField }: Settings): entry is Row {
  if (!isObject(entry) || Array.isArray(entry)) return false;
  const cell = labelField ? cellOf({ key, label: entry }, labelField) : entry;
  // A field that looks inside `label`, such as `label.name`, was written for a pair.
  if (cell !== entry) return String(cell) === String(cellOf({ key }, labelField!));
  return firstCellOf(entry, LABEL_FIELDS) !== undefined;
}

export function toRow(item: unknown, settings: Settings): Row {
  if (Array.isArray(item)) {
    const [key, entry] = item;
    return isRow(key, entry, settings) ? { ...entry, key, [RECORD]: entry } : new Entry(key, entry);
  }
  if (isObject(item)) return item;
  return item == null ? {} : new Entry(item);
}

/** A list or a dictionary as rows, in a new array. */
export function listRows(source: unknown, settings: Settings): Row[] {
  if (!isObject(source) || source instanceof Promise) {
    refuse('bad-source', settings, 'is not an array, a map or an object.');
  }
  const items: unknown[] = Symbol.iterator in source ? [...(source as Iterable<unknown>)] : Object.entries(source);
  checkCount(items.length, settings);
  return items.map((item) => toRow(item, settings));
}
