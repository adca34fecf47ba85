import { own } from './objects.js';
import type { Key, KeyType } from './types.js';

const TRUTH = { true: true, 1: true, false: false, 0: false };

/** False for anything that is not a key, and for a number so large that it may already have been rounded. */
export const isKey = (key: unknown): key is Key =>
  typeof key === 'number'
    ? Math.abs(key) <= Number.MAX_SAFE_INTEGER
    : typeof key === 'string' || typeof key === 'bigint' || typeof key === 'boolean';

/** The key as `keyType`, or `undefined` if it cannot be that exactly. */
export function convertKey(key: Key, keyType: KeyType): Key | undefined {
  const text = String(key).trim().toLowerCase();
  switch (keyType) {
    case 'string':
      return String(key);
    case 'bigint':
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
    case 'number':
      return text && isKey(Number(text)) ? Number(text) : undefined;
    case 'boolean':
      return own(TRUTH, text);
  }
}

/**
 * Keys with the same text are one key, so `String` identifies any key. This does the same job for a list of
 * numbers without making a string of each.
 */
export function identifyAsNumber(key: unknown): string | number {
  if (typeof key === 'number') return key;
  const text = String(key);
  const number = Number(text);
  return String(number) === text ? number : text;
}
