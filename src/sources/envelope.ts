import { refuse } from '../core/error.js';
import { isObject } from '../core/keys.js';
import { Entry } from '../core/rows.js';
import type { Settings } from '../core/types.js';
import { entriesOf } from './json.js';
import { follow, listed, stepsOf, toPointer, type Node } from './pointer.js';
import type { Contents, Paging } from './types.js';

const ENVELOPE = /^(\$?values?|results|content|items|data)$/i;
/** Parts of a reply that are about the list, and are never the list. */
const ABOUT = /^(_?links|meta|page|pageable|pagination|paging|sort|errors|warnings)$/i;
const TOTAL = /^((@?odata\.|__)?count|total(_?(elements|count|items))?)$/i;
const MORE = /^((@?odata\.)?next_?(link|page_url)?|__next|more|has_?(more|next(_?page)?))$/i;

/** A dictionary (all text) or an enum (all numbers). */
const isFlat = (node: Node): boolean =>
  [/string/, /number|bigint/].some((type) => Object.values(node).every((value) => type.test(typeof value)));

/** The paths of whatever could be the list: inside the usual envelopes first, and arrays before dictionaries. */
function findLists(node: unknown, steps: string[]): string[][] {
  if (!isObject(node)) return [];
  if (Array.isArray(node) || isFlat(node)) return [steps];
  const names = Object.keys(node).filter((name) => isObject(node[name]) && !ABOUT.test(name));
  const usual = names.filter((name) => ENVELOPE.test(name));
  const found = (usual.length ? usual : names).flatMap((name) => findLists(node[name], [...steps, name]));
  const at = (path: string[]): unknown => follow(node, path.slice(steps.length));
  const arrays = found.filter((path) => Array.isArray(at(path)));
  const tables = arrays.filter((path) => isObject((at(path) as unknown[])[0]));
  return [tables, arrays].find((paths) => paths.length) ?? found;
}

/** What the objects around a list say of its size. */
function readPaging(root: unknown, steps: string[]): Paging {
  const facts = steps
    .flatMap((_, depth) => Object.entries(follow(root, steps.slice(0, depth)) as Node))
    .flatMap(([name, value]) =>
      ABOUT.test(name) && isObject(value) ? Object.entries(value) : [[name, value] as const],
    );
  const paging: Paging = {};
  for (const [name, value] of facts) {
    if (TOTAL.test(name) && /^\d+$/.test(value as string)) paging.total = Math.max(paging.total ?? 0, Number(value));
    if (MORE.test(name)) paging.more ||= !!value;
    if (name === 'last' && typeof value === 'boolean') paging.more = !value;
    if (name === 'first' && value === false) paging.later = true;
  }
  return paging;
}

/** Select2 nests a group's rows as `children`; ASP.NET can disable a whole group. */
function ungroup(row: unknown, parent?: Node): unknown[] {
  if (!isObject(row) || Array.isArray(row)) return [row];
  const group = row.Group ?? row.group;
  const disabled = parent?.disabled || (isObject(group) && (group.Disabled ?? group.disabled));
  const flat =
    parent || disabled
      ? {
          ...row,
          ...(parent && { group: parent.text }),
          ...(!!disabled && { ['Disabled' in row ? 'Disabled' : 'disabled']: true }),
        }
      : row;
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
    refuse(
      lists.length ? 'ambiguous' : pointer ? 'bad-pointer' : 'bad-source',
      settings,
      `${complaint}. ${advice}.`,
      pointer,
    );
  }

  const list = follow(root, lists[0]!) as Node;
  const paging = readPaging(root, lists[0]!);
  if (Array.isArray(list)) return { ...paging, rows: list.flatMap((row) => ungroup(row)) };
  const entries = entriesOf(list);
  return entries.every(([, label]) => typeof label === 'string')
    ? { ...paging, rows: entries }
    : { ...paging, rows: entries.map(([name, key]) => new Entry(key, undefined, name)), implied: { humanize: true } };
}
