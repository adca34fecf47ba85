import { refuse } from './error.js';
import { chooseFields } from './fields.js';
import { convertKey, identifyAsNumber, isKey, isObject } from './keys.js';
import { checkCount, Entry, type Row } from './rows.js';
import type { EnumOption, LabelMap, Settings } from './types.js';

/** An option whose label is still as the source gave it: text, texts by locale, or nothing. */
export type Draft = Omit<EnumOption, 'label'> & { label?: string | LabelMap };

export interface Drafts {
  /** In the source's order, by `identify(key)`. */
  byKey: Map<unknown, Draft>;
  identify: (key: unknown) => unknown;
}

/** The value as text; the key, where the value is a payload that has none. */
export const nameOf = ({ key, value }: Draft): string => String(isKey(value) ? value : key);

/** Files hold "false" and "0" as text. */
const isYes = (cell: unknown): boolean => !!cell && !/^(false|no?|0)$/i.test(cell as string);

/** Reads each row into an option: one per key, the later rows' names becoming aliases of the first. */
export function readDrafts(rows: readonly Row[], settings: Settings): Drafts {
  checkCount(rows.length, settings);
  const { keyType, flags, skipBlankKeys } = settings;
  const read = chooseFields(rows, settings);
  const byKey = new Map<unknown, Draft>();
  const aliases = new Map<Draft, Set<unknown>>();
  let identify: Drafts['identify'] = String;
  let skipped = 0;

  rows.forEach((row, index) => {
    const given = read.key(row);
    if (given == null || (given === '' && (skipBlankKeys || (keyType && keyType !== 'string')))) return void skipped++;

    let key = isKey(given) ? (keyType ? convertKey(given, keyType) : given) : undefined;
    if (flags && key !== undefined && typeof key !== 'bigint' && !Number.isInteger(key)) {
      key = convertKey(key, 'bigint');
      if (isKey(Number(key))) key = Number(key);
    }
    if (key === undefined) {
      const text = String(given);
      refuse(
        'bad-key',
        settings,
        `has the key "${text}" in row ${index + 1}, which is not an exact ${keyType ?? (flags ? 'integer' : 'key')}.`,
        text,
      );
    }

    const value = read.value(row);
    const label = read.label(row) ?? undefined;
    const draft: Draft = {
      key,
      value: value === undefined ? key : value,
      label: label as string,
      record: row instanceof Entry ? undefined : row,
    };
    // ASP.NET sends a group as an object.
    const group = read.group(row);
    const groupName = isObject(group) ? (group.name ?? group.Name) : group;
    const description = read.description(row);
    if (groupName || groupName === 0) draft.group = String(groupName);
    if (description || description === 0) draft.description = String(description);
    if (isYes(read.disabled(row))) draft.disabled = true;
    if (isYes(read.hidden(row))) draft.hidden = true;
    if (row.shortLabel) draft.shortLabel = String(row.shortLabel);
    if (row.labelKey) draft.labelKey = String(row.labelKey);
    if (row.preferredText) draft.preferredText = String(row.preferredText);
    if (row.aliases) draft.aliases = [row.aliases].flat().map(String);

    if (!byKey.size && typeof key === 'number') identify = identifyAsNumber;
    const first = byKey.get(identify(key));
    if (first) aliases.set(first, (aliases.get(first) ?? new Set(first.aliases)).add(draft.value).add(label));
    else byKey.set(identify(key), draft);
  });

  for (const [draft, names] of aliases) {
    draft.aliases = [...names].filter(
      (name) => typeof name === 'string' && name !== draft.value && name !== draft.label,
    ) as string[];
  }
  if (skipped) console.warn(`${settings.enumName ?? 'The list'}: skipped ${skipped} row(s) with no key.`);
  return { byKey, identify };
}
