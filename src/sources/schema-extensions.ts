/** The names, labels and descriptions that generators write beside an enum. */
import { refuse } from '../core/error.js';
import { isKey } from '../core/keys.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { follow, type Node } from './pointer.js';

export interface Member {
  key: unknown;
  value?: unknown;
  label?: unknown;
  description?: unknown;
  hidden?: boolean;
}

/** An array in the enum's order, or an object by key or name. The first that has an entry counts. */
const LISTS: [extension: string, part: 'value' | 'label' | 'description'][] = [
  ['x-enumNames', 'value'], // NSwag, NestJS
  ['x-enum-names', 'value'], // NSwag
  ['x-enum-varnames', 'value'], // swaggo
  ['enumNames', 'label'], // react-jsonschema-form
  ['x-enumDescriptions', 'description'],
  ['x-enum-descriptions', 'description'], // swaggo
  ['x-enum-comments', 'description'], // swaggo
];

/** An array with an object for each member, which may also have a `description`. */
const TABLES: [path: string[], keyField: string, nameField: string][] = [
  [['x-ms-enum', 'values'], 'value', 'name'], // AutoRest
  [['x-enum-values'], 'numericValue', 'identifier'], // Bungie
];

/** drf-spectacular lists the labels in the description. */
const DESCRIBED_MEMBER = /^\* `(.*?)` - (.*\S)/gm;

/** Fills in the parts that a member lacks. */
export const complete = (member: Member, other?: Partial<Member>): Member => ({
  ...other,
  ...(Object.fromEntries(Object.entries(member).filter(([, part]) => part != null)) as unknown as Member),
});

/** Members by their keys' text. */
export const byKey = <T extends Member>(members: T[] = []): Map<string, T> =>
  new Map(members.map((member) => [String(member.key), member]));

function fromDescription(members: Member[], description: unknown): Member[] {
  const lines = [...String(description).matchAll(DESCRIBED_MEMBER)];
  // People write sentences in the same form.
  const part = lines.every(([, , text]) => / .*\.$/.test(text!)) ? 'description' : 'label';
  // Python writes a boolean as `True`.
  const areBooleans = typeof members[0]?.key === 'boolean';
  const described = lines.map(([, key, text]) => ({ key: areBooleans ? key!.toLowerCase() : key, [part]: text }));
  const keys = byKey(described);
  return members.every(({ key, value }) => !value && (key === '' || keys.has(String(key)))) ? described : [];
}

/** AutoRest's table outranks `enum`, and so may add to it. One that shares no key with it spells the same members otherwise. */
function withMissing(members: Member[], table: Member[]): Member[] {
  const listed = byKey(members);
  const missing = table.filter(({ key }) => !listed.has(String(key)));
  return missing.length < table.length ? [...members, ...missing.filter(({ key }) => isKey(key))] : members;
}

/** The members with what `node` says of them. Those whose key is null are dropped. */
export function extend(all: Member[], node: Node, settings: Settings): Member[] {
  let members = all.filter(({ key }) => key !== null);
  const add = (others: Member[]): void => {
    const found = byKey(others);
    if (found.size) members = members.map((member) => complete(member, found.get(String(member.key))));
  };

  for (const [extension, part] of LISTS) {
    let list = node[extension];
    if (!isObject(list)) continue;
    if (Array.isArray(list)) {
      // A nullable enum's lists may or may not have an entry for null.
      const entries = list.length === all.length ? list.filter((_, index) => all[index]!.key !== null) : list;
      if (entries.length !== members.length) {
        if (part !== 'value' || !node.enum || members[0]?.value) continue;
        refuse('bad-source', settings, `has ${members.length} values but ${entries.length} names.`);
      }
      list = entries;
    }
    members = members.map((member, index) => {
      const steps = Array.isArray(list) ? [index] : [member.key, member.value];
      const entry = steps.map((step) => follow(list, [String(step)])).find((found) => found != null);
      return entry == null ? member : complete(member, { [part]: entry });
    });
  }
  for (const [path, keyField, nameField] of TABLES) {
    const rows = [follow(node, path)].flat().filter(isObject);
    const table = rows.map((row) => ({ key: row[keyField], value: row[nameField], description: row.description }));
    if (path[0] === 'x-ms-enum') members = withMissing(members, table);
    add(table);
  }
  add(fromDescription(members, node.description));
  return members;
}
