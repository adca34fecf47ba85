/** Doubts about how a file's text was decoded, and split into a header and rows. */
import { KEY_FIELDS, LABEL_FIELDS } from '../../core/fields.js';
import { forEachRow } from '../csv-rows.js';
import { pick } from '../field-names.js';
import { lineAt } from '../lines.js';
import type { Doubt } from './types.js';

/** What Windows-1252 makes of a byte past ASCII, but for punctuation that stands beside anything. */
const ODD = '[\\x80-\\x9f¡-ª¬-¯±-º¼-˜†‡‰™]';
/** Western words have few such letters among plain ones. Other scripts have whole words of them, or signs in a word. */
const GARBLED = new RegExp(`${ODD}{3}|(?<![a-zA-Z])${ODD}{2}(?![a-zA-Z])|[a-zA-Z][¥£±³¹¼¾¿][a-z]`);

export const encoding: Doubt = ({ file }) => {
  const garbled = file?.isEncodingGuessed && GARBLED.exec(file.text);
  return (
    !!garbled &&
    `is read as Windows-1252, which gives "${garbled[0]}" on line ${lineAt(file.text, garbled.index)}. Set encoding, or save it as UTF-8.`
  );
};

/** Of the numbers that lost a digit, only the keys matter. */
export const yaml: Doubt = ({ yamlDoubts }, converter) =>
  yamlDoubts?.find(({ number }) => number === undefined || converter.has(number))?.complaint;

export const header: Doubt = ({ table }, _, { keyField, valueField, labelField }) => {
  if (!table || keyField || valueField) return false;
  const { columns, headerLine, hasRivalAbove } = table;
  if (hasRivalAbove)
    return `takes "${columns}" on line ${headerLine} for its header, and not the line above. Set key-field to a name in the right one.`;
  return (
    columns.length === 1 &&
    !pick(columns, [...KEY_FIELDS, ...LABEL_FIELDS, labelField]) &&
    `takes line ${headerLine} for its header. If it is one, set key-field="${columns[0]}". If not, add one.`
  );
};

/** Where most rows start with `#`, as colours do, it is no comment. */
export const commentRow: Doubt = ({ rows, table }, { options }) => {
  if (!table || !/^#/m.test(table.text.slice(table.start))) return false;
  const { text, start, delimiter, headerIndex } = table;
  const positions = new Map<unknown, number>();
  let index = -headerIndex - 1;
  forEachRow(text.slice(start), delimiter, {}, (cells, position) => {
    if (!cells.some(Boolean)) return;
    if (index >= 0 && text[start + position] === '#') positions.set(rows[index], start + position);
    index++;
  });
  const first = options.find(({ record }) => positions.has(record));
  return (
    first &&
    positions.size * 2 <= rows.length &&
    `lists line ${lineAt(text, positions.get(first.record)!)}, which may be a comment. Set exclude="${first.key}" to hide it, or put quotes around its first cell to keep it.`
  );
};
