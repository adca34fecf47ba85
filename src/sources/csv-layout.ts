import { LABEL_FIELDS, simplify } from '../core/fields.js';
import { filled, forEachRow, tidyQuotes } from './csv-rows.js';
import { SAMPLE_LENGTH } from './format.js';

/** The last never occurs, and so reads a file as one column. */
const DELIMITERS = ['\t', ';', ',', '|', '\0'];
/** How far down the header may be. */
const HEADER_ROWS = 12;

/** A `sep=` line, and then any comment lines, of which the last is captured. */
const PREAMBLE = /^(?:"?sep=([^\r\n\\\]^])"?[,;\t]*[\r\n]+)?(# .*[\r\n]+)*/i;

export interface Layout {
  /** Where the rows start in the file. */
  start: number;
  delimiter: string;
  /** Counts only the rows that have anything in them. */
  headerIndex: number;
  /** The row just above the header is as full as it, and so could be the header instead. */
  hasRivalAbove: boolean;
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
  const hasRivalAbove = splits && !afterGap.has(headerIndex) && filled(rows[headerIndex - 1] ?? []) === filled(header);
  return {
    start,
    delimiter,
    headerIndex,
    hasRivalAbove,

    score: splits || delimiter === '\0' ? score : 0,
  };
}

/** The delimiter and header that fit best. `known` has the simplified names that a header may hold. */
export function findLayout(file: string, known: string[]): Layout {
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
  return uncommented && uncommented.score > 2.5 ? uncommented : layout;
}
