import { dsvFormat } from 'd3-dsv';
import { refuse } from '../core/error.js';
import { KEY_FIELDS, LABEL_FIELDS, simplify } from '../core/fields.js';
import { checkCount } from '../core/limits.js';
import type { Settings } from '../core/types.js';
import type { Contents } from './types.js';

/** The last never occurs, and so reads a file as one column. */
const DELIMITERS = ['\t', ';', ',', '|', '\0'];
const SAMPLE_LENGTH = 20_000;
/** How far down the header may be. */
const HEADER_ROWS = 12;

/** A `sep=` line, and then any comment lines. */
const PREAMBLE = /^(?:"?sep=([^\r\n\\\]^])"?[,;\t]*[\r\n]+)?(?:# .*[\r\n]+)*/i;

interface Layout {
  delimiter: string;
  headerIndex: number;
  score: number;
}

const filled = (row: string[]): number => row.filter(Boolean).length;

/** Drops the spaces around quoted cells, and reports a quote that is not closed where its cell ends. */
function tidyQuotes(text: string, delimiter: string, broken: (position: number) => void): string {
  const edge = `[${delimiter}\r\n]`;
  const quotedCell = new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*)(" *(?=${edge}|$))?`, 'g');
  return text.replace(quotedCell, (_, opened: string, closed: string, position: number) => {
    if (!closed) broken(position);
    return `${opened}"`;
  });
}

/** The rows that have anything in them, with their cells trimmed. */
function parse(text: string, delimiter: string, settings: Settings, broken: (position: number) => void): string[][] {
  let count = 0;
  return dsvFormat(delimiter).parseRows(tidyQuotes(text, delimiter, broken), (cells) => {
    const row = cells.map((cell) => cell.trim());
    if (!filled(row)) return null;
    checkCount(++count - HEADER_ROWS, settings);
    return row;
  });
}

/** How a file would read with one delimiter. A header with known names counts most, then rows as wide as it. */
function tryLayout(sample: string, delimiter: string, known: string[], settings: Settings): Layout {
  const rows = parse(sample, delimiter, settings, () => {});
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
    const outranks = (row: string[], index: number): boolean =>
      width === 1 ? index === 1 : filled(row) > filled(guess);
    const named = top.findIndex(
      (row, index) => knownIn(row) > 1 || (!knownIn(guess) && knownIn(row) && outranks(row, index)),
    );
    if (named >= 0) headerIndex = named;
  }
  const header = rows[headerIndex] ?? [];
  const even = rows.filter((row) => row.length === header.length).length / rows.length;
  const splits = header.length > 1;
  return {
    delimiter,
    headerIndex,
    score: splits || delimiter === '\0' ? knownIn(header) * 2 + (splits ? even : 0.5) : 0,
  };
}

/** Reads CSV or TSV with a header row. Every cell stays text. */
export function readCsv(file: string, settings: Settings): Contents {
  const [preamble, declared] = PREAMBLE.exec(file)!;
  const text = file.slice(preamble.length);
  const given = [settings.keyField, settings.valueField, settings.labelField].filter(
    (field) => typeof field === 'string',
  );
  const known = [...KEY_FIELDS, ...LABEL_FIELDS, ...given].map(simplify);
  const { delimiter, headerIndex, score } = (declared ? [declared] : DELIMITERS)
    .map((candidate) => tryLayout(text.slice(0, SAMPLE_LENGTH), candidate, known, settings))
    .reduce((best, layout) => (layout.score > best.score ? layout : best));

  const [header = [], ...body] = parse(text, delimiter, settings, (position) => {
    const line = file.slice(0, preamble.length + position).split(/\r\n?|\n/).length;
    refuse(
      'bad-csv',
      settings,
      `has a quote on line ${line} that is not closed at the end of its cell. The file may be cut off.`,
    );
  }).slice(headerIndex);
  if (!body.length && score < 2) refuse('bad-csv', settings, `has no rows, only "${text.trim().slice(0, 80)}".`);

  // In one column, only an empty line or a setting tells a title and a header from a header and a first entry.
  if (headerIndex && header.length === 1 && !given.length && !/^.*(\r\n|\r(?!\n)|\n)[\s"]*[\r\n]/.test(text)) {
    refuse(
      'ambiguous',
      settings,
      `has one column, and "${header[0]}" could be its header or an entry. Set key-field to the header.`,
      header[0],
    );
  }

  const columns = header
    .map((name, index) => [name, index] as const)
    .filter(([name, index]) => name && header.indexOf(name) === index);
  const rows = body.map((row, index) => {
    // A comment or a footer has no key, and so is skipped with a warning.
    if (row.length === 1 && header.length > 1 && /^#|\s/.test(row[0]!)) return {};
    const cutOff = row.length < header.length && index === body.length - 1 && !/[\r\n]\s*$/.test(text.slice(-80));
    if (cutOff || filled(row.slice(header.length))) {
      const advice = cutOff ? 'The file may be cut off.' : `Put quotes around cells that have "${delimiter}".`;
      refuse(
        'bad-csv',
        settings,
        `has ${row.length} cells in the row of "${row[0]}", but ${header.length} in its header. ${advice}`,
        row.join(delimiter),
      );
    }
    return Object.fromEntries(columns.map(([name, column]) => [name, row[column]]));
  });

  const [only] = columns.length === 1 ? columns[0]! : [];
  return { rows, implied: { skipBlankKeys: true, keyField: only } };
}
