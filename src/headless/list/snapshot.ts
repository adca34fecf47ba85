/** Tells whether plain data has been changed in place, at far less cost than reading it into options again. */
import { isObject } from '../../core/objects.js';

const MAX_DEPTH = 6;

/** Follows the last cell of each object. */
const END = Symbol('end');
const MISMATCH = -1;

/** All that some data holds at one moment: each object, name and value, in order. */
export type Snapshot = readonly unknown[];

const isPlainObject = (data: object): boolean => Object.getPrototypeOf(data) === Object.prototype;

/** The items of an array or a `Set`, or the keys and values of a `Map`. */
function itemsOf(data: object): readonly unknown[] | undefined {
  if (Array.isArray(data)) return data;
  if (data instanceof Map) return [...data.keys(), ...data.values()];
  return data instanceof Set ? [...data] : undefined;
}

/** Adds the data to `cells`. Returns false if it has something that can change unseen: a function, an instance, a cycle. */
function record(data: unknown, cells: unknown[], depth = 0): boolean {
  cells.push(data);
  if (!isObject(data)) return typeof data !== 'function';
  if (depth > MAX_DEPTH) return false;
  if (isPlainObject(data)) {
    for (const name in data) {
      cells.push(name);
      if (!record(data[name], cells, depth + 1)) return false;
    }
  } else if (!itemsOf(data)?.every((item) => record(item, cells, depth + 1))) return false;
  cells.push(END);
  return true;
}

/** Nothing, unless all of the data is plain. */
export function takeSnapshot(inputs: unknown[]): Snapshot | undefined {
  const cells: unknown[] = [];
  return inputs.every((data) => record(data, cells)) ? cells : undefined;
}

/** Compares data with the cells that start at `at`. Returns the position after them, or `MISMATCH`. */
function compare(data: unknown, snapshot: Snapshot, at: number): number {
  if (at === MISMATCH || data !== snapshot[at]) return MISMATCH;
  return isObject(data) ? compareContents(data, snapshot, at + 1) : at + 1;
}

function compareContents(data: Record<string, unknown>, snapshot: Snapshot, at: number): number {
  const items = isPlainObject(data) ? undefined : itemsOf(data);
  if (items) for (const item of items) at = compare(item, snapshot, at);
  else for (const name in data) at = name === snapshot[at] ? compare(data[name], snapshot, at + 1) : MISMATCH;
  return snapshot[at] === END ? at + 1 : MISMATCH;
}

export const matchesSnapshot = (inputs: unknown[], snapshot: Snapshot): boolean =>
  inputs.reduce((at: number, data) => compare(data, snapshot, at), 0) === snapshot.length;
