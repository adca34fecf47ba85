/** Doubts about an enum in a schema. */
import type { Doubt } from './types.js';

export const otherEnum: Doubt = ({ schema }) =>
  schema?.namesakes && `shares its name with another enum. For that, point to: ${schema.namesakes}.`;

/** Numbers that are written out where they are used, as page sizes are, may mean only themselves. */
export const namelessMembers: Doubt = ({ schema }, converter, { members }) =>
  schema &&
  !members &&
  (!schema.isInline || converter.has(0)) &&
  converter.options.length > 1 &&
  converter.allOptions.every(({ key, label }) => typeof key === 'number' && label === String(key)) &&
  'has numbers with no names. Have the server send x-enumNames or a string enum, or set member-settings.';

export const bitmask: Doubt = ({ schema }, { settings }, { flags, keyField }) =>
  !!schema?.isBitmask &&
  !settings.flags &&
  flags === undefined &&
  !keyField &&
  'is marked as a bitmask. Set flags to pick several members as one number, or key-field="key" to pick one.';
