import { splitCommas } from '../../core/comma-list.js';
import type { Key } from '../../core/types.js';
import type { GivenKey } from '../types.js';

const STRING_OR_LONG_INTEGER = /"(?:[^"\\]|\\.)*"|(?<![\d.])(-?\d{16,})(?![\d.])/g;

export function asArray(key: GivenKey): readonly Key[] {
  if (Array.isArray(key)) return key;
  return key == null ? [] : [key as Key];
}

/** An array is copied, so that neither side can change the other's. */
export const copyOf = <T extends GivenKey>(key: T): T => (Array.isArray(key) ? ([...key] as unknown as T) : key);

/** An attribute's text for several keys: a JSON array or a comma list. */
export function splitKeys(text: string): Key[] {
  if (text.trim().startsWith('[')) {
    try {
      // Long integers are quoted first, since JSON would round them.
      return JSON.parse(text.replace(STRING_OR_LONG_INTEGER, (token, long) => (long ? `"${long}"` : token)));
    } catch {
      // Brackets can start an ordinary key.
    }
  }
  return splitCommas(text);
}

/** A bound key as the text of `bound-key`. */
export const keyToText = (key: unknown): string => (Array.isArray(key) ? JSON.stringify(key.map(String)) : String(key));
