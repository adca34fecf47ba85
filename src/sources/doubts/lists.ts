/** Doubts about which part of a JSON reply is the list. */
import { listed } from '../../core/error.js';
import { childrenOf } from '../../core/groups.js';
import { ABOUT, bareName, LIKELY_LISTS } from '../dialects.js';
import { isGroup, pointerTo } from '../envelope.js';
import { findLists, isEnvelope, isRow, isText, labelNames } from '../find-list.js';
import { follow, isNode, toPointer, type Node } from '../pointer.js';
import type { Reply } from '../types.js';
import type { Doubt } from './types.js';

/** Whether the pointer ended in `/*`, which asks for the rows as they are. */
export const isExact = ({ start, path }: Reply): boolean => start.length > path.length;

/** So many texts beside a likely list may only be words about it. */
const MOST_CAPTIONS = 5;

/**
 * Another table with labels is always a rival. Any other list is one by its length, which has to be greater the more
 * speaks for the one that was taken: that it has rows, or that it has an envelope's name.
 */
export const otherLists: Doubt = ({ rows, reply }, _, given) => {
  if (!reply) return false;
  const { root, start, path } = reply;
  const list = follow(root, path);
  const isTable = Array.isArray(list) && list.slice(0, 1).every(isNode);

  const rivals = path.flatMap((step, depth) => {
    if (depth < start.length) return [];
    const here = path.slice(0, depth);
    const node = follow(root, here) as Node;
    const hasUsualName = isEnvelope(step) || LIKELY_LISTS.includes(bareName(step));
    const longest = hasUsualName || isTable ? Math.max(rows.length, MOST_CAPTIONS) : 1;
    const isRival = (other: unknown): boolean => {
      if (Array.isArray(other) && isNode(other[0]) && isRow(other[0], {})) return true;
      if (hasUsualName && isTable) return false;
      const isDictionary = isNode(other) && (other === node || Object.values(other).some(isText));
      return (isDictionary ? labelNames(other) : Object.keys(other as Node)).length > longest;
    };
    const beside = Object.keys(node)
      .filter((name) => name !== step && !ABOUT.test(name))
      .flatMap((name) => findLists(node[name], [...here, name], given));
    return [here, ...beside].filter((steps) => isRival(follow(root, steps)));
  });
  const pointers = listed(rivals, (steps) => pointerTo(root, steps, given));
  return !!pointers && `is read from ${toPointer(path)}. Point to that, or to another of its lists: ${pointers}.`;
};

/** Rows within rows may be a tree or a relation, with keys of another table. So they are left out. */
export const nestedRows: Doubt = ({ rows, reply }, { settings }) => {
  if (!reply || isExact(reply)) return false;
  for (const row of rows.filter(isNode)) {
    for (const name in row) {
      const child = Array.isArray(row[name]) && row[name][0];
      if (
        isNode(child) &&
        !isGroup(row) &&
        !childrenOf(row, settings) &&
        Object.keys(child).filter((field) => field in row).length > 1
      )
        return `has rows nested in "${name}". Set children-field="${name}" to list them, or point to ${toPointer([...reply.path, '*'])} to leave them out.`;
    }
  }
  return false;
};

/** Select2 itself lets no group be picked. */
export const keyedGroup: Doubt = ({ rows, reply }, { settings }) => {
  const group = rows.find((row) => isNode(row) && isGroup(row) && row.children.length) as Node | undefined;
  return (
    !!group &&
    !!reply &&
    !isExact(reply) &&
    !settings.childrenField &&
    `lists the group "${group.text}" as an option, since it has an id. Set children-field="children" to make it a heading.`
  );
};
