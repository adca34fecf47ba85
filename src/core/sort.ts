import { refuse } from './error.js';
import { collatorFor } from './languages.js';
import type { EnumOption, Settings } from './types.js';

type Comparator = (a: EnumOption, b: EnumOption) => number;

/** A collator knows no signs or fractions: it puts 0.5 before 0.25. */
const SIGNED_OR_FRACTION = /^(-|\d+\.)\d/;
/** `3.10` and `1.2.3`, which the collator has right. */
const VERSION = /^\d+\.\d+(0\b|\.\d)/;

const compareKeys: Comparator = (a, b) => Number(a.key > b.key) - Number(a.key < b.key);

function labelComparator(options: EnumOption[], locale?: string): Comparator {
  const { compare } = collatorFor(locale, { numeric: true });
  const has = (pattern: RegExp): boolean => options.some(({ label }) => pattern.test(label));
  if (!has(SIGNED_OR_FRACTION) || has(VERSION)) return (a, b) => compare(a.label, b.label);
  // Labels with no number stay on the side of the numbers where the collator has them.
  const sizeOf = ({ label }: EnumOption): number =>
    /^-?\d/.test(label) ? parseFloat(label) : compare(label, '0') * Infinity;
  return (a, b) => sizeOf(a) - sizeOf(b) || compare(a.label, b.label);
}

export function comparatorFor(options: EnumOption[], settings: Settings): Comparator {
  const { sort } = settings;
  if (typeof sort === 'function') return sort;
  if (sort === 'key') return compareKeys;
  if (sort !== 'label') refuse('bad-setting', settings, `sorts by "label" or "key", not "${sort}".`, sort);
  return labelComparator(options, settings.locale);
}
