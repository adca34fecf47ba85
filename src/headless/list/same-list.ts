/**
 * The rule for a changed list, which the headless picker, the elements and the frameworks all go by. A source is read
 * whenever it is assigned, and only what comes out is compared. Values and records are the program's own, and may be
 * made anew by each render, so they do not count.
 */
import type { Converter } from '../../core/converter.js';
import { same } from '../../core/equality.js';
import type { EnumOption } from '../../core/types.js';

const UNSEEN = new Set(['value', 'record']);

function agreesWith(option: EnumOption, other: EnumOption): boolean {
  for (const name in option) {
    const field = name as keyof EnumOption;
    if (!UNSEEN.has(field) && !same(option[field], other[field])) return false;
  }
  return true;
}

const sameOption = (a: EnumOption, b: EnumOption): boolean => a === b || (agreesWith(a, b) && agreesWith(b, a));

/** Whether two lists have the same keys in the same order, and show the same for each. */
export const sameOptions = (a: readonly EnumOption[], b: readonly EnumOption[]): boolean =>
  a === b || (a.length === b.length && a.every((option, index) => sameOption(option, b[index]!)));

export function sameList(a: Converter | undefined, b: Converter | undefined): boolean {
  if (!a || !b) return a === b;
  return !a.settings.flags === !b.settings.flags && sameOptions(a.allOptions, b.allOptions);
}

/** A list that is read again, and fails as it did before, has not changed either. */
export const sameError = (a: Error | null | undefined, b: Error | null | undefined): boolean =>
  a?.message === b?.message;
