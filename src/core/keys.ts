import type { Key, KeyType } from './types.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** False for anything that is not a key, and for a number so large that it may already have been rounded. */
export const isKey = (key: unknown): key is Key =>
  typeof key === 'number'
    ? Math.abs(key) <= Number.MAX_SAFE_INTEGER
    : typeof key === 'string' || typeof key === 'bigint' || typeof key === 'boolean';

/** The key as `keyType`, or `undefined` if it cannot be that exactly. */
export function convertKey(key: Key, keyType: KeyType): Key | undefined {
  const text = String(key).trim().toLowerCase();
  if (keyType === 'string') return String(key);
  if (keyType === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
  if (keyType === 'number' && text && isKey(+text)) return +text;
  if (keyType === 'boolean' && /^(true|false|1|0)$/.test(text)) return text === 'true' || text === '1';
  return undefined;
}

/**
 * Keys with the same text are one key, so `String` identifies any key. This does the same job for a list of
 * numbers without making a string of each.
 */
export function identifyAsNumber(key: unknown): string | number {
  if (typeof key === 'number') return key;
  const text = String(key);
  return String(+text) === text ? +text : text;
}
