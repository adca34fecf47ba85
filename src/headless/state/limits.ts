import type { PickerConfig } from '../types.js';

/** A whole number of zero or more, perhaps as text. Anything else is as if it were not set. */
export const toCount = (given: unknown): number | undefined =>
  /^\s*\d+\s*$/.test(String(given)) ? Number(given) : undefined;

/** How many keys the user may have. */
export const maxKeys = ({ maxSelected }: PickerConfig): number => toCount(maxSelected) ?? Infinity;

export const charactersNeeded = ({ minQueryLength }: PickerConfig, query: string | null): number =>
  Math.max(0, (toCount(minQueryLength) ?? 0) - [...(query ?? '').trim()].length);
