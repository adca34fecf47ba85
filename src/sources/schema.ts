import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { listed, refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { checkDepth } from './limits.js';
import { follow, isNode, stepsOf, toPointer, type Node } from './pointer.js';
import type { Contents } from './types.js';

interface Member {
  key: unknown;
  value?: unknown;
  label?: unknown;
  description?: unknown;
}

interface SchemaEnum {
  members: Member[];
  flags?: unknown;
}

const NAME_LISTS = ['x-enumNames', 'x-enum-names', 'x-enum-varnames'];
const DESCRIPTION_LISTS = ['x-enumDescriptions', 'x-enum-descriptions'];
/** Where documents keep their named schemas. */
const SHELVES = [['components', 'schemas'], ['definitions'], ['$defs']];

const alternativesOf = (node: Node): unknown[] => [node.oneOf ?? node.anyOf ?? []].flat();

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

function readEnumList(node: Node, settings: Settings): SchemaEnum {
  const all = node.enum as unknown[];
  const keys = all.filter((key) => key !== null);
  const [names, descriptions] = [NAME_LISTS, DESCRIPTION_LISTS].map((lists) => {
    const list = lists.map((name) => node[name]).find(isObject);
    // A nullable enum's lists may or may not have an entry for null.
    return Array.isArray(list) && list.length === all.length ? list.filter((_, index) => all[index] !== null) : list;
  });
  if (Array.isArray(names) && names.length !== keys.length)
    refuse('bad-source', settings, `has ${keys.length} values but ${names.length} names.`);
  function entry(list: unknown, index: number, name: unknown): unknown {
    if (!Array.isArray(list)) return follow(list, [String(name)]);
    return list.length === keys.length ? list[index] : undefined;
  }
  const autorest = new Map(
    [follow(node, ['x-ms-enum', 'values'])]
      .flat()
      .filter(isObject)
      .map((member) => [String(member.value), member]),
  );

  const members = keys.map((key, index) => {
    const member = autorest.get(String(key));
    const value = entry(names, index, key) ?? member?.name ?? key;
    return {
      key,
      value,
      description: entry(descriptions, index, key) ?? entry(descriptions, index, value) ?? member?.description,
    };
  });
  return { members, flags: node['x-enumFlags'] };
}

/** Reads the enum that a schema stands for, through references and wrappers. Each node is read once. */
function enumReader(root: unknown, settings: Settings): (node: unknown) => SchemaEnum | undefined {
  const seen = new Map<unknown, SchemaEnum | undefined>();

  function read(node: unknown, depth = 0): SchemaEnum | undefined {
    checkDepth(depth, settings);
    if (isObject(node) && !seen.has(node))
      seen.set(
        node,
        readNode(node, (child) => read(child, depth + 1)),
      );
    return seen.get(node);
  }

  function readNode(node: Node, readChild: typeof read): SchemaEnum | undefined {
    const { $ref, title, description } = node;
    if (Array.isArray(node.enum)) return readEnumList(node, settings);
    if ('const' in node)
      return { members: node.const === null ? [] : [{ key: node.const, label: title, description }] };
    if (typeof $ref === 'string') {
      const target = $ref.startsWith('#') ? follow(root, stepsOf($ref)) : undefined;
      return readChild(
        target ?? refuse('bad-pointer', settings, `has the $ref "${$ref}", which is not in the document.`, $ref),
      );
    }
    const parts = alternativesOf(node).flatMap((alternative) => {
      const part = readChild(alternative);
      // OpenAPI 3.0 has no `const`, and writes one as an enum of one.
      const { title, description, enum: keys } = alternative as Node;
      return part?.members.length === 1 && keys && title
        ? { members: [{ ...part.members[0]!, label: title, description }] }
        : (part ?? []);
    }) as SchemaEnum[];
    if (parts.length) {
      return {
        members: [...new Set(parts.flatMap((part) => part.members))],
        flags: node['x-enumFlags'] ?? parts.some((part) => part.flags),
      };
    }
    // A value has to be in each of `allOf`.
    const [first, ...others] = [node.allOf, node.items, node.schema].flat().flatMap((child) => readChild(child) ?? []);
    const allowed = others.map(({ members }) => new Set(members.map((member) => member.key)));
    return first && { ...first, members: first.members.filter(({ key }) => allowed.every((keys) => keys.has(key))) };
  }

  return read;
}

/** Every enum written out in a document, with the name that it goes by. */
function findEnums(node: unknown, settings: Settings, steps: string[] = []): { name: unknown; steps: string[] }[] {
  if (!isObject(node)) return [];
  checkDepth(steps.length, settings);
  if (declaresEnum(node)) return [{ name: follow(node, ['x-ms-enum', 'name']) ?? node.name ?? steps.at(-1), steps }];
  return Object.keys(node).flatMap((step) => findEnums(node[step], settings, [...steps, step]));
}

const isShelved = (steps: string[]): boolean => SHELVES.some((shelf) => shelf.join() === steps.slice(0, -1).join());

export function readSchema(root: unknown, pointer = '', settings: Settings): Contents {
  const read = enumReader(root, settings);
  const wanted = stepsOf(pointer);
  let steps = [...(wanted.length === 1 ? SHELVES : []), []]
    .map((shelf) => [...shelf, ...wanted])
    .find((path) => read(follow(root, path)));

  if (!steps) {
    const all = findEnums(root, settings);
    const fitting = all.filter(({ name }) => !wanted.length || name === wanted.join('/'));
    if (fitting.length !== 1) {
      const choices = (fitting.length ? fitting : all).map(({ steps }) =>
        isShelved(steps) ? `#${steps.at(-1)}` : toPointer(steps),
      );
      const lack = wanted.length ? `has no enum "${wanted.join('/')}"` : 'has no enum';
      const complaint = fitting.length ? 'has several enums' : lack;
      refuse(
        fitting.length ? 'ambiguous' : 'bad-pointer',
        settings,
        `${complaint}.${all.length ? ` Point to one of: ${listed(choices)}.` : ''}`,
        pointer,
      );
    }
    steps = fitting[0]!.steps;
  }

  const { members, flags } = read(follow(root, steps))!;
  return {
    rows: members,
    implied: {
      ...(steps.length && { enumName: steps.at(-1) }),
      // Titles are written for people already.
      humanize: !members.some((member) => member.label),
      flags:
        !!flags && !settings.keyField && members.every(({ key }) => typeof key === 'bigint' || Number.isInteger(key)),
    },
  };
}

/** A converter for an enum in a parsed OpenAPI or JSON Schema document. A `$ref` never fetches another URL. */
export function fromSchema(document: unknown, pointerOrName?: string, settings: Settings = {}): Converter {
  const { rows, implied } = readSchema(document, pointerOrName, { enumName: 'The schema', ...settings });
  return toConverter(rows, { ...implied, ...settings });
}
