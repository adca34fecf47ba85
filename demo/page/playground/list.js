/** Turns what was pasted or dropped into a converter, and into the file that `src` would read to get the same. */
import { declaresEnum, readEnums } from './enum-text.js';
import { sizeError } from './limits.js';
import { toJson } from './literals.js';
import { pointersIn } from './pointers.js';

const SAMPLED_ROWS = 100;

function formatOf(text) {
  const start = /^[ \t]*[^\s#].*/m.exec(text.slice(0, 20_000))?.[0].trim() ?? '';
  if (!/^(openapi|swagger):/.test(start) && declaresEnum(text)) return 'enum';
  // Other code would pass for YAML.
  if (/^(export )?(const|let|var|type) [\w$]+ *=/.test(start)) return 'enum';
  if (/^[[{]/.test(start)) return 'json';
  return /^(---|%|-(\s|$)|.*:(\s|$))/.test(start) ? 'yaml' : 'csv';
}

/** No `src` reads source code, so an enum becomes a JSON file and the settings that go with it. */
function enumAsFile(text, pointer, { labelCase }) {
  const enums = readEnums(text);
  if (!enums.length)
    throw new Error('This code declares no enum. Paste one, as in enum Size { Small, Large }, or paste JSON.');
  const { name, flags, members } = enums.find(({ name }) => name === pointer) ?? enums[0];
  const isWide = members.some(({ key }) => typeof key === 'bigint' && !Number.isSafeInteger(Number(key)));
  // Only the names are humanised, not the labels that someone wrote.
  const names = EnumPicker.createConverter(
    members.map(({ value }) => value),
    { humanize: true, labelCase },
  );
  const rows = members.map((member) => toJson({ ...member, label: member.label ?? names.toLabel(member.value) }));
  return {
    file: { name: `${name}.json`, contents: `[\n${rows.join(',\n')}\n]\n`, format: 'json' },
    settings: { ...(flags && { flags }), ...(isWide && { keyType: 'bigint' }) },
    pointers: enums.map(({ name }) => name),
    pointer: name,
  };
}

/** The library tells the console of what it passes over. Here that belongs on the page. */
function collectingWarnings(warnings, work) {
  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  try {
    return work();
  } finally {
    console.warn = warn;
  }
}

const fieldsOf = (rows) => [...new Set(rows.slice(0, SAMPLED_ROWS).flatMap((row) => Object.keys(row ?? {})))];

/** The fields of rows that cannot be read as they are. A field function is shown every row. */
function probeFields({ contents, pointer }) {
  const rows = [];
  try {
    const settings = { pointer, keyField: (row) => rows.push(row), labelField: () => '' };
    collectingWarnings([], () => EnumPicker.readOptions(contents, settings));
  } catch {
    // The first reading has already said what is wrong.
  }
  return fieldsOf(rows);
}

/**
 * Reads a source, which is `{ text, name?, bytes? }`. The result has a `converter` or an `error`, and in either case
 * the `pointers` and `fields` to choose from. `pointers` may be given from an earlier reading of the same source.
 */
export function readList({ text, name, bytes }, settings, { pointer, pointers = [] } = {}) {
  const format = formatOf(text);
  const error = sizeError(text.length, name, format);
  if (error) return { error };

  const file = { name: name ?? `options.${format}`, contents: bytes ?? text, format };
  const list = { file, format, settings, pointer, pointers, fields: [], warnings: [] };
  const read = () =>
    collectingWarnings(list.warnings, () =>
      EnumPicker.readOptions(list.file.contents, { ...list.settings, pointer: list.file.pointer }),
    );

  try {
    if (format === 'enum') {
      const declared = enumAsFile(text, pointer, settings);
      Object.assign(list, declared, { settings: { ...declared.settings, ...settings } });
    } else file.pointer = pointer;
    list.converter = read();
    list.keyTypes = [...new Set(list.converter.allOptions.map(({ key }) => typeof key))];
    list.fields = fieldsOf(list.converter.allOptions.slice(0, SAMPLED_ROWS).map(({ record }) => record));
  } catch (error) {
    const found = pointer ? [] : pointersIn(error, text);
    if (found.length) return readList({ text, name, bytes }, settings, { pointer: found[0], pointers: found });
    list.error = error;
    if (['missing-field', 'bad-key'].includes(error.code)) list.fields = probeFields(list.file);
  }
  return list;
}
