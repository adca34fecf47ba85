import { refuse } from './error.js';
import { checkCount } from './limits.js';
import { isObject } from './objects.js';
import type { Settings } from './types.js';

export type Row = Record<string, unknown>;

/** A row made here for a source that has none, and so not the caller's `record`. */
export class Entry {
  [field: string]: unknown;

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

function toRow(item: unknown): Row {
  if (Array.isArray(item)) return new Entry(item[0], item[1]);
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
  return items.map(toRow);
}
