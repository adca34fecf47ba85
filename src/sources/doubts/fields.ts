/** Doubts about which part of a row is the key, and which the label. */
import { listed } from '../../core/error.js';
import { KEY_FIELDS, LABEL_FIELDS, SAMPLE_SIZE } from '../../core/fields.js';
import { pick, unusedFields } from '../field-names.js';
import { isNumber, isText } from '../find-list.js';
import { follow, isNode } from '../pointer.js';
import type { Doubt } from './types.js';

/** No field that people would set has a longer path. */
const LONGEST_PATH = 80;

const pathsIn = (row: unknown, prefix = ''): string[] =>
  Object.entries(isNode(row) && prefix.length < LONGEST_PATH ? row : {})
    .slice(0, SAMPLE_SIZE)
    .flatMap(([name, cell]) => (isText(cell) || isNumber(cell) ? prefix + name : pathsIn(cell, `${prefix}${name}.`)));

/** The fields of the first rows that hold a text or a number. Nested ones are dotted paths. */
const fieldsOf = (rows: unknown[]): string[] => [...new Set(rows.slice(0, SAMPLE_SIZE).flatMap((row) => pathsIn(row)))];

/** `key` and `id` say that they are the key. An object's names and `value` do not, beside a field that could be. */
export const keyField: Doubt = ({ rows, reply }, { settings, allOptions }) => {
  if (settings.keyField || settings.valueField) return false;
  const fields = fieldsOf(rows);
  const isByName = reply && isNode(follow(reply.root, reply.path));
  const taken = pick(fields, KEY_FIELDS);
  if (!taken || !(isByName || pick([taken], ['value']))) return false;

  // With no label beside it, `value` may be the label of what stands before it.
  const before =
    isByName || pick(fields, LABEL_FIELDS) ? [] : unusedFields(fields.slice(0, fields.indexOf(taken)), settings);
  const other = pick(fields, ['id', 'code']) ?? before[0];
  const differs = allOptions.some(({ key, record }) => String(follow(record, [other!]) ?? key) !== String(key));
  return (
    !!other &&
    differs &&
    `takes its keys from ${isByName ? 'its names' : `"${taken}"`}. Set key-field="${other}" to bind that field, or key-field="${taken}" to keep them.`
  );
};

export const labelField: Doubt = ({ rows }, { settings, allOptions }) => {
  if (settings.labelField || settings.valueField) return false;
  const fields = fieldsOf(rows);
  if (pick(fields, [...LABEL_FIELDS, 'value'])) return false;
  const keyName = settings.keyField ? undefined : pick(fields, KEY_FIELDS);
  const others = unusedFields(fields, settings).filter((name) => name !== keyName);
  return (
    typeof settings.keyField !== 'function' &&
    others.length > 0 &&
    allOptions.every(({ key, label }) => label === String(key)) &&
    `shows its keys as labels. Set label-field to one of: ${listed(others)}.`
  );
};

/** Labels have spaces, and keys seldom do. */
export const pairOrder: Doubt = ({ rows }, { settings }) => {
  const pairs = rows.slice(0, SAMPLE_SIZE).filter(Array.isArray);
  const hasSpace = (place: number): boolean =>
    pairs.some((pair) => typeof pair[place] === 'string' && pair[place].includes(' '));
  return (
    !settings.keyField &&
    pairs.every((pair) => pair.length > 1) &&
    hasSpace(0) &&
    !hasSpace(1) &&
    'may have each label before its key. If so, set key-field="label" and label-field="key". If not, set key-field="key".'
  );
};
