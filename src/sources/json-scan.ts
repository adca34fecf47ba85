/** Passes over the text of JSON that build none of its data. */
import { checkCount } from '../core/limits.js';
import type { ReadSettings } from './types.js';
import { checkDepth, checkNames, checkValues } from './limits.js';

/** Engines keep the names of a wider object apart from those of any other. */
const WIDEST_ROW = 128;

/** What people type that JSON does not allow, where it stands outside a text. */
const SLIPS: [pattern: RegExp, name: string][] = [
  [/^,/, 'a trailing comma'],
  [/^[/#]/, 'a comment'],
  [/^\xa0/, 'a no-break space'],
];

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
  let names = 0;
  let textStart = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      textStart = at;
      at = closingQuote(text, at);
    } else if (character === ':') {
      const isNumeric = text[textStart + 1]! <= '9' && text[textStart + 1]! >= '0';
      while (textStart < at) shape = Math.imul(shape ^ text.charCodeAt(textStart++), 16777619);
      if (isNumeric || items > WIDEST_ROW || !shapes.has(shape)) {
        shapes.add(shape);
        checkNames(++names, settings);
      }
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
export function findSlip(text: string): [name: string, position: number] | undefined {
  const suspect = /("|true|false|null|\d[eE])|,\s*[\]}]|[^ \t\r\n\d[\]{}:,.+-]\w{0,20}/g;
  for (let match; (match = suspect.exec(text));) {
    const { 0: found, 1: isSound, index } = match;
    if (!isSound) return [SLIPS.find(([pattern]) => pattern.test(found))?.[1] ?? `an unexpected ${found}`, index];
    if (found === '"') suspect.lastIndex = closingQuote(text, index) + 1;
  }
  return undefined;
}
