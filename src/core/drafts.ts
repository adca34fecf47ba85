import { refuse, warn } from './error.js';
import type { Decoration, Fields } from './fields.js';
import { fromBits, toBits } from './flags.js';
import type { Group } from './groups.js';
import { convertKey, isKey } from './keys.js';
import { isObject } from './objects.js';
import { Entry, RECORD } from './rows.js';
import type { EnumOption, Key, LabelMap, Row, Settings } from './types.js';

/** An option whose label is still as the source gave it: text, texts by locale, or nothing. */
export type Draft = Omit<EnumOption, 'label'> & { label?: string | LabelMap | null };

/** Files hold truth as text, in many spellings. Anything unknown is false, so that no option goes missing. */
const isYes = (cell: unknown): boolean => !!cell && /^(t|true|y|yes|x|-?1|disabled|hidden)$/i.test(String(cell));

/** Copies a cell as text. An empty one is none. */
export function setText(draft: Draft, part: 'group' | 'description' | Decoration, cell: unknown): void {
  if (cell || cell === 0) draft[part] = String(cell);
}

function readKey(given: Key, { keyType, flags }: Settings): Key | undefined {
  if (keyType) return convertKey(given, keyType);
  if (!flags) return given;
  const bits = toBits(given);
  return bits === undefined ? bits : fromBits(bits, typeof given === 'bigint');
}

/** Reads each row that has a key into an option. */
export function readDrafts(rows: readonly Row[], groups: readonly Group[], read: Fields, settings: Settings): Draft[] {
  const blankIsEmpty = settings.skipBlankKeys || (settings.keyType ?? 'string') !== 'string';
  const drafts: Draft[] = [];

  rows.forEach((row, index) => {
    const given = read.key(row);
    if (given == null || (given === '' && blankIsEmpty)) return;
    const key =
      (isKey(given) ? readKey(given, settings) : undefined) ??
      refuse(
        'bad-key',
        settings,
        `has "${given}" in row ${index + 1}, which is not an exact ${settings.keyType ?? 'key'}.`,
        String(given),
      );

    const value = read.value(row);
    const draft: Draft = {
      key,
      value: value === undefined ? key : value,
      label: read.label(row) as string,
      record: row instanceof Entry ? undefined : (row[RECORD] ?? row),
    };
    if (settings.skipBlankKeys && (draft.label ?? value) === '') draft.label = String(key);
    // ASP.NET sends a group as an object.
    let group = groups[index]?.heading ?? read.group(row);
    if (isObject(group)) group = group.name ?? group.Name;
    setText(draft, 'group', group);
    setText(draft, 'description', read.description(row));
    if (read.decorations.length) for (const [part, readPart] of read.decorations) setText(draft, part, readPart(row));
    if (isYes(read.disabled(row)) || isYes(groups[index]?.disabled)) draft.disabled = true;
    if (isYes(read.hidden(row))) draft.hidden = true;
    if (row.shortLabel) draft.shortLabel = String(row.shortLabel);
    if (row.labelKey) draft.labelKey = String(row.labelKey);
    if (row.preferredText) draft.preferredText = String(row.preferredText);
    if (row.aliases) draft.aliases = [row.aliases].flat().map(String);
    drafts.push(draft);
  });

  const skipped = rows.length - drafts.length;
  if (skipped) warn(settings, `has ${skipped} row(s) with no key.`);
  return drafts;
}

/** Leaves the first option of each key, with the names of the others as its aliases. */
export function mergeDuplicates(drafts: Draft[], firstOf: (key: Key) => Draft): Draft[] {
  const names = new Map<Draft, Set<unknown>>();
  for (const draft of drafts) {
    const first = firstOf(draft.key);
    if (draft === first) continue;
    if (!names.has(first)) names.set(first, new Set(first.aliases));
    names.get(first)!.add(draft.value).add(draft.label);
  }
  for (const [draft, aliases] of names) {
    draft.aliases = [...aliases].filter(
      (name) => typeof name === 'string' && name !== draft.value && name !== draft.label,
    ) as string[];
  }
  return drafts.filter((draft) => draft === firstOf(draft.key));
}
