import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import type { EnumError } from '../core/error.js';
import { KEY_FIELDS, LABEL_FIELDS } from '../core/fields.js';
import type { Settings } from '../core/types.js';
import { ROW_BODIES } from './dialects.js';
import { reportDoubts } from './doubts/report.js';
import { pick, unusedFields } from './field-names.js';
import { MAX_HUMANIZED } from './limits.js';
import { isNode, type Node } from './pointer.js';
import type { Contents } from './types.js';

/** In a table of two columns, naming one is enough. */
function impliedColumns(columns: string[], rows: Node[], settings: Settings): Settings | undefined {
  const { keyField, labelField } = settings;
  const cells = (name: string): unknown[] => rows.map((row) => row[name]).filter(Boolean);
  const label = pick(columns, labelField ? [labelField] : LABEL_FIELDS);
  if (!keyField) {
    const [first = '', second] = columns;
    const unkeyed = columns.length === 2 && label === second && !pick(columns, KEY_FIELDS);
    return unkeyed && new Set(cells(first)).size === cells(first).length ? { keyField: first } : undefined;
  }
  if (label || labelField || !pick(columns, [keyField]) || pick(columns, ['value'])) return undefined;
  const others = unusedFields(columns, settings);
  const isLabel = others.length === 1 && cells(others[0]!).some((cell) => isNaN(cell as number));
  return isLabel ? { labelField: others[0] } : undefined;
}

/** A row with no label of its own may have one in its body. */
function impliedBodyField(row: unknown, { labelField }: Settings): Settings | undefined {
  if (labelField || !isNode(row) || pick(Object.keys(row), [...LABEL_FIELDS, 'value'])) return undefined;
  const body = ROW_BODIES.find((name) => isNode(row[name]));
  const label = body && pick(Object.keys(row[body] as Node), LABEL_FIELDS);
  return label ? { labelField: `${body}.${label}` } : undefined;
}

const nameLength = (rows: Node[]): number => rows.reduce((sum, row) => sum + `${row?.label ?? row?.value}`.length, 0);

/** The converter for a file's rows. `enumName` stands for the list in errors, unless the file has a better name. */
export function convert(contents: Contents, given: Settings, enumName?: string): Converter {
  const { implied, table } = contents;
  const rows = contents.rows as Node[];
  const settings = { ...(enumName && { enumName }), ...implied, ...given };
  if (!settings.valueField)
    Object.assign(
      settings,
      table ? impliedColumns(table.columns, rows, settings) : impliedBodyField(rows[0], settings),
    );
  if (settings.humanize && nameLength(rows) > MAX_HUMANIZED) settings.humanize = false;
  try {
    const converter = toConverter(rows, settings);
    reportDoubts(contents, converter, given);
    return converter;
  } catch (error) {
    const advice = table ? ' If they are data, the header is missing.' : ' Write a nested one as outer.inner.';
    if ((error as EnumError)?.code === 'missing-field') (error as EnumError).message += advice;
    throw error;
  }
}
