import type { Settings } from '../core/types.js';
import { checkValues } from './limits.js';
import { replaceSome } from './replace.js';

const DOUBLED_QUOTE = /""/g;

export const filled = (row: string[]): number => row.filter(Boolean).length;

/** The position of the quote that closes the one at `at`, or else the text's end. Two quotes together stand for one. */
function closingQuote(text: string, at: number): number {
  do at = text.indexOf('"', at + 1) + 1;
  while (at && text[at] === '"');
  return at ? at - 1 : text.length;
}

/** Drops the spaces around quoted cells, and reports a quote that is not closed where its cell ends. */
export function tidyQuotes(text: string, delimiter: string, broken: (position: number) => void): string {
  const edge = `[${delimiter}\r\n]`;
  // A cell's first quote or space is matched before what precedes it, which is several times faster.
  const opening = new RegExp(`"(?<=(?:^|${edge}).)| (?<=(?:^|${edge}).) *"`, 'g');
  const closing = new RegExp(`" *(?=${edge}|$)`, 'y');
  return replaceSome(text, opening, ({ index }) => {
    const start = opening.lastIndex - 1;
    const end = closingQuote(text, start);
    closing.lastIndex = end;
    if (!closing.test(text)) broken(index);
    opening.lastIndex = closing.lastIndex || end;
    const isTidy = start === index && opening.lastIndex === end + 1;
    return !isTidy && `${text.slice(start, end)}"`;
  });
}

/** Calls `visit` with each row of a text from `tidyQuotes`, its cells trimmed, and its position. Nothing is kept. */
export function forEachRow(
  text: string,
  delimiter: string,
  settings: Settings,
  visit: (row: string[], position: number) => void,
): void {
  const cellEnd = new RegExp(`[${delimiter}\r\n]`, 'g');
  let row: string[] = [];
  let rowStart = 0;
  for (let at = 0, cells = 1; at < text.length || row.length; at++, cells++) {
    const start = at;
    if (text[at] === '"') {
      at = closingQuote(text, at) + 1;
      const cell = text.slice(start + 1, at - 1);
      row.push(replaceSome(cell, DOUBLED_QUOTE, () => '"').trim());
    } else {
      cellEnd.lastIndex = at;
      at = cellEnd.test(text) ? cellEnd.lastIndex - 1 : text.length;
      row.push(text.slice(start, at).trim());
    }
    checkValues(cells, settings);
    if (at < text.length && text[at] !== '\n' && text[at] !== '\r') continue;
    visit(row, rowStart);
    if (text.startsWith('\r\n', at)) at++;
    row = [];
    rowStart = at + 1;
  }
}
