import { listed, refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import { Entry } from '../core/rows.js';
import type { Settings } from '../core/types.js';
import { entriesOf } from './json.js';
import { ABOUT, readPaging } from './paging.js';
import { follow, isNode, stepsOf, toPointer, type Node } from './pointer.js';
import type { Contents } from './types.js';

const ENVELOPE = /^(\$?values?|results|content|items|data)$/i;
/** An object with these names and no others is a server's answer, not a dictionary. */
const STATUS = /^(error(_description)?|message|detail|status|code|count|total)$/;

/** A dictionary (all text) or an enum (all numbers). */
function isFlat(node: Node): boolean {
  const values = Object.values(node);
  return (
    values.every((value) => typeof value === 'string') ||
    values.every((value) => typeof value === 'number' || typeof value === 'bigint')
  );
}

/** The paths of whatever could be the list: inside the usual envelopes first, and arrays before dictionaries. */
function findLists(node: unknown, steps: string[]): string[][] {
  if (!isObject(node)) return [];
  if (Array.isArray(node)) return [steps];
  const all = Object.keys(node);
  if (isFlat(node)) return all.length && all.every((name) => STATUS.test(name)) ? [] : [steps];
  const names = all.filter((name) => typeof node[name] === 'object' && !ABOUT.test(name));
  const usual = names.filter((name) => ENVELOPE.test(name));
  const found = (usual.length ? usual : names).flatMap((name) => findLists(node[name], [...steps, name]));
  const at = (path: string[]): unknown => follow(node, path.slice(steps.length));
  const arrays = found.filter((path) => Array.isArray(at(path)));
  const tables = arrays.filter((path) => (at(path) as unknown[]).slice(0, 1).every(isObject));
  return [tables, arrays].find((paths) => paths.length) ?? found;
}

/** Select2 nests a group's rows as `children`; ASP.NET can disable a whole group. */
function ungroup(row: unknown, parent?: Node): unknown[] {
  if (!isNode(row)) return [row];
  const group = row.Group ?? row.group;
  const disabled = parent?.disabled || (isObject(group) && (group.Disabled ?? group.disabled));
  const flat = parent || disabled ? { ...row } : row;
  if (parent) flat.group = parent.text;
  if (disabled) flat['Disabled' in row ? 'Disabled' : 'disabled'] = true;
  if (!Array.isArray(row.children) || !('text' in row)) return [flat];
  return [...(row.id == null ? [] : [flat]), ...row.children.flatMap((child) => ungroup(child, flat))];
}

/** Finds the list in a JSON reply. */
export function readEnvelope(root: unknown, pointer = '', settings: Settings): Contents {
  const start = stepsOf(pointer);
  const lists = findLists(follow(root, start), start);
  if (lists.length !== 1) {
    const choices = (lists.length ? lists : findLists(root, [])).map(toPointer);
    const complaint = lists.length ? 'has several lists' : `has no list${pointer ? ` at "${pointer}"` : ''}`;
    const advice = choices.length
      ? `Point to one of: ${listed(choices)}`
      : `Its fields are: ${listed(Object.keys(root ?? {}))}`;
    const notFound = pointer ? 'bad-pointer' : 'bad-source';
    refuse(lists.length ? 'ambiguous' : notFound, settings, `${complaint}. ${advice}.`, pointer);
  }

  const list = follow(root, lists[0]!) as Node;
  const paging = readPaging(root, lists[0]!);
  if (Array.isArray(list)) return { ...paging, rows: list.flatMap((row) => ungroup(row)) };
  const entries = entriesOf(list);
  return entries.every(([, label]) => typeof label === 'string')
    ? { ...paging, rows: entries }
    : { ...paging, rows: entries.map(([name, key]) => new Entry(key, undefined, name)), implied: { humanize: true } };
}
