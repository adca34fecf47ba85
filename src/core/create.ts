import { Converter, isConverter } from './converter.js';
import type { ConverterFactory, EnumFactory } from './inference.js';
import { enumRows, isEnumObject, listRows, type Row } from './rows.js';
import { isDeferred, READ } from './source.js';
import type { Settings } from './types.js';

const readEnum = (members: Row, settings?: Settings): Converter =>
  new Converter(enumRows(members), { humanize: true, ...settings });

/** `createConverter` for a source whose type is known only at run time. */
export function toConverter(source: unknown, settings?: Settings): Converter {
  if (isConverter(source)) return settings ? source.with(settings) : source;
  if (isDeferred(source)) return source[READ](settings ?? {});
  return isEnumObject(source)
    ? readEnum(source, settings)
    : new Converter(listRows(source, settings ?? {}), { ...settings });
}

/** A converter over rows, plain keys, pairs, a `Map`, a dictionary or a numeric enum. The source is never changed. */
export const createConverter = toConverter as ConverterFactory;

/** A converter over any enum or constant object, its names being the values. String enums need this. */
export const fromEnum = readEnum as EnumFactory;
