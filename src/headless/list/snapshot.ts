import { isObject } from '../../core/objects.js';

const MAX_DEPTH = 6;

/** Stands between one object's cells and the next one's. */
const END = Symbol('end');

/** All that some plain data holds at one moment: each object, name and value, in order. Checking it is far cheaper than reading the options again. */
export type Snapshot = readonly unknown[];

/** False if it met something that can change unseen: a function, a class's instance, a cycle. */
function record(data: unknown, cells: unknown[], depth = 0): boolean {
  cells.push(data);
  if (!isObject(data)) return typeof data !== 'function';
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(data)) {
    for (const item of data) if (!record(item, cells, depth + 1)) return false;
  } else {
    if (Object.getPrototypeOf(data) !== Object.prototype) return false;
    for (const name in data) {
      cells.push(name);
      if (!record(data[name], cells, depth + 1)) return false;
    }
  }
  cells.push(END);
  return true;
}

/** Nothing, unless the data is plain through and through. */
export function takeSnapshot(inputs: unknown[]): Snapshot | undefined {
  const cells: unknown[] = [];
  return inputs.every((data) => record(data, cells)) ? cells : undefined;
}

/** The position after the cells of this data, which start at `at`; -1 if they differ from it. */
function compare(data: unknown, snapshot: Snapshot, at: number): number {
  if (isObject(data)) return data === snapshot[at] ? compareInside(data, snapshot, at + 1) : -1;
  return at >= 0 && data === snapshot[at] ? at + 1 : -1;
}

/** Apart from `compare`, so that the engine can inline that for each plain value. */
function compareInside(data: Record<string, unknown>, snapshot: Snapshot, at: number): number {
  if (Array.isArray(data)) {
    for (let index = 0; index < data.length; index++) at = compare(data[index], snapshot, at);
  } else {
    for (const name in data) at = name === snapshot[at] ? compare(data[name], snapshot, at + 1) : -1;
  }
  return snapshot[at] === END ? at + 1 : -1;
}

export const matchesSnapshot = (inputs: unknown[], snapshot: Snapshot): boolean =>
  inputs.reduce((at: number, data) => compare(data, snapshot, at), 0) === snapshot.length;
