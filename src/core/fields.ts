import { refuse, warn } from './error.js';
import { own } from './objects.js';
import type { Field, Row, Settings } from './types.js';

type Reader = (row: Row) => unknown;

/** For fields that go by their own names. A function each, since engines make `row.key` far faster than `row[name]`. */
const READERS = {
  key: (row) => row.key,
  value: (row) => row.value,
  label: (row) => row.label,
  group: (row) => row.group,
  description: (row) => row.description,
  disabled: (row) => row.disabled,
  hidden: (row) => row.hidden,
} satisfies Record<string, Reader>;

type Part = keyof typeof READERS;

/** What may be drawn beside a label. These are read only where a setting names their field. */
export const DECORATIONS = ['icon', 'image', 'color'] as const;

export type Decoration = (typeof DECORATIONS)[number];

export interface Fields extends Record<Part, Reader> {
  decorations: [Decoration, Reader][];
  /** The key field's name, where neither a setting nor the name `key` says that it is one. */
  guessedKey?: string;
}

export const KEY_FIELDS = ['key', 'id', 'value', 'code'];
export const LABEL_FIELDS = ['label', 'text', 'name', 'title', 'display_name'];

/** Field names are learnt from this many rows, so that a long list costs no extra pass. */
export const SAMPLE_SIZE = 100;

/** `Display Name`, `displayName` and `display_name` are one name. */
export const simplify = (name: string): string => name.toLowerCase().replace(/[ _]/g, '');

/** What one row has in a field. The row may lack what a function looks for, so that may throw. */
export function cellOf(row: Row, field: Field): unknown {
  try {
    if (typeof field === 'function') return field(row);
    const name = Object.keys(row).find((name) => simplify(name) === simplify(field));
    return name ? row[name] : field.split('.').reduce((parent, step) => parent[step] as Row, row);
  } catch {
    return undefined;
  }
}

export const firstCellOf = (row: Row, fields: (Field | undefined)[]): unknown =>
  fields.map((field) => field && cellOf(row, field)).find((cell) => cell != null);

/** Chooses, once for a list, how each part of an option is read from a row. */
export function chooseFields(rows: readonly Row[], settings: Settings): Fields {
  const names = [...new Set(rows.slice(0, SAMPLE_SIZE).flatMap(Object.keys))];
  const simpleNames = names.map(simplify);
  // A getter is in a row without being one of its names.
  const find = (wanted: string): string | undefined =>
    names.includes(wanted) || wanted in Object(rows[0]) ? wanted : names[simpleNames.indexOf(simplify(wanted))];
  const firstOf = (usual: string[]): string | undefined => usual.map(find).find(Boolean);

  const lack = (part: string, text?: string): string =>
    `has no ${text ? `field "${text}"` : `${part} field`}. Its fields are: ${names.join(', ')}. Set ${part}-field to one of them.`;
  const missing = (part: string, text?: string): never => refuse('missing-field', settings, lack(part, text), text);

  function reader(part: Part | Decoration, given?: Field, usual = find(part) ?? part): Reader {
    if (typeof given === 'function') return given;
    const name = given ? find(given) : usual;
    if (name) return own<Reader>(READERS, name) ?? ((row) => row[name]);
    const path = given!.split('.');
    const read: Reader = (row) => path.reduce((parent, step) => parent?.[step] as Row, row);
    if (rows.length && rows.every((row) => read(row) === undefined)) {
      if (part in READERS) missing(part, given);
      // Servers leave out empty fields, and a page on which no row has a picture is still a page.
      warn(settings, lack(part, given));
    }
    return read;
  }

  const { keyField, valueField, labelField } = settings;
  const value = reader('value', valueField);
  const keyName = firstOf(KEY_FIELDS);
  const labelName = firstOf(LABEL_FIELDS);
  const isKeyUnnamed = !keyField && !find('key');
  if (rows.length && !keyField && !valueField) {
    if (!keyName) missing('key');
    // A table row with nothing to read would otherwise be listed by its id.
    if (!labelField && !labelName && names.length > 1 && !firstOf(['key', 'value'])) missing('label');
  }

  return {
    key: isKeyUnnamed && valueField ? value : reader('key', keyField, keyName),
    guessedKey: isKeyUnnamed && !valueField ? keyName : undefined,
    value,
    label: reader('label', labelField, labelName),
    group: reader('group', settings.groupField),
    description: reader('description', settings.descriptionField),
    disabled: reader('disabled'),
    hidden: reader('hidden'),
    decorations: DECORATIONS.filter((part) => settings[`${part}Field`]).map((part) => [
      part,
      reader(part, settings[`${part}Field`]),
    ]),
  };
}
