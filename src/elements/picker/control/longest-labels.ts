/** Finds the few labels that may be the widest, for the browser to measure. They give the control its intrinsic width. */
import type { EnumOption } from '../../../core/types.js';

type Options = readonly EnumOption[];

const CANDIDATES = 6;
/** A label that is guessed at less than this share of the widest is taken to be narrower in any font. */
const CLOSE_ENOUGH = 0.75;
/** A longer list is judged by its start. */
const MAX_ROWS = 5000;
/** More than fit on any screen. */
const MAX_CHARACTERS = 300;

const NARROW = /[ !'(),\-./:;I[\]fijlrt|]/g;
/** From U+2E80 on, most characters are East Asian and square. */
const WIDE = /[%@MWmw\u2e80-\udbff\ue000-\uffff]/g;
const DIGIT_OR_CAPITAL = /[0-9A-HJ-LN-VX-Z]/g;
/** Relative to a small letter of a usual font, as all widths here are. */
const WIDEST_CHARACTER = 1.6;

function guessWidth(text: string): number {
  const count = (kind: RegExp): number => text.length - text.replace(kind, '').length;
  return text.length - 0.45 * count(NARROW) + 0.15 * count(DIGIT_OR_CAPITAL) + (WIDEST_CHARACTER - 1) * count(WIDE);
}

function findLongest(options: Options): Options {
  if (options.length <= CANDIDATES) return options;
  const longest: { option: EnumOption; width: number }[] = [];
  let widthToBeat = 0;
  options.slice(0, MAX_ROWS).forEach((option) => {
    if (option.label.length * WIDEST_CHARACTER <= widthToBeat) return;
    const width = guessWidth(option.label.slice(0, MAX_CHARACTERS));
    if (width <= widthToBeat) return;
    longest.splice(longest.filter((other) => other.width >= width).length, 0, { option, width });
    longest.splice(CANDIDATES);
    widthToBeat = longest[CANDIDATES - 1]?.width ?? 0;
  });
  return longest.filter(({ width }) => width >= longest[0]!.width * CLOSE_ENOUGH).map(({ option }) => option);
}

/** A list of options never changes, and many pickers may share one. */
const longestByList = new WeakMap<Options, Options>();

export function longestLabels(options: Options): Options {
  if (!longestByList.has(options)) longestByList.set(options, findLongest(options));
  return longestByList.get(options)!;
}

/** Each text on a line of its own. */
export const asLines = (texts: readonly string[]): string =>
  texts.map((text) => text.slice(0, MAX_CHARACTERS).replace(/\s+/g, ' ')).join('\n');
