import { isConverter, type Converter } from '../../core/converter.js';
import { toConverter } from '../../core/create.js';
import { same } from '../../core/equality.js';
import { isDeferred } from '../../core/source.js';
import type { Settings } from '../../core/types.js';
import { matchesSnapshot, takeSnapshot, type Snapshot } from './snapshot.js';

/** One reading of a source with some settings, which all who ask for the same may share. */
interface Reading {
  source: object;
  settings: Settings;
  converter: Converter;
  /** Until the end of the tick that made it, it is taken on trust, so long as the source still has these items. */
  recent?: { items: unknown[] | undefined };
  /** After that, rows may have been changed in place, and only this can prove that they were not. */
  snapshot?: Snapshot;
}

const MAX_READINGS_PER_SOURCE = 8;
const readings = new WeakMap<object, Reading[]>();
const drained = new WeakMap<object, unknown[]>();

const isImmutable = (source: object): boolean => isConverter(source) || isDeferred(source);
const itemsOf = (source: object): unknown[] | undefined => (Array.isArray(source) ? source : undefined);

/** What a reading depends on that could change. */
const inputsOf = (source: object, settings: Settings): unknown[] =>
  isImmutable(source) ? Object.values(settings) : [...Object.values(settings), source];

/** An iterator, such as `map.values()`, gives its items only once, so they are kept for the next reading. */
function rereadable(source: object): object {
  const { next, [Symbol.iterator]: iterate } = source as Partial<IterableIterator<unknown>>;
  if (typeof next !== 'function' || !iterate) return source;
  if (!drained.has(source)) drained.set(source, [...(source as Iterable<unknown>)]);
  return drained.get(source)!;
}

const isRecent = ({ source, recent }: Reading): boolean => !!recent && same(recent.items, itemsOf(source));

/** Whether an old converter can stand for a new one in every way, so that its holders and the newcomer share it. */
const isIdentical = (old: Converter, converter: Converter): boolean =>
  !converter.dependsOnLocale && same(old.allOptions, converter.allOptions, 2);

/** Looks at the source as it is now, and reads it unless the old reading proves to be current. */
function look(source: object, settings: Settings, old: Reading | undefined, fresh: boolean): Reading {
  const inputs = inputsOf(source, settings);
  if (!fresh && old?.snapshot && matchesSnapshot(inputs, old.snapshot)) return { ...old };
  const converter = toConverter(rereadable(source), settings);
  return {
    source,
    settings,
    converter: old && isIdentical(old.converter, converter) ? old.converter : converter,
    // Most rows are read only once, and a snapshot of those would be wasted memory.
    snapshot: old || isImmutable(source) ? takeSnapshot(inputs) : undefined,
  };
}

/** Offers a reading to others, in place of the old one. */
function share(reading: Reading, old: Reading | undefined): Reading {
  const { source } = reading;
  reading.recent = { items: itemsOf(source)?.slice() };
  queueMicrotask(() => (reading.recent = undefined));
  const others = readings.get(source)?.filter((other) => other !== old) ?? [];
  readings.set(source, [reading, ...others].slice(0, MAX_READINGS_PER_SOURCE));
  return reading;
}

/** Reads lists for one element or picker, sharing the work with every other that is given the same. */
export class ListReader {
  #held?: Reading;
  #expired = false;

  /** The source or a setting has been assigned, so the next `read` must look again even if it is given the same. */
  expire(): void {
    this.#expired = true;
  }

  /** `fresh` shares nothing: it is for a reload, which may be meant to pick up new translations. */
  read(source: object, settings: Settings, fresh = false): Converter {
    if (!fresh && isConverter(source) && Object.keys(settings).length === 0) return source;
    const fits = (reading: Reading): boolean => reading.source === source && same(reading.settings, settings, 2);
    if (!fresh && !this.#expired && this.#held && fits(this.#held)) return this.#held.converter;

    const shared = readings.get(source)?.find(fits);
    const anotherHasJustLooked = shared && shared !== this.#held && isRecent(shared);
    this.#held = anotherHasJustLooked && !fresh ? shared : share(look(source, settings, shared, fresh), shared);
    this.#expired = false;
    return this.#held.converter;
  }
}

/** The converter in a locale, which is most often the converter itself. */
export function localize(converter: Converter, locale: string | undefined, fresh = false): Converter {
  if (!locale || !converter.dependsOnLocale) return converter;
  if (!fresh && locale === converter.settings.locale) return converter;
  return new ListReader().read(converter, { locale }, fresh);
}

/** Reads a source for someone who keeps only the result. */
export const readList = (source: object, settings: Settings = {}, locale?: string): Converter =>
  localize(new ListReader().read(source, settings), locale);
