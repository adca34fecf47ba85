/** Finds the few labels that may be the widest, for the browser to measure. They give the control its intrinsic width. */
import type { EnumOption } from '../../../core/types.js';

const CANDIDATES = 6;
/** A longer list is judged by its start. */
const MAX_ROWS = 5000;
/** More than fit on any screen. */
const MAX_CHARACTERS = 300;

const NARROW = " !'(),-./:;I[]fijlrt|";
const WIDE = '%@MWmw';
/** From here on, most characters are East Asian and square. */
const FIRST_SQUARE = '\u2e80';

/** Relative to a small letter of a usual font. */
function guessWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (NARROW.includes(character)) width += 0.55;
    else if (WIDE.includes(character) || character >= FIRST_SQUARE) width += 1.6;
    else width += character < 'a' ? 1.15 : 1;
  }
  return width;
}

export function longestLabels(options: readonly EnumOption[]): EnumOption[] {
  const longest: { option: EnumOption; width: number }[] = [];
  for (const option of options.slice(0, MAX_ROWS)) {
    const width = guessWidth(option.label.slice(0, MAX_CHARACTERS));
    if (width <= (longest[CANDIDATES - 1]?.width ?? 0)) continue;
    longest.push({ option, width });
    longest.sort((a, b) => b.width - a.width).splice(CANDIDATES);
  }
  return longest.map(({ option }) => option);
}

/** Each text on a line of its own. */
export const asLines = (texts: readonly string[]): string =>
  texts.map((text) => text.slice(0, MAX_CHARACTERS).replace(/\s+/g, ' ')).join('\n');
