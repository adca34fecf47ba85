import { refuse } from '../core/error.js';
import type { Settings } from '../core/types.js';

const MAX_BYTES = 64 * 2 ** 20;
const MAX_DEPTH = 64;
/** A file of tiny values takes many times its size in memory. So many fit in a heap of 512 MB. */
const MAX_VALUES = 8_000_000;
/** A name takes far more room than a value, unless the rows of a table share it. */
const MAX_NAMES = 1_250_000;

export function checkSize(bytes: number, settings: Settings): void {
  if (bytes > MAX_BYTES) refuse('limit', settings, 'is larger than 64 MB. Use a loader.');
}

export function checkValues(count: number, settings: Settings): void {
  if (count > MAX_VALUES) refuse('limit', settings, 'has more than 8 million values. Use a loader.');
}

export function checkNames(count: number, settings: Settings): void {
  if (count > MAX_NAMES) refuse('limit', settings, 'has more than 1.25 million names. Use a loader.');
}

export function checkDepth(depth: number, settings: Settings): void {
  if (depth > MAX_DEPTH) refuse('limit', settings, 'has more than 64 levels of nesting or $ref, or a $ref cycle.');
}
