/** Passes over the text of JSON that build none of its data. */
import { checkCount } from '../core/limits.js';
import { checkDepth, checkNameLength, checkValues } from './limits.js';
import type { ReadSettings } from './types.js';

/** Parsed objects with more names than this do not share them. */
const WIDEST_ROW = 128;
/** The room that is taken, in values: by a name that is not shared, by a numeric one, and by an object of those. */
const NAME_COST = 4;
const NUMERIC_NAME_COST = 2;
const NUMERIC_OBJECT_COST = 8;

/** What people type that JSON does not allow, by its first character. */
const SLIPS: Record<string, string> = { ',': 'a trailing comma', '/': 'a comment', '\xa0': 'a no-break space' };

/** The position of the quote that closes the one at `at`, or else the text's end. */
export function closingQuote(text: string, at: number): number {
  while (++at < text.length && text[at] !== '"') if (text[at] === '\\') at++;
  return at;
}

/** Refuses what is past a limit. */
export function checkLimits(text: string, settings: ReadSettings): void {
  // Beside the list that is pointed to there may be longer ones.
  const share = settings.pointer ? 1 / 4 : 1;
  const outer: [items: number, shape: number][] = [];
  // A shape is a hash of an object's names so far. Rows of one shape share their names, which then take no room.
  const shapes = new Set<number>();
  let shape = 0;
  let items = 0;
  let values = 0;
  let textStart = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      textStart = at + 1;
      at = closingQuote(text, at);
    } else if (character === ':') {
      checkNameLength(at - textStart, settings);
      if (+text[textStart]! >= 0) values += items > 1 ? NUMERIC_NAME_COST : NUMERIC_OBJECT_COST;
      while (textStart < at) shape = Math.imul(shape ^ text.charCodeAt(textStart++), 16777619) >> 1;
      if (items > WIDEST_ROW || !shapes.has(shape)) values += NAME_COST;
      shapes.add(shape);
      checkValues(values, settings);
    } else if (character === ',') {
      checkCount(++items * share, settings);
      checkValues(++values, settings);
    } else if (character === '[' || character === '{') {
      checkDepth(outer.push([items, shape]), settings);
      items = 1;
      shape = 0;
      values++;
    } else if (character === ']' || character === '}') {
      [items, shape] = outer.pop() ?? [0, 0];
    }
  }
}

/** The first thing that has no place in JSON, and its position. Nothing if each part is sound, but out of order. */
export function findSlip(text: string): [name?: string, position?: number] {
  const suspect = /("|true|false|null|\d[eE])|,\s*[\]}]|[^ \t\r\n\d[\]{}:,.+-]/g;
  for (let match; (match = suspect.exec(text));) {
    const { 0: found, 1: isSound, index } = match;
    if (!isSound) return [SLIPS[found[0]!] ?? `a stray ${found}`, index];
    if (found === '"') suspect.lastIndex = closingQuote(text, index) + 1;
  }
  return [];
}
