import { Converter, isConverter } from './converter.js';
import { enumMembers, isSchema } from './enum-shapes.js';
import { refuse } from './error.js';
import type { ConverterFactory, EnumFactory } from './inference.js';
import { enumRows, isEnumObject, listRows } from './rows.js';
import { isDeferred, READ } from './source.js';
import type { Row, Settings } from './types.js';

const enumConverter = (members: Row[], settings?: Settings): Converter =>
  new Converter(members, { humanize: true, ...settings });

function readEnum(source: unknown, settings?: Settings): Converter {
  return isConverter(source)
    ? toConverter(source, settings)
    : enumConverter(enumMembers(source, settings ?? {}), settings);
}

/** `createConverter` for a source whose type is known only at run time. */
export function toConverter(source: unknown, given?: Settings): Converter {
  const { isEnumType, ...settings } = given ?? {};
  if (isEnumType) return readEnum(source, settings);
  if (isConverter(source)) return given ? source.with(settings) : source;
  if (isDeferred(source)) return source[READ](settings);
  if (isSchema(Object(source))) refuse('bad-source', settings, 'is a schema. For an enum, use enumType or fromEnum.');
  if (isEnumObject(source)) return enumConverter(enumRows(source), settings);
  return new Converter(listRows(source, settings), settings);
}

/** A converter over rows, groups, plain keys, pairs, a `Map`, a dictionary or a numeric enum. The source is never changed. */
export const createConverter = toConverter as ConverterFactory;

/** A converter over an enum of any kind: TypeScript's, an object of constants, an array of keys, or a library's schema. */
export const fromEnum = readEnum as EnumFactory;
