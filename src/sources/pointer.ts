import { isObject, own } from '../core/objects.js';

export type Node = Record<string, unknown>;

/** A JSON object, as opposed to an array or a plain value. */
export const isNode = (value: unknown): value is Node => isObject(value) && !Array.isArray(value);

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
