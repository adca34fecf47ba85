import { refuse } from '../core/error.js';
import type { Settings } from '../core/types.js';

type Check = (amount: number, settings: Settings) => void;

const limit =
  (most: number, what: string): Check =>
  (amount, settings) => {
    if (amount > most) refuse('limit', settings, `has more than ${what}.`);
  };

export const checkSize = limit(64 * 2 ** 20, '64 MB. Use a loader');
export const checkDepth = limit(64, '64 levels of nesting or $ref, or a $ref cycle');
/** A file of tiny values takes many times its size in memory. So many fit in a heap of 512 MB. */
export const checkValues = limit(8_000_000, '8 million values. Use a loader');
/** A name is copied into each pointer and path below it. */
export const checkNameLength = limit(100_000, '100,000 characters in one name');

/** Humanising more characters than this would take too long. */
export const MAX_HUMANIZED = 5_000_000;
