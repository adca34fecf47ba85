import type { Converter } from './converter.js';
import type { Settings } from './types.js';

/** Rows, plain keys, pairs, a `Map`, a dictionary, a numeric enum or a converter. */
export type Source = Converter | Iterable<unknown> | object;

/** Registered, so that two copies of the library can read each other's downloads. */
export const READ = Symbol.for('enum-picker.read');

/** A download that has yet to be given its settings, so that new settings need no new request. It never changes. */
export interface DeferredSource {
  [READ](settings: Settings): Converter;
}

export const isDeferred = (source: unknown): source is DeferredSource => READ in Object(source);
