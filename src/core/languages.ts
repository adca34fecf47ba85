import { own } from './objects.js';
import type { EnumOption, LabelMap, Settings } from './types.js';

/** One spelling for each locale: a Chinese region implies its script, and Bokmål and Hebrew have two names each. */
const normalize = (locale: string): string =>
  `${locale.toLowerCase().replaceAll('_', '-')}-`
    .replace(/^zh-(?=tw|hk|mo)/, 'zh-hant-')
    .replace(/^zh-(?=cn|sg)/, 'zh-hans-')
    .replace(/^no-/, 'nb-')
    .replace(/^iw-/, 'he-');

/** The entries that serve a locale, the closest first: for `de-AT`, that of `de-AT` and then that of `de`. */
export function forLocale<T>(byLocale: Readonly<Record<string, T>> = {}, locale = ''): T[] {
  return Object.keys(byLocale)
    .filter((tag) => normalize(locale).startsWith(normalize(tag)))
    .sort((a, b) => normalize(b).length - normalize(a).length || Number(b === locale) - Number(a === locale))
    .map((tag) => byLocale[tag]!);
}

/** A map's English, or else its first text. Nothing if its names are not locales: then it is some other object. */
export function defaultLabel(labels: LabelMap): string | undefined {
  const tags = Object.keys(labels);
  if (!tags.every((tag) => /^[a-z]{2,3}-/.test(normalize(tag)))) return undefined;
  return labels.en ?? labels[tags.find((tag) => normalize(tag).startsWith('en-')) ?? tags[0]!];
}

/** A malformed `lang` is common enough in pages, and is no reason to fail. */
export function collatorFor(locale: string | undefined, options: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator(locale?.replaceAll('_', '-'), options);
  } catch {
    return new Intl.Collator(undefined, options);
  }
}

/** The label in the settings' locale from the option's own map, or else from `translations`. */
export function translate(
  option: EnumOption,
  name: string,
  labels: LabelMap | undefined,
  settings: Settings,
): string | undefined {
  const entries = [option.labelKey ?? [], settings.enumName ? `${settings.enumName}_${name}` : [], name].flat();
  return [
    ...forLocale(labels, settings.locale),
    ...forLocale(settings.translations, settings.locale).flatMap((table) => entries.map((entry) => own(table, entry))),
  ].find((label) => typeof label === 'string');
}
