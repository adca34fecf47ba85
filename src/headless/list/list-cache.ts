/**
 * The one cache of lists. It lets all who are given the same source and settings share one converter.
 *
 * Programs change their rows in place and then assign them again. So each assignment takes a number from a counter, and
 * each entry has the number at which it was last checked against its source. A read checks the entry only if the
 * reader's assignment is later. One check therefore serves every assignment made so far.
 */
import { isConverter, type Converter } from '../../core/converter.js';
import { toConverter } from '../../core/create.js';
import { same } from '../../core/equality.js';
import { isObject } from '../../core/objects.js';
import { isDeferred } from '../../core/source.js';
import type { Settings } from '../../core/types.js';
import { sameOptions } from './same-list.js';
import { matchesSnapshot, takeSnapshot, type Snapshot } from './snapshot.js';
import { warnIfStringEnum } from './string-enum.js';

/** A source, read with some settings. */
interface Entry {
  /** A copy, since the caller may push to `exclude`, say, and the entry would then seem to be for other settings. */
  settings: Settings;
  converter: Converter;
  /** When the converter was last known to match the source, as a number from `markAssignment`. */
  checkedAt: number;
  /** What the source and settings held then. Without it, the only check is to read the source again. */
  snapshot?: Snapshot;
}

interface CachedSource {
  /** The source itself, or the items of an iterator, which gives them only once. */
  data: object;
  /** The latest first. */
  entries: Entry[];
}

const MAX_ENTRIES_PER_SOURCE = 8;
const MAX_TEXTS = 32;

const sources = new WeakMap<object, CachedSource>();
const sourcesByText = new Map<string, object>();
let clock = 0;

/** Call it when a source or a setting is assigned, and give the number that it returns to `readList`. */
export const markAssignment = (): number => ++clock;

/** The converter for a source, as that was at `assignedAt` or later. By default, as it is now. */
export function readList(source: object, settings: Settings = {}, assignedAt = markAssignment()): Converter {
  if (isConverter(source) && Object.keys(settings).length === 0) return source;
  const { data, entries } = cachedSourceFor(source);
  const entry = entries.find((entry) => same(entry.settings, settings, 2));
  if (entry && entry.checkedAt >= assignedAt) return entry.converter;
  if (!entry?.snapshot || !matchesSnapshot(inputsOf(data, entry.settings), entry.snapshot)) {
    return rereadList(source, settings);
  }
  entry.checkedAt = clock;
  return entry.converter;
}

/** Reads a source even if it has not changed, since a reload may be meant to pick up new translations. */
export function rereadList(source: object, settings: Settings): Converter {
  const cached = cachedSourceFor(source);
  const old = cached.entries.find((entry) => same(entry.settings, settings, 2));
  const read = toConverter(cached.data, settings);
  warnIfStringEnum(cached.data, settings);
  const converter = old && areInterchangeable(old.converter, read) ? old.converter : read;
  // Most lists are read only once, and a snapshot of those would be wasted memory. One that depends on the locale
  // needs it from the start, since its options in one locale cannot show that it is unchanged in the others.
  const needsSnapshot = old || isImmutable(source) || read.dependsOnLocale;
  const copy = copyOf(settings);
  const snapshot = needsSnapshot ? takeSnapshot(inputsOf(cached.data, copy)) : undefined;
  const others = cached.entries.filter((entry) => entry !== old);
  cached.entries = [{ settings: copy, converter, checkedAt: clock, snapshot }, ...others].slice(
    0,
    MAX_ENTRIES_PER_SOURCE,
  );
  return converter;
}

/** The converter in a locale, which is most often the converter itself. */
export function localize(converter: Converter, locale: string | undefined, reload = false): Converter {
  if (!locale || !converter.dependsOnLocale) return converter;
  if (reload) return rereadList(converter, { locale });
  return locale === converter.settings.locale ? converter : readList(converter, { locale });
}

/** One source for all who are given the same text, such as an `options` attribute. */
export function sourceForText(text: string, parse: (text: string) => object): object {
  if (!sourcesByText.has(text)) {
    if (sourcesByText.size >= MAX_TEXTS) sourcesByText.clear();
    sourcesByText.set(text, parse(text));
  }
  return sourcesByText.get(text)!;
}

function cachedSourceFor(source: object): CachedSource {
  // Text or a number is no source. The converter says so, in words that fit what was meant.
  if (Object(source) !== source) return { data: source, entries: [] };
  if (!sources.has(source)) sources.set(source, { data: isIterator(source) ? [...source] : source, entries: [] });
  return sources.get(source)!;
}

const isIterator = (source: object): source is IterableIterator<unknown> =>
  Symbol.iterator in source && typeof (source as Partial<Iterator<unknown>>).next === 'function';

/** The settings, with each array or record among them copied. */
function copyOf(settings: Settings): Settings {
  const copy = (value: unknown): unknown =>
    (Array.isArray(value) ? [...value] : isObject(value) && { ...value }) || value;
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, copy(value)]));
}

const isImmutable = (source: object): boolean => isConverter(source) || isDeferred(source);

/** All that an entry was made from and that a program could change. */
const inputsOf = (data: object, settings: Settings): unknown[] =>
  isImmutable(data) ? Object.values(settings) : [...Object.values(settings), data];

/** Whether an old converter can stand for a new one in every way, so that its holders and the newcomer share it. */
function areInterchangeable(old: Converter, read: Converter): boolean {
  if (read.dependsOnLocale || !sameOptions(old.allOptions, read.allOptions)) return false;
  return old.allOptions.every(({ value, record }, index) => {
    const other = read.allOptions[index]!;
    return Object.is(value, other.value) && record === other.record;
  });
}
