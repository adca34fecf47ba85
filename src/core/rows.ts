import { refuse } from './error.js';
import { LABEL_FIELDS, simplify } from './fields.js';
import { defaultLabel } from './languages.js';
import { checkCount } from './limits.js';
import { isObject } from './objects.js';
import type { LabelMap, Row, Settings } from './types.js';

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

/** Whether what a dictionary has for a key is a row, and not a label, or a label in several languages. */
function isRow(entry: unknown, { labelField }: Settings): entry is Row {
  if (!isObject(entry) || Array.isArray(entry)) return false;
  if (typeof labelField === 'function') return defaultLabel(entry as LabelMap) === undefined;
  const wanted = (labelField ? [labelField.split('.')[0]!] : LABEL_FIELDS).map(simplify);
  return Object.keys(entry).some((name) => wanted.includes(simplify(name)));
}

export function toRow(item: unknown, settings: Settings): Row {
  if (Array.isArray(item)) {
    const [key, entry] = item;
    if (!isRow(entry, settings)) return new Entry(key, entry);
    // A function may look for the row under `label`, where a pair has its second half.
    return { ...(settings.labelField && { label: entry }), ...entry, key, [RECORD]: entry };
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
