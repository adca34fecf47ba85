import { refuse } from '../core/error.js';
import { checkCount } from '../core/limits.js';
import type { Settings } from '../core/types.js';
import { findLayout } from './csv-layout.js';
import { filled, forEachRow, tidyQuotes } from './csv-rows.js';
import { refuseNul } from './decode.js';
import { isText } from './find-list.js';
import { checkNameLength, checkValues } from './limits.js';
import { lineAt } from './lines.js';
import { sparseCopy, type Node } from './pointer.js';
import type { Contents } from './types.js';

/** Copies of an object do not share its names if it has more than this, nor any that is a number. */
const WIDEST_SHARED = 1000;
const TITLE_AND_GAP = /^.*(\r\n|\r(?!\n)|\n)[\s"]*[\r\n]/;

/** Makes rows with the header's names. Of two columns with one name, the first counts. */
function rowMaker(header: string[], columns: string[], settings: Settings): (cells: string[]) => Node {
  const places = new Map(header.map((name, index) => [name, index] as const).reverse());
  const indexes = columns.map((name) => places.get(name)!);
  // Copies of one object share its shape, which makes them small and quick, and `__proto__` is a name like any other.
  const blank = Object.fromEntries(columns.map((name) => [name, '']));
  const unshared = columns.filter((name) => columns.length > WIDEST_SHARED || +name >= 0).length;
  let values = 0;
  return (cells) => {
    // A cell with a name of its own takes the room of three.
    values += columns.length + unshared * 2;
    checkValues(values, settings);
    const row = unshared ? sparseCopy(blank) : { ...blank };
    for (let index = 0; index < columns.length; index++) row[columns[index]!] = cells[indexes[index]!];
    return row;
  };
}

/** Reads CSV or TSV with a header row. Every cell stays text. */
export function readCsv(file: string, settings: Settings): Contents {
  const given = [settings.keyField, settings.valueField, settings.labelField].filter(isText);
  const layout = findLayout(file, given);
  const { start, delimiter, headerIndex, score } = layout;
  const body = tidyQuotes(file.slice(start), delimiter, refuseQuote);
  const text = file.slice(0, start) + body;

  function refuseQuote(position: number): never {
    const line = lineAt(file, start + position);
    const complaint = `has a quote on line ${line} that is not closed at the end of its cell. The file may be cut off.`;
    refuse('bad-csv', settings, complaint);
  }
  function refuseRow(cells: string[], advice: string): never {
    refuseNul(file, settings);
    const row = `${cells.length} cells on line ${lineAt(text, rowStart)}`;
    const complaint = `has ${row}, but ${header.length} in its header on line ${headerLine}.`;
    refuse('bad-csv', settings, `${complaint} ${advice}`, cells.join(delimiter));
  }

  const rows: Node[] = [];
  let rowStart = 0;
  let headerLine = 0;
  let above = headerIndex;
  let header: string[] = [];
  let columns: string[] = [];
  let makeRow: ((cells: string[]) => Node) | undefined;
  let last: string[] | undefined;
  forEachRow(body, delimiter, settings, (cells, position) => {
    if (!cells.some(Boolean)) return;
    rowStart = start + position;
    if (makeRow) {
      // A comment or a footer has no key, and so is skipped with a warning.
      last = cells.length === 1 && header.length > 1 && /^#|\s/.test(cells[0]!) ? undefined : cells;
      if (cells.length > header.length && filled(cells.slice(header.length)))
        refuseRow(cells, `Put quotes around cells that have "${delimiter}".`);
      checkCount(rows.push(last ? makeRow(cells) : {}), settings);
    } else if (above-- === 0) {
      header = cells;
      headerLine = lineAt(text, rowStart);
      checkCount(header.length, settings);
      for (const name of header) checkNameLength(name.length, settings);
      columns = [...new Set(header)].filter(Boolean);
      makeRow = rowMaker(header, columns, settings);
    }
  });
  if (!rows.length && score < 2) refuse('bad-csv', settings, `has no rows, only "${body.trim().slice(0, 80)}".`);
  if (last && last.length < header.length && !/[\r\n]\s*$/.test(body.slice(-80)))
    refuseRow(last, 'The file may be cut off.');

  // In one column, only an empty line or a setting tells a title and a header from a header and a first entry.
  if (headerIndex && header.length === 1 && !given.length && !TITLE_AND_GAP.test(body)) {
    refuse(
      'ambiguous',
      settings,
      `has one column, and "${header[0]}" could be its header or an entry. Set key-field to the header.`,
      header[0],
    );
  }
  return {
    rows,
    implied: { skipBlankKeys: true, keyField: columns.length === 1 ? columns[0] : undefined },
    table: { ...layout, text, columns, headerLine },
  };
}
