import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { warn } from '../core/error.js';
import { KEY_FIELDS, LABEL_FIELDS, simplify } from '../core/fields.js';
import type { Settings } from '../core/types.js';
import { ROW_BODIES } from './dialects.js';
import { isNode, type Node } from './pointer.js';
import type { Contents } from './types.js';

/** Columns that the converter reads by these names, and that so are no label. */
const OTHER_FIELDS = ['group', 'description', 'disabled', 'hidden'];

/** The first of `wanted` that is among `names`, as it is spelt there. */
const pick = (names: string[], wanted: unknown[]): string | undefined =>
  wanted.map((field) => names.find((name) => simplify(name) === simplify(String(field)))).find(Boolean);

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
  const taken = [...Object.values(settings).filter((setting) => typeof setting === 'string'), ...OTHER_FIELDS];
  const others = columns.filter((name) => !pick([name], taken));
  if (others.length === 1 && cells(others[0]!).some((cell) => isNaN(cell as number))) return { labelField: others[0] };
  if (others.length) warn(settings, `shows its keys as labels. Set label-field to one of: ${others.join(', ')}.`);
  return undefined;
}

/** A row with no label of its own may have one in its body. */
function impliedBodyField(row: unknown, { labelField }: Settings): Settings | undefined {
  if (labelField || !isNode(row) || pick(Object.keys(row), [...LABEL_FIELDS, 'value'])) return undefined;
  const body = ROW_BODIES.find((name) => isNode(row[name]));
  const label = body && pick(Object.keys(row[body] as Node), LABEL_FIELDS);
  return label ? { labelField: `${body}.${label}` } : undefined;
}

/** The converter for a file's rows. `enumName` stands for the list in errors, unless the file has a better name. */
export function convert({ rows, implied, columns }: Contents, given: Settings, enumName?: string): Converter {
  const settings = { ...(enumName && { enumName }), ...implied, ...given };
  if (settings.valueField) return toConverter(rows, settings);
  const fields = columns ? impliedColumns(columns, rows as Node[], settings) : impliedBodyField(rows[0], settings);
  return toConverter(rows, { ...settings, ...fields });
}
