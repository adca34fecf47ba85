import { refuse } from '../core/error.js';
import { KEY_FIELDS, LABEL_FIELDS, simplify } from '../core/fields.js';
import { checkCount } from '../core/limits.js';
import type { Settings } from '../core/types.js';
import { findLayout } from './csv-layout.js';
import { filled, forEachRow } from './csv-rows.js';
import { checkValues } from './limits.js';
import type { Node } from './pointer.js';
import type { Contents } from './types.js';

/** Counts the cells without building any, which one endless row would otherwise do. */
function checkCells(text: string, delimiter: string, settings: Settings): void {
  let count = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) checkValues(++count, settings);
}

/** Makes rows with the header's names. Of two columns with one name, the first counts. */
function rowMaker(header: string[], columns: string[]): (cells: string[]) => Node {
  const places = new Map(header.map((name, index) => [name, index] as const).reverse());
  const indexes = columns.map((name) => places.get(name)!);
  // Copies of one object share its shape, which makes them small and quick, and `__proto__` is a name like any other.
  const blank = Object.fromEntries(columns.map((name) => [name, '']));
  return (cells) => {
    const row: Node = { ...blank };
    for (let index = 0; index < columns.length; index++) row[columns[index]!] = cells[indexes[index]!];
    return row;
  };
}

/** Reads CSV or TSV with a header row. Every cell stays text. */
export function readCsv(file: string, settings: Settings): Contents {
  const given = [settings.keyField, settings.valueField, settings.labelField].filter(
    (field) => typeof field === 'string',
  );
  const known = [...KEY_FIELDS, ...LABEL_FIELDS, ...given].map(simplify);
  const { start, delimiter, headerIndex, score } = findLayout(file, known);
  const text = file.slice(start);
  checkCells(text, delimiter, settings);

  function refuseQuote(position: number): never {
    const line = file.slice(0, start + position).split(/\r\n?|\n/).length;
    const complaint = `has a quote on line ${line} that is not closed at the end of its cell. The file may be cut off.`;
    refuse('bad-csv', settings, complaint);
  }
  function refuseRow(cells: string[], advice: string): never {
    const complaint = `has ${cells.length} cells in the row of "${cells[0]}", but ${header.length} in its header.`;
    refuse('bad-csv', settings, `${complaint} ${advice}`, cells.join(delimiter));
  }

  const rows: Node[] = [];
  let above = headerIndex;
  let header: string[] = [];
  let columns: string[] = [];
  let makeRow: ((cells: string[]) => Node) | undefined;
  let last: string[] | undefined;
  forEachRow(text, delimiter, refuseQuote, (cells) => {
    if (!cells.some(Boolean)) return;
    if (makeRow) {
      // A comment or a footer has no key, and so is skipped with a warning.
      last = cells.length === 1 && header.length > 1 && /^#|\s/.test(cells[0]!) ? undefined : cells;
      if (cells.length > header.length && filled(cells.slice(header.length)))
        refuseRow(cells, `Put quotes around cells that have "${delimiter}".`);
      checkCount(rows.push(last ? makeRow(cells) : {}), settings);
      checkValues(rows.length * columns.length, settings);
    } else if (above-- === 0) {
      header = cells;
      checkCount(header.length, settings);
      columns = [...new Set(header)].filter(Boolean);
      makeRow = rowMaker(header, columns);
    }
  });
  if (!rows.length && score < 2) refuse('bad-csv', settings, `has no rows, only "${text.trim().slice(0, 80)}".`);
  if (last && last.length < header.length && !/[\r\n]\s*$/.test(text.slice(-80)))
    refuseRow(last, 'The file may be cut off.');

  // In one column, only an empty line or a setting tells a title and a header from a header and a first entry.
  if (headerIndex && header.length === 1 && !given.length && !/^.*(\r\n|\r(?!\n)|\n)[\s"]*[\r\n]/.test(text)) {
    refuse(
      'ambiguous',
      settings,
      `has one column, and "${header[0]}" could be its header or an entry. Set key-field to the header.`,
      header[0],
    );
  }
  return { rows, columns, implied: { skipBlankKeys: true, keyField: columns.length === 1 ? columns[0] : undefined } };
}
