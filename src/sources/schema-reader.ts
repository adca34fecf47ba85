import { refuse } from '../core/error.js';
import { checkCount } from '../core/limits.js';
import { memo } from '../core/memo.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { checkDepth } from './limits.js';
import { follow, stepsOf, type Node } from './pointer.js';
import { byKey, complete, extend, type Member } from './schema-extensions.js';

export interface SchemaEnum {
  members: Member[];
  flags?: unknown;
  /** Other values are allowed too, so it narrows nothing. */
  open?: boolean;
}

export type ReadEnum = (node: unknown) => SchemaEnum | undefined;

export const alternativesOf = (node: Node): unknown[] => [node.oneOf ?? node.anyOf ?? []].flat();

/** The paths of the objects that pass a test. Those are not looked into. */
export function findNodes(
  node: unknown,
  test: (node: Node, step?: string) => unknown,
  settings: Settings,
  steps: string[] = [],
): string[][] {
  if (!isObject(node)) return [];
  checkDepth(steps.length, settings);
  if (test(node, steps.at(-1))) return [steps];
  const found = Object.keys(node).flatMap((step) => findNodes(node[step], test, settings, [...steps, step]));
  checkCount(found.length, settings);
  return found;
}

/** For a schema that only adds to what is known, and so is no reason to fail if it cannot be read. */
export const leniently =
  (read: ReadEnum): ReadEnum =>
  (node) => {
    try {
      return read(node);
    } catch {
      return undefined;
    }
  };

/** What any of the alternatives allows. A title names an alternative of one value. */
function unite(alternatives: unknown[], read: ReadEnum): SchemaEnum | undefined {
  const parts = alternatives.flatMap((alternative): SchemaEnum | [] => {
    const part = read(alternative);
    if (part?.members.length !== 1) return part ?? [];
    const { title, description } = alternative as Node;
    const [member] = part.members as [Member];
    return title ? { members: [complete({ key: member.key, label: title, description }, member)] } : part;
  });
  if (!parts.length) return undefined;
  return {
    members: [...new Set(parts.flatMap((part) => part.members))],
    flags: parts.some((part) => part.flags),
    open: alternatives.some((alternative) => !read(alternative) && follow(alternative, ['type']) !== 'null'),
  };
}

/** What both allow, in the order of the first, and with all that either says of each member. */
function intersect(first: SchemaEnum, second: SchemaEnum): SchemaEnum {
  const others = byKey(second.members);
  return {
    members: first.members
      .filter(({ key }) => second.open || others.has(String(key)))
      .map((member) => complete(member, others.get(String(member.key)))),
    flags: first.flags || second.flags,
  };
}

/** Reads the enum that a schema stands for, through references and wrappers. Each node is read once. */
export function enumReader(root: unknown, settings: Settings): ReadEnum {
  const seen = new Map<unknown, SchemaEnum | undefined>();
  const anchors = memo(() => {
    const found = new Map<unknown, Node>();
    findNodes(root, (node) => void found.set(node.$anchor ? `#${node.$anchor}` : node.$id, node), settings);
    return found;
  });

  function read(node: unknown, depth = 0): SchemaEnum | undefined {
    checkDepth(depth, settings);
    if (isObject(node) && !seen.has(node))
      seen.set(
        node,
        readNode(node, (child) => read(child, depth + 1)),
      );
    return seen.get(node);
  }

  function targetOf($ref: string): unknown {
    return (
      ($ref.startsWith('#') ? follow(root, stepsOf($ref)) : undefined) ??
      anchors().get($ref) ??
      refuse('bad-pointer', settings, `has the $ref "${$ref}", which is not in the document.`, $ref)
    );
  }

  function readNode(node: Node, readStrictly: ReadEnum): SchemaEnum | undefined {
    const { $ref, title, description } = node;
    if ('const' in node && !node.enum)
      return { members: node.const === null ? [] : [{ key: node.const, label: title, description }] };
    const own = Array.isArray(node.enum) && node.enum.map((key) => ({ key }));
    const tolerate = own ? leniently : (read: ReadEnum) => read;
    const readChild = tolerate(readStrictly);
    const allOf = [node.allOf ?? []].flat();
    const parts = [
      own && { members: extend(own, node, settings) },
      typeof $ref === 'string' && tolerate(() => readStrictly(targetOf($ref)))(node),
      unite(alternativesOf(node), readChild),
      ...allOf.map(readChild),
      ...(own ? [] : [node.items, node.schema].flat().map(readChild)),
    ].filter(Boolean) as SchemaEnum[];
    if (!parts.length) return undefined;

    const { members, flags, open } = parts.reduce(intersect);
    checkCount(members.length, settings);
    const barred = byKey(
      [node, ...allOf].flatMap((schema) => leniently(readStrictly)(follow(schema, ['not']))?.members ?? []),
    );
    return {
      members: (own ? members : extend(members, node, settings)).map((member) =>
        barred.has(String(member.key)) ? { ...member, hidden: true } : member,
      ),
      flags: node['x-enumFlags'] ?? flags,
      open,
    };
  }

  return read;
}
