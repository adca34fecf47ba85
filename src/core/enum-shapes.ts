/**
 * Finds the members of an enum, in the shapes that languages and libraries give one. Each is told by its structure, so
 * none of the libraries is a dependency. To take another, add a function to `SHAPES`, and its type to `enum-types.ts`.
 */
import { refuse } from './error.js';
import { isObject } from './objects.js';
import { Entry, enumRows } from './rows.js';
import type { Row, Settings } from './types.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each shape looks for its own members in whatever it is given
type Unknown = any;

const member = (key: unknown, name: unknown, description?: unknown, deprecated?: unknown): Row =>
  Object.assign(new Entry(key, undefined, name), { description, hidden: !!deprecated });

/** A Standard Schema, or one of a Zod older than that interface. */
const isValidator = (source: Unknown): boolean => !!(source['~standard'] || source._def?.typeName);

/** Keys, or the values of a GraphQL enum, whose names are what goes over the wire. Rows with keys of their own are no enum. */
function listMembers(items: Unknown): Row[] | undefined {
  const isMember = (item: Unknown): boolean => !isObject(item) || (!!item.name && !('id' in item || 'key' in item));
  if (!Array.isArray(items) || !items.every(isMember)) return undefined;
  return items.map((item) =>
    item?.name
      ? member(item.name, item.name, item.description, item.isDeprecated || item.deprecationReason != null)
      : member(item, item),
  );
}

/** A schema that cannot be written as JSON Schema throws, and is no enum. */
function jsonSchemaOf(source: Unknown): Unknown {
  try {
    return source['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  } catch {
    return undefined;
  }
}

/** Nothing, unless each branch is a constant or stands for none. ArkType writes `undefined` as `{}`. */
function jsonSchemaMembers(schema: Unknown): Row[] | undefined {
  const branches = (schema.anyOf ?? schema.oneOf)?.map(jsonSchemaMembers);
  if (branches) return branches.includes(undefined) ? undefined : branches.flat();
  if (schema.type === 'null' || !Object.keys(schema).length) return [];
  if ('const' in schema) return [member(schema.const, schema.const, schema.description, schema.deprecated)];
  return listMembers(schema.enum?.filter((key: unknown) => key !== null));
}

/** Each gives the members of the enums that it knows, and nothing for anything else. */
const SHAPES: ((source: Unknown) => Row[] | undefined)[] = [
  // protobuf-es
  ({ kind, values }) =>
    kind === 'enum' && Array.isArray(values)
      ? values.map(({ number, localName, deprecated }) => member(number, localName, undefined, deprecated))
      : undefined,
  // Drizzle; GraphQL's introspection and its GraphQLEnumType
  (source) => listMembers(source.enumValues ?? (typeof source.parseLiteral === 'function' && source.getValues?.())),
  // Zod and Valibot: what an enum was made from, or the schema inside `optional`, `nullable` or `default`
  (source) => {
    const zod = source.def ?? source._def;
    const valibot = source.type === 'picklist' ? source.options : (source.enum ?? source.wrapped);
    const inner = isValidator(source) && (zod?.entries ?? zod?.values ?? zod?.innerType ?? valibot);
    return inner ? membersOf(inner) : undefined;
  },
  // Standard JSON Schema: ArkType, and Zod 4's unions of literals
  (source) => {
    const members = source['~standard'] && jsonSchemaMembers(jsonSchemaOf(source) ?? {});
    return members?.length ? members : undefined;
  },
];

const libraryMembersOf = (source: object): Row[] | undefined => SHAPES.map((shape) => shape(source)).find(Boolean);

/** Whether it is some library's schema or enum, which would be misread as a list. */
export const isSchema = (source: object): boolean => isValidator(source) || !!libraryMembersOf(source);

function membersOf(source: object): Row[] | undefined {
  if (Symbol.iterator in source) return listMembers([...(source as Iterable<unknown>)]);
  if (isSchema(source)) return libraryMembersOf(source);
  // A TypeScript enum may be merged with a namespace of functions.
  const isConstants = !Object.values(source).some(isObject) && !(source instanceof Promise);
  const members = enumRows(source as Row).filter(({ key }) => typeof key !== 'function');
  return isConstants && (members.length || isObject(source)) ? members : undefined;
}

/** What a schema or a column calls its own type. */
function describe(source: Unknown): string {
  const names = [jsonSchemaOf(source)?.type, source?._def?.typeName, source?.type, source?.columnType, source?.kind];
  const name = names.find((name) => typeof name === 'string');
  if (name) return `a schema of type "${name}"`;
  return Symbol.iterator in Object(source) ? 'a list of rows, which goes in options' : `of type "${typeof source}"`;
}

/** The members of any enum, as rows. */
export function enumMembers(source: unknown, settings: Settings): Row[] {
  if (typeof source === 'string')
    refuse('bad-source', settings, `is the text "${source}", not an enum. For a name, set enum-name.`, source);
  return (
    (Object(source) === source ? membersOf(source as object) : undefined) ??
    refuse(
      'bad-source',
      settings,
      `is ${describe(source)}, not an enum. Give an enum, an object of constants, an array of keys, or an enum of Zod, Valibot, ArkType, Drizzle, GraphQL or protobuf.`,
    )
  );
}
