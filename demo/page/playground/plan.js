/** Decides what the element is given. The live element and the code in each framework are all made from this. */
import { toJs } from './literals.js';

const MAX_INLINE_OPTIONS = 60;
const MAX_INLINE_LENGTH = 12_000;
const MAX_KEY_LENGTH = 1000;

/** The option as a row that needs no settings, without what the library would fill in by itself. */
function toRow({ key, value, label, group, description, icon, color, aliases, disabled, hidden }) {
  const isNamed = typeof value === 'string' && value !== String(key);
  const extras = { group, description, icon, color, aliases: aliases?.length ? aliases : undefined, disabled, hidden };
  return { key, value: isNamed ? value : undefined, label, ...extras };
}

/** The rows, if they are few and short enough to be written into the code. */
export function inlineRows({ allOptions }) {
  if (allOptions.length > MAX_INLINE_OPTIONS) return undefined;
  const rows = allOptions.map(toRow);
  return toJs(rows).length > MAX_INLINE_LENGTH ? undefined : rows;
}

function readingRows(rows, converter) {
  const fieldFor = (name) => rows.some((row) => row[name]) && name;
  return { iconField: fieldFor('icon'), colorField: fieldFor('color'), flags: converter?.settings.flags };
}

function readingFile({ file, settings, converter }) {
  // In `src`, a path's `{page}` would ask for paging.
  const pointer = file.pointer ? `#${file.pointer.replace(/^#/, '').replace(/[{}#]/g, encodeURIComponent)}` : '';
  const labelCase = converter.settings.humanize && settings.labelCase;
  return { src: encodeURIComponent(file.name) + pointer, ...settings, labelCase };
}

/** `look` is `picker`, `choices` or `segments`. Without `rows`, the element reads the list's file. */
export function planElement({ list, rows, look, attributes }) {
  const properties = {
    ...attributes,
    appearance: look === 'segments' && look,
    ...(rows ? readingRows(rows, list.converter) : readingFile(list)),
  };
  return {
    tag: look === 'picker' ? 'enum-picker' : 'enum-choices',
    properties: Object.entries(properties).filter(([, value]) => value || value === 0),
    rows,
    needsYaml: !rows && list.file.format === 'yaml',
    keyTypes: list.keyTypes,
  };
}

/** The key that the code starts with. After "Select all" on a long list, that is none. */
export function startingKey(key) {
  if (toJs(key).length <= MAX_KEY_LENGTH) return key;
  return Array.isArray(key) ? [] : null;
}

export const attributeFor = (property) => property.replace(/[A-Z]/g, '-$&').toLowerCase();
