import { isObject, own } from '../core/objects.js';

export type Node = Record<string, unknown>;

/** A JSON object, as opposed to an array or a plain value. */
export const isNode = (value: unknown): value is Node => isObject(value) && !Array.isArray(value);

/** An object that has once had this index keeps its numeric names in a table, and not in an array as long as they are high. */
const SPARSE_INDEX = 2 ** 30;

/** A copy of an object whose names may be numbers. A name such as "1000" would otherwise take 12 KB. */
export function sparseCopy(node: Node): Node {
  const copy: Node = { [SPARSE_INDEX]: 0, ...node };
  if (!(SPARSE_INDEX in node)) delete copy[SPARSE_INDEX];
  return copy;
}

/** The steps of a JSON pointer, with or without its `#` and its first slash. */
export function stepsOf(pointer: string): string[] {
  let path = pointer.replace(/^#?\/?/, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // A lone percent sign is part of a name.
  }
  return path ? path.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')) : [];
}

export const toPointer = (steps: readonly string[]): string =>
  `#${steps.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1').replace(/[%#]/g, encodeURIComponent)}`).join('')}`;

export const follow = (root: unknown, steps: readonly string[]): unknown =>
  steps.reduce((node, step) => (isObject(node) ? own(node, step) : undefined), root);
