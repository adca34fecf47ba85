/** Doubts about an enum in a schema. */
import { isObject } from '../../core/objects.js';
import { follow, stepsOf } from '../pointer.js';
import { isShelved, pointers } from '../schema.js';
import type { Doubt } from './types.js';

/** Where a schema may have the one that it stands for. */
const WRAPPERS = ['allOf', 'oneOf', 'anyOf', 'items', 'schema'];

/** Whether a schema, or one that it stands for, has Bungie's mark for flags. */
function isBitmask(root: unknown, start: unknown): boolean {
  const nodes = new Set([start]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    if (node['x-enum-is-bitmask']) return true;
    if (typeof node.$ref === 'string') nodes.add(follow(root, stepsOf(node.$ref)));
    for (const inner of WRAPPERS.flatMap((name) => node[name])) nodes.add(inner);
  }
  return false;
}

export const otherEnum: Doubt = ({ schema }) =>
  !!schema?.namesakes.length && `shares its name with another enum. For that, point to: ${pointers(schema.namesakes)}.`;

/** Numbers that are written out where they are used, as page sizes are, may mean only themselves. */
export const namelessMembers: Doubt = ({ schema }, converter, { members }) =>
  schema &&
  !members &&
  (isShelved(schema.path) || !follow(schema.root, [...schema.path, 'enum']) || converter.has(0)) &&
  converter.options.length > 1 &&
  converter.allOptions.every(({ key, label }) => typeof key === 'number' && label === String(key)) &&
  'has numbers with no names. Have the server send x-enumNames or a string enum, or set member-settings.';

/** The mark only suggests flags, since they change what a picker lists and binds. */
export const bitmask: Doubt = ({ schema }, { settings }, { flags, keyField }) =>
  schema &&
  !settings.flags &&
  flags === undefined &&
  !keyField &&
  isBitmask(schema.root, follow(schema.root, schema.path)) &&
  'is marked as a bitmask. Set flags to pick several members as one number, or key-field="key" to pick one.';
