import { isConverter, type Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import type { Settings } from '../core/types.js';
import { same } from './equality.js';

interface Share {
  settings: Settings;
  items?: unknown[];
  converter: Converter;
  /** Rows can be changed in place, so a converter is taken on trust only in the tick that made it. */
  trusted: boolean;
}

const MAX_SHARES_PER_SOURCE = 8;
const shares = new WeakMap<object, Share[]>();

const snapshots = new WeakMap<object, unknown[]>();

/** A copy of an array, the same one until rows are added to it, taken from it or moved. */
export function itemsOf(source: unknown): unknown[] | undefined {
  if (!Array.isArray(source)) return undefined;
  if (!same(snapshots.get(source), source)) snapshots.set(source, source.slice());
  return snapshots.get(source);
}

/** One converter for all who read the same source with the same settings. `fresh` reads the source again. */
export function shareConverter(source: object, settings: Settings, fresh?: boolean): Converter {
  if (isConverter(source) && !fresh && !Object.keys(settings).length) return source;
  const known = shares.get(source) ?? [];
  const old = known.find((share) => same(share.settings, settings, 2));
  const items = itemsOf(source);
  if (old?.trusted && !fresh && old.items === items) return old.converter;

  let converter = toConverter(source, settings);
  if (old && !converter.dependsOnLocale && same(old.converter.allOptions, converter.allOptions, 2))
    converter = old.converter;
  const share = { settings, items, converter, trusted: true };
  if (!isConverter(source)) queueMicrotask(() => (share.trusted = false));
  shares.set(source, [share, ...known.filter((other) => other !== old)].slice(0, MAX_SHARES_PER_SOURCE));
  return converter;
}

/** The converter in a locale, which is most often the converter itself. */
export const localize = (converter: Converter, locale: string | undefined, fresh?: boolean): Converter =>
  locale && converter.dependsOnLocale && (fresh || locale !== converter.settings.locale)
    ? shareConverter(converter, { locale }, fresh)
    : converter;
