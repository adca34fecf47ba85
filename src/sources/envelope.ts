import { listed, refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import { Entry } from '../core/rows.js';
import type { Settings } from '../core/types.js';
import { findLists, findLooseDictionary, isLabel, isNumber, isStatus, isText } from './find-list.js';
import { entriesOf } from './json.js';
import { readPaging } from './paging.js';
import { follow, isNode, stepsOf, toPointer, type Node } from './pointer.js';
import type { Contents, ParseSettings } from './types.js';

/** Select2 nests a group's rows as `children`. */
export const isGroup = (row: Node): row is Node & { children: unknown[] } =>
  Array.isArray(row.children) && 'text' in row;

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

/** An object's entries as rows. Each is a row, a label, a label with its aliases, or an enum's member. */
function toRow([name, value]: [string, unknown]): unknown {
  if (isNode(value)) return { ...value, key: name };
  if (isNumber(value)) return new Entry(value, undefined, name);
  if (!isLabel(value)) return new Entry(name);
  if (!Array.isArray(value)) return new Entry(name, value);
  return Object.assign(new Entry(name, value[0]), { aliases: value.slice(1) });
}

/** The rows of an array or an object. Beside texts, only labels are entries. .NET adds `$id` to any object. */
function readList(list: Node, settings: Settings): Contents {
  if (Array.isArray(list)) return { rows: list.flatMap((row) => ungroup(row, settings)) };
  const all = entriesOf(list).filter(([name]) => name !== '$id');
  const entries = all.some(([, value]) => isText(value)) ? all.filter(([, value]) => isLabel(value)) : all;
  return { rows: entries.map(toRow), implied: isNumber(entries[0]?.[1]) ? { humanize: true } : undefined };
}

/** Not so an error that is sent as a success, nor a file of bare counts. */
const mayBeEmpty = (reply: Node, { isPage }: ParseSettings): boolean =>
  !reply.error &&
  !follow(reply, ['errors', '0']) &&
  (isPage || Object.values(reply).some((value) => typeof value === 'object'));

/** The pointer that reads the list at a path, and nothing inside it. */
export function pointerTo(root: unknown, path: string[], settings: Settings): string {
  const found = findLists(follow(root, path), path, settings);
  return toPointer(found.length === 1 && found[0]!.length === path.length ? path : [...path, '*']);
}

/** Says what to point to, when a reply has several lists or none. */
function refuseLists(root: unknown, lists: string[][], settings: ParseSettings): never {
  const { pointer = '' } = settings;
  const choices = lists.length ? lists : findLists(root, [], settings);
  const pointers = listed(choices, (path) => pointerTo(root, path, settings));
  const names = Object.keys(root ?? {});
  let advice = choices.length ? `Point to one of: ${pointers}.` : `Its fields are: ${listed(names)}.`;

  // What seem to be several lists may be the rows of one object: that at which their paths fork.
  const last = lists.at(-1) ?? [];
  const fork = last.findIndex((step, depth) => lists.some((path) => path[depth] !== step));
  if (lists.length || (!pointer && isNode(root) && !names.some(isStatus)))
    advice += ` To list the names, point to ${toPointer([...last.slice(0, fork), '*'])}.`;

  if (lists.length) refuse('ambiguous', settings, `has several lists. ${advice}`, pointer);
  refuse(
    pointer ? 'bad-pointer' : 'bad-source',
    settings,
    `has no list${pointer && ` at "${pointer}"`}. ${advice}`,
    pointer,
  );
}

/** Finds the list in a JSON reply. A pointer that ends in `/*` says where it is, and leaves nothing to find. */
export function readEnvelope(root: unknown, settings: ParseSettings): Contents {
  const start = stepsOf(settings.pointer ?? '');
  const target = follow(root, start);
  const lists = findLists(target, start, settings);
  if (lists.length > 1) refuseLists(root, lists, settings);
  if (!lists.length) {
    const paging = readPaging(root, [...start, '']);
    // Many servers leave an empty list out, or send null for it.
    if (paging.total === 0 && mayBeEmpty(root as Node, settings)) return { ...paging, rows: [] };
  }

  const parent = start.slice(0, -1);
  const isExact = start.at(-1) === '*' && isObject(follow(root, parent));
  const path = lists[0] ?? (isExact ? parent : findLooseDictionary(target, start)) ?? refuseLists(root, [], settings);
  return {
    ...readPaging(root, path),
    ...readList(follow(root, path) as Node, settings),
    reply: { root, start, path },
  };
}
