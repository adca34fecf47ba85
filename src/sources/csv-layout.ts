import { KEY_FIELDS, LABEL_FIELDS, simplify } from '../core/fields.js';
import { filled, forEachRow, tidyQuotes } from './csv-rows.js';
import { SAMPLE_LENGTH } from './format.js';

/** The last never occurs, and so reads a file as one column. */
const DELIMITERS = ['\t', ';', ',', '|', '\0'];
/** How far down the header may be. */
const HEADER_ROWS = 12;

/** A `sep=` line, and then any comment lines, of which the last is captured. Many more would overflow the stack. */
const PREAMBLE = /^(?:"?sep=([^\r\n\\\]^])"?[,;\t]*[\r\n]+)?(# .*[\r\n]+){0,250000}/i;

export interface Layout {
  /** Where the rows start in the file. */
  start: number;
  delimiter: string;
  /** Counts only the rows that have anything in them. */
  headerIndex: number;
  score: number;
}

/** How a file would read with one delimiter. A header with known names counts most, then rows as wide as it. */
function tryLayout(file: string, start: number, delimiter: string, known: string[]): Layout {
  const rows: string[][] = [];
  const afterGap = new Set<number>();
  let brokenQuotes = 0;
  const sample = tidyQuotes(file.slice(start, start + SAMPLE_LENGTH), delimiter, () => brokenQuotes++);
  forEachRow(sample, delimiter, {}, (row) => (filled(row) ? rows.push(row) : afterGap.add(rows.length)));
  const knownIn = (row: string[] = []): number => row.filter((cell) => known.includes(simplify(cell))).length;
  const width = rows.map((row) => row.length).sort((a, b) => a - b)[rows.length >> 1]!;

  // A title has fewer cells than the table. One with as many gives way to a row with two known names:
  // a single one could be data, as "ID" is for Indonesia.
  const top = rows.slice(0, HEADER_ROWS);
  let headerIndex = Math.max(
    0,
    top.findIndex((row) => filled(row) > 1 && (row.length >= width || knownIn(row))),
  );
  const guess = top[headerIndex]!;
  if (knownIn(guess) < 2) {
    const isWider = (row: string[]): boolean => filled(row) > filled(guess);
    const outranks = (row: string[], index: number): boolean => {
      if (!knownIn(guess)) return knownIn(row) > 1 || (knownIn(row) > 0 && (width === 1 ? index === 1 : isWider(row)));
      // Under `field,label`, the row `id,Name` is data. Under `Title,Countries`, or an empty line, it is the header.
      return knownIn(row) > 1 && (isWider(row) || afterGap.has(index) || LABEL_FIELDS.includes(simplify(guess[0]!)));
    };
    const named = top.findIndex(outranks);
    if (named >= 0) headerIndex = named;
  }
  const header = rows[headerIndex] ?? [];
  const even = rows.filter((row) => row.length === header.length).length / rows.length;
  const splits = header.length > 1;
  const score = knownIn(header) * 2 + (splits ? even : 0.5) - brokenQuotes / (rows.length + 1) / 4;
  return { start, delimiter, headerIndex, score: splits || delimiter === '\0' ? score : 0 };
}

/** The delimiter and header that fit best. `given` has the names that the settings expect in the header. */
export function findLayout(file: string, given: string[]): Layout {
  const known = [...KEY_FIELDS, ...LABEL_FIELDS, ...given].map(simplify);
  const [{ length: start }, declared, lastComment] = PREAMBLE.exec(file)!;
  const sample = file.slice(0, start + SAMPLE_LENGTH);
  const delimiters = declared ? [declared] : DELIMITERS.filter((mark) => mark === '\0' || sample.includes(mark));
  const best = (from: number): Layout =>
    delimiters
      .map((delimiter) => tryLayout(file, from, delimiter, known))
      .reduce((best, layout) => (layout.score > best.score ? layout : best));
  const layout = best(start);
  // What looks like a comment is the header, as `# of seats,name` is, if it has known names and the next line has none.
  const uncommented = lastComment && layout.score < 2 && best(start - lastComment.length);
  if (uncommented && uncommented.score > 2.5) return uncommented;
  // Any line that starts with `#` may be a comment, if the header that was asked for is not among the first.
  const below = given.length && layout.score < 2 && best(file.search(/^[^#\r\n]/m));
  return below && below.score >= 2 ? below : layout;
}
