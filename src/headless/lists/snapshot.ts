import { isObject } from '../../core/objects.js';

const MAX_DEPTH = 6;

/** Called with each object, name and value in some data, in order. Returns false to stop. */
type Visit = (cell: unknown) => boolean;

/** Stands between one object's cells and the next one's. */
const END = Symbol('end');

/** False if it was stopped, or met something that can change unseen: a function, a class's instance, a cycle. */
function walk(data: unknown, visit: Visit, depth = 0): boolean {
  if (!isObject(data)) return typeof data !== 'function' && visit(data);
  if (depth > MAX_DEPTH || !visit(data)) return false;
  if (Array.isArray(data)) {
    for (const item of data) if (!walk(item, visit, depth + 1)) return false;
  } else {
    if (Object.getPrototypeOf(data) !== Object.prototype) return false;
    for (const name in data) if (!visit(name) || !walk(data[name], visit, depth + 1)) return false;
  }
  return visit(END);
}

/** All that some plain data holds at one moment. Checking it is far cheaper than reading the options again. */
export type Snapshot = readonly unknown[];

/** Nothing, unless the data is plain through and through. */
export function takeSnapshot(inputs: unknown[]): Snapshot | undefined {
  const cells: unknown[] = [];
  const keep: Visit = (cell) => {
    cells.push(cell);
    return true;
  };
  return inputs.every((data) => walk(data, keep)) ? cells : undefined;
}

export function matchesSnapshot(inputs: unknown[], snapshot: Snapshot): boolean {
  let position = 0;
  const compare: Visit = (cell) => cell === snapshot[position++];
  return inputs.every((data) => walk(data, compare)) && position === snapshot.length;
}
