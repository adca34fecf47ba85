/** YAML 1.2's core schema with merge keys, changed so that nothing is lost of what was written. */
import {
  boolCoreTag,
  defineMappingTag,
  defineScalarTag,
  FAILSAFE_SCHEMA,
  floatCoreTag,
  intCoreTag,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  type ScalarTagDefinition,
} from 'js-yaml';

/** A scalar that is not text. As a mapping's name it is `text` all the same, as every name is in JSON. */
export class Literal {
  constructor(
    readonly text: string,
    readonly json: string,
  ) {}
}

/** `004` and `+49` are codes, which a number would not give back. */
const CODE = /^(\+|-?0\d)/;

function toJson(text: string, value: unknown): string {
  if (typeof value !== 'number') return String(value);
  if (CODE.test(text) || !Number.isFinite(value)) return JSON.stringify(text);
  return /^(-?\d+|0[xo]\w+)$/.test(text) ? String(BigInt(text)) : String(value);
}

const keepingText = (tag: ScalarTagDefinition): ScalarTagDefinition =>
  defineScalarTag(tag.tagName, {
    ...tag,
    resolve(text, isExplicit, tagName) {
      const value = tag.resolve(text, isExplicit, tagName);
      return value === NOT_RESOLVED ? value : new Literal(text, toJson(text, value));
    },
  });

const nameOf = (key: unknown): unknown => (key instanceof Literal ? key.text : key);

/** A `Map` keeps the order of the file, which an object does not for names such as "23". */
const orderedMapTag = defineMappingTag<Map<unknown, unknown>>('tag:yaml.org,2002:map', {
  create: () => new Map(),
  addPair(map, key, value) {
    if (typeof nameOf(key) !== 'string') return 'a name has to be text or a number';
    map.set(nameOf(key), value);
    return '';
  },
  has: (map, key) => map.has(nameOf(key)),
  keys: (map) => map.keys(),
  get: (map, key) => map.get(key),
  identify: () => false,
});

export const SCHEMA = FAILSAFE_SCHEMA.withTags(
  [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map(keepingText),
  mergeTag,
  orderedMapTag,
);
