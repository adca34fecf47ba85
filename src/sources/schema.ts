import { same } from '../core/equality.js';
import { listed, refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { follow, isNode, stepsOf, toPointer, type Node } from './pointer.js';
import { alternativesOf, enumReader, findNodes, leniently, type ReadEnum } from './schema-reader.js';
import type { Contents } from './types.js';

/** Where documents keep their named schemas. */
const SHELVES = [['components', 'schemas'], ['definitions'], ['$defs']];

const declaresEnum = (node: Node): boolean =>
  Array.isArray(node.enum) ||
  alternativesOf(node).some((alternative) => isObject(alternative) && 'const' in alternative);

/** Whether a JSON document describes lists, where others hold them. */
export const isSchema = (node: unknown): boolean =>
  isObject(node) &&
  (declaresEnum(node) ||
    ['paths', 'definitions', '$defs', 'components'].some((name) => isNode(node[name])) ||
    ['allOf', 'oneOf', 'anyOf'].some((name) => Array.isArray(node[name])) ||
    (typeof node.type === 'string' && isNode(node.properties ?? node.items)) ||
    /json-schema/.test(node.$schema as string));

export const isShelved = (steps: string[]): boolean => SHELVES.some((shelf) => same(shelf, steps.slice(0, -1)));

/** A named schema goes by its name alone. */
export const pointers = (paths: string[][]): string =>
  listed(paths, (steps) => (isShelved(steps) ? `#${steps.at(-1)}` : toPointer(steps)));

const nameOf = (node: Node, step?: string): unknown => follow(node, ['x-ms-enum', 'name']) ?? node.name ?? step;

/**
 * The path of the one enum with this name, or of the only one. Those that are written out under the name come first,
 * and then parameters and properties that lead to an enum. Copies of one enum count once.
 * With the path come those of the other enums of that name.
 */
function findEnum(
  root: unknown,
  pointer: string,
  read: ReadEnum,
  settings: Settings,
): [steps: string[], namesakes: string[][]] {
  const name = stepsOf(pointer).join('/');
  const all = findNodes(root, declaresEnum, settings);
  const written = all.filter((steps) => !name || nameOf(follow(root, steps) as Node, steps.at(-1)) === name);
  const leading = name ? findNodes(root, (node, step) => nameOf(node, step) === name && read(node), settings) : [];
  const fitting = written.length ? written : leading;
  const [first] = fitting;
  const differs = (steps: string[]): boolean =>
    !same(read(follow(root, steps))?.members, read(follow(root, first!))?.members, 2);

  if (!first) {
    const advice = all.length ? ` Point to one of: ${pointers(all)}.` : '';
    refuse('bad-pointer', settings, `has no enum${name && ` "${name}"`}.${advice}`, pointer);
  }
  if (fitting.some(differs))
    refuse('ambiguous', settings, `has several enums. Point to one of: ${pointers(fitting)}.`, pointer);
  return [first, leading.filter(differs)];
}

export function readSchema(root: unknown, pointer = '', settings: Settings): Contents {
  const read = enumReader(root, settings);
  const wanted = stepsOf(pointer);
  const direct = [...(wanted.length === 1 ? SHELVES : []), []]
    .map((shelf) => [...shelf, ...wanted])
    .find((path) => read(follow(root, path)));
  const [steps, namesakes] = direct ? [direct, []] : findEnum(root, pointer, leniently(read), settings);

  const node = follow(root, steps) as Node;
  const { members, flags } = read(node)!;
  const titles = members.flatMap(({ label }) => label || []).join('');
  return {
    rows: members.map((member) => ({ ...member, value: member.value ?? member.key })),
    schema: { root, path: steps, namesakes },
    implied: {
      ...(steps.length && { enumName: node.in ? String(node.name) : steps.at(-1) }),
      // Titles are written for people already, unless they are names such as `GUILD_TEXT`.
      humanize: !titles || (titles.includes('_') && !titles.includes(' ')),
      describedBySchema: true,
      flags:
        !!flags && !settings.keyField && members.every(({ key }) => typeof key === 'bigint' || Number.isInteger(key)),
    },
  };
}
