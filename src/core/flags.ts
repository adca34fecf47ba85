import { convertKey, isKey } from './keys.js';

/** A key's bits, or `undefined` if it is not an exact integer. */
export const toBits = (key: unknown): bigint | undefined =>
  isKey(key) ? (convertKey(key, 'bigint') as bigint) : undefined;

/** Far past 64 bits. Splitting a number of any length, which a user may send, would stall a server. */
const MAX_DIGITS = 100;

export const isBits = (key: unknown): boolean => toBits(key) !== undefined && String(key).length <= MAX_DIGITS;

/** A number where that is exact and the list's keys are numbers. */
export const fromBits = (bits: bigint, wide: boolean): number | bigint =>
  !wide && isKey(Number(bits)) ? Number(bits) : bits;

/**
 * Each set bit, lowest first. The sign bit of a negative key stays negative (as `1 << 31` is in an enum),
 * so that joining the bits gives the same key back.
 */
export function splitBits(bits: bigint, wide: boolean): bigint[] {
  const sign = wide || bits < -(2 ** 31) ? 2 ** 63 : 2 ** 31;
  const parts = [];
  while (bits) {
    const lowest = bits & -bits;
    const part = bits < 0 && lowest >= sign ? bits : lowest;
    parts.push(part);
    bits -= part;
  }
  return parts;
}
