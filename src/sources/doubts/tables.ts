/** Doubts about which lines of a CSV file are its header and its rows. */
import { KEY_FIELDS, LABEL_FIELDS } from '../../core/fields.js';
import { filled, forEachRow } from '../csv-rows.js';
import { pick } from '../field-names.js';
import { SAMPLE_LENGTH } from '../format.js';
import { lineAt } from '../lines.js';
import type { Table } from '../types.js';
import type { Doubt } from './types.js';

/** Whether the row just above the header is as full as it, and so could be the header instead. */
function hasRivalAbove({ text, start, delimiter, headerIndex }: Table): boolean {
  const rows: string[][] = [];
  forEachRow(text.slice(start, start + SAMPLE_LENGTH), delimiter, {}, (cells) => rows.push(cells));
  const header = rows.filter(filled)[headerIndex] ?? [];
  return header.length > 1 && filled(rows[rows.indexOf(header) - 1] ?? []) === filled(header);
}

export const header: Doubt = ({ table }, _, { keyField, valueField, labelField }) => {
  if (!table || keyField || valueField) return false;
  const { text, columns, headerIndex, headerLine } = table;
  const takes = `takes "${columns}" on line ${headerLine} for its header`;
  if (headerIndex && hasRivalAbove(table))
    return `${takes}, and not the line above. Set key-field to a name in the right one.`;
  if (columns.length > 1 || pick(columns, [...KEY_FIELDS, ...LABEL_FIELDS, labelField])) return false;

  // Any text at all can be read as one column.
  const tab = columns[0]?.endsWith(':') ? text.search(/^ *\t/m) : -1;
  if (tab >= 0) return `is read as CSV, since it has a tab on line ${lineAt(text, tab)}. Indent YAML with spaces.`;
  return `${takes}. If the header is missing, add one. Set key-field to a name in it.`;
};

/** Where most rows start with `#`, as colours do, it is no comment. */
export const commentRow: Doubt = ({ rows, table }, { options }) => {
  if (!table) return false;
  const { text, start, delimiter, headerIndex } = table;
  const body = text.slice(start);
  if (!/^#/m.test(body)) return false;
  const positions = new Map<unknown, number>();
  let index = -headerIndex - 1;
  forEachRow(body, delimiter, {}, (cells, position) => {
    if (!filled(cells)) return;
    if (index >= 0 && body[position] === '#') positions.set(rows[index], start + position);
    index++;
  });
  const first = options.find(({ record }) => positions.has(record));
  return (
    first &&
    positions.size * 2 <= rows.length &&
    `lists "${first.key}" from line ${lineAt(text, positions.get(first.record)!)}, which may be a comment. Name it in exclude to hide it, or put quotes around its first cell to keep it.`
  );
};
