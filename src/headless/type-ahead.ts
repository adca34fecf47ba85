import { collatorFor } from '../core/languages.js';
import type { EnumOption } from '../core/types.js';
import { fold, foldedTexts } from './fold.js';

const PAUSE_MS = 500;

/** Finds rows by their first letters, as a `<select>` does. */
export class TypeAhead {
  #typed = '';
  #lastKeyTime = 0;

  /** While it is, a space is part of the text. */
  get underWay(): boolean {
    return Date.now() - this.#lastKeyTime < PAUSE_MS;
  }

  reset(): void {
    this.#lastKeyTime = 0;
  }

  /** The row to move to after one more letter, or -1. One letter repeated cycles through its rows. */
  type(letter: string, rows: readonly EnumOption[], activeIndex: number, locale?: string): number {
    this.#typed = this.underWay ? this.#typed + letter : letter;
    this.#lastKeyTime = Date.now();
    const cycling = this.#typed.replaceAll(letter, '') === '';
    const prefix = cycling ? letter : this.#typed;
    const foldedPrefix = fold(prefix);
    const { labels } = foldedTexts(rows);
    const { compare } = collatorFor(locale, { sensitivity: 'base' });
    const start = Math.max(0, cycling ? activeIndex + 1 : activeIndex);

    // The locale says which letters are the same (Swedish ä is not a); failing that, accents are ignored.
    let looseMatch = -1;
    for (let step = 0; step < rows.length; step++) {
      const index = (start + step) % rows.length;
      const { label, disabled } = rows[index]!;
      if (disabled || !labels[index]!.startsWith(foldedPrefix)) continue;
      if (compare(label.slice(0, prefix.length), prefix) === 0) return index;
      if (looseMatch < 0) looseMatch = index;
    }
    return looseMatch;
  }
}
