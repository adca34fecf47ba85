import { listed, refuse, warn } from '../core/error.js';
import { childrenOf } from '../core/groups.js';
import { isObject } from '../core/objects.js';
import { Entry } from '../core/rows.js';
import type { Settings } from '../core/types.js';
import { findLists, isNumber } from './find-list.js';
import { entriesOf } from './json.js';
import { readPaging } from './paging.js';
import { follow, isNode, stepsOf, toPointer, type Node } from './pointer.js';
import type { Contents, ParseSettings } from './types.js';

/** Select2 nests a group's rows as `children`. */
const isGroup = (row: Node): row is Node & { children: unknown[] } => Array.isArray(row.children) && 'text' in row;

/** A row, or a group's rows. ASP.NET can disable a whole group. */
function ungroup(row: unknown, settings: Settings, parent?: Node): unknown[] {
  if (!isNode(row)) return [row];
  const group = row.Group ?? row.group;
  const disabled = parent?.disabled || (isObject(group) && (group.Disabled ?? group.disabled));
  const flat = parent || disabled ? { ...row } : row;
  if (parent) flat.group = parent.text;
  if (disabled) flat['Disabled' in row ? 'Disabled' : 'disabled'] = true;
  // With `childrenField`, the converter makes a heading of a group that has a key too.
  if (!isGroup(row) || settings.childrenField) return [flat];
  return [...(row.id == null ? [] : [flat]), ...row.children.flatMap((child) => ungroup(child, settings, flat))];
}

/** Rows within rows may be a tree or a relation, with keys of another table. So they are told of, and left out. */
function warnOfNesting(rows: unknown[], settings: Settings): void {
  for (const row of rows.filter(isNode)) {
    for (const name in row) {
      const child = Array.isArray(row[name]) && row[name][0];
      if (
        isNode(child) &&
        !isGroup(row) &&
        !childrenOf(row, settings) &&
        Object.keys(child).filter((field) => field in row).length > 1
      )
        return warn(settings, `has rows nested in "${name}", which are not listed. Send them as one flat list.`);
    }
  }
}

/** An object's entries as rows. Each is a row, a label, a label with its aliases, or an enum's member. */
function toRow([name, value]: [string, unknown]): unknown {
  if (isNode(value)) return { ...value, key: name };
  if (isNumber(value)) return new Entry(value, undefined, name);
  if (!Array.isArray(value)) return new Entry(name, value);
  return Object.assign(new Entry(name, value[0]), { aliases: value.slice(1) });
}

/** Not so an error that is sent as a success, nor a file of bare counts. */
const mayBeEmpty = (reply: Node, { isPage }: ParseSettings): boolean =>
  !reply.error &&
  !follow(reply, ['errors', '0']) &&
  (isPage || Object.values(reply).some((value) => typeof value === 'object'));

/** Finds the list in a JSON reply. */
export function readEnvelope(root: unknown, settings: ParseSettings): Contents {
  const { pointer = '' } = settings;
  const start = stepsOf(pointer);
  const lists = findLists(follow(root, start), start, settings);
  const paging = readPaging(root, lists[0] ?? [...start, '']);
  // Many servers leave an empty list out, or send null for it.
  if (!lists.length && paging.total === 0 && mayBeEmpty(root as Node, settings)) return { ...paging, rows: [] };

  if (lists.length !== 1) {
    const choices = (lists.length ? lists : findLists(root, [], settings)).map(toPointer);
    const complaint = lists.length ? 'has several lists' : `has no list${pointer ? ` at "${pointer}"` : ''}`;
    const advice = choices.length
      ? `Point to one of: ${listed(choices)}. To list the names, set key-field to "key", or label-field for rows`
      : `Its fields are: ${listed(Object.keys(root ?? {}))}`;
    const notFound = pointer ? 'bad-pointer' : 'bad-source';
    refuse(lists.length ? 'ambiguous' : notFound, settings, `${complaint}. ${advice}.`, pointer);
  }

  const list = follow(root, lists[0]!) as Node;
  if (Array.isArray(list)) {
    warnOfNesting(list, settings);
    return { ...paging, rows: list.flatMap((row) => ungroup(row, settings)) };
  }
  const entries = entriesOf(list);
  return { ...paging, rows: entries.map(toRow), implied: isNumber(entries[0]?.[1]) ? { humanize: true } : undefined };
}
