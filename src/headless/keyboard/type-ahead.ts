import { collatorFor } from '../../core/languages.js';
import type { EnumOption } from '../../core/types.js';
import { foldedLabel, searchIndexOf } from '../search/search-index.js';
import { fold } from '../search/letters.js';

const PAUSE_MS = 500;

/** What comes before a label's first letter, such as an indent or an emoji. A number keeps its sign. */
const LEAD = /^[^\p{L}\p{N}]+(?=\p{L})|^\s+/u;

/** Finds rows by their first letters, as a `<select>` does. */
export class TypeAhead {
  #typed = '';
  #lastKeyTime = 0;

  /** While it is, a space is part of the text. */
  get isTyping(): boolean {
    return Date.now() - this.#lastKeyTime < PAUSE_MS;
  }

  reset(): void {
    this.#lastKeyTime = 0;
  }

  /** The row to move to after one more letter, or -1. One letter repeated cycles through its rows. */
  type(letter: string, rows: readonly EnumOption[], activeIndex: number, locale?: string): number {
    this.#typed = this.isTyping ? this.#typed + letter : letter;
    this.#lastKeyTime = Date.now();
    const cycling = this.#typed.replaceAll(letter, '') === '';
    const prefix = cycling ? letter : this.#typed;
    const foldedPrefix = fold(prefix);
    const searchIndex = searchIndexOf(rows);
    const { compare } = collatorFor(locale, { sensitivity: 'base' });
    // A lead that is itself being typed, such as the bracket of "(none)", stays.
    const lead = /^[\p{L}\p{N}]/u.test(prefix) ? LEAD : /^\s+/;
    const start = Math.max(0, cycling ? activeIndex + 1 : activeIndex);

    // The locale says which letters are the same (Swedish ä is not a); failing that, accents are ignored.
    let looseMatch = -1;
    for (let step = 0; step < rows.length; step++) {
      const index = (start + step) % rows.length;
      const { label, disabled } = rows[index]!;
      const folded = foldedLabel(searchIndex, rows[index]!, index);
      if (disabled || !folded.includes(foldedPrefix) || !folded.replace(lead, '').startsWith(foldedPrefix)) continue;
      if (compare(label.replace(lead, '').slice(0, prefix.length), prefix) === 0) return index;
      if (looseMatch < 0 && foldedPrefix) looseMatch = index;
    }
    return looseMatch;
  }
}
