import { refuse } from './error.js';
import { isObject } from './keys.js';
import type { Settings } from './types.js';

const MAX_OPTIONS = 250_000;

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
  return Object.entries(members)
    .filter(([name, key]) => !(typeof members[key as string] === 'number' && String(members[key as string]) === name))
    .map(([name, key]) => new Entry(key, undefined, name));
}

/** An object of names is an enum unless all its values are text, which makes it a dictionary. */
export function isEnumObject(source: unknown): source is Row {
  return (
    isObject(source) &&
    !(Symbol.iterator in source) &&
    Object.values(source).some((value) => /^(number|b)/.test(typeof value))
  );
}

export function checkCount(count: number, settings: Settings): void {
  if (count > MAX_OPTIONS) refuse('limit', settings, `has more than 250,000 options. Use a loader.`);
}

/** A list or a dictionary as rows, in a new array. */
export function listRows(source: unknown, settings: Settings): Row[] {
  if (!isObject(source) || source instanceof Promise) {
    refuse('bad-source', settings, 'is not an array, a map or an object.');
  }
  const items: unknown[] = Symbol.iterator in source ? [...(source as Iterable<unknown>)] : Object.entries(source);
  checkCount(items.length, settings);
  return items.map((item) =>
    Array.isArray(item) ? new Entry(item[0], item[1]) : isObject(item) ? item : item == null ? {} : new Entry(item),
  );
}
