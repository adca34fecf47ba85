import type { EnumError, EnumErrorCode } from '../../core/error.js';
import { forLocale } from '../../core/languages.js';
import { announce, registry } from '../../core/registry.js';
import { ENGLISH } from './english.js';
import type { Words } from './built-in.js';

/** Text, in which a `{word}` stands for the detail, or a function of the detail. */
export type Message<Detail = void> = string | ((detail: Detail) => string);

/** Every string that the picker shows or announces. */
export interface Messages {
  noMatches: Message;
  noOptions: Message;
  loading: Message;
  /** A loader has more matches than it can send. */
  partial: Message;
  clear: Message;
  retry: Message;
  selectAll: Message;
  selectNone: Message;
  /** The accessible name of a row or tag whose label is empty. */
  blank: Message;
  /** Why a `strict` picker is invalid. */
  notSelectable: Message;
  add: Message<string>;
  remove: Message<string>;
  added: Message<string>;
  removed: Message<string>;
  more: Message<number>;
  results: Message<number>;
  selected: Message<number>;
  /** Words every error, and so also stands in for `loadFailed`. */
  error: Message<EnumError>;
  /** A download or a loader failed, or timed out. */
  loadFailed?: Message;
  /** The accessible name of the row of tags. */
  selection?: Message;
  /** Collapses the tags again. */
  showLess?: Message;
  /** The detail is `max-selected`. */
  maxSelected?: Message<number>;
  /** The detail is how many characters the query lacks. */
  typeMore?: Message<number>;
  /** The detail is what a paste left over. */
  notFound?: Message<string>;
  /** Read out with a field that is required. */
  required?: Message;
  /** Read out with a field that is read-only. */
  readOnly?: Message;
  /** Announces that the user has cleared the key. */
  cleared?: Message;
  /** Announces that no match can be picked. The detail is the first one's label. */
  unavailable?: Message<string>;
  /** Read out after a load has failed. The detail is the keys to press. */
  retryHint?: Message<string>;
}

export type FormatMessage = (name: keyof Messages, detail?: string | number | EnumError) => string;

declare module '../../core/registry.js' {
  interface Registry {
    messages?: Record<string, Partial<Messages>>;
  }
}

/** Their messages name files and statuses, which are for developers. */
const LOAD_ERRORS: EnumErrorCode[] = ['http-error', 'timeout', 'load-failed'];

export const isLoadError = ({ code }: EnumError): boolean => LOAD_ERRORS.includes(code);

/** Replaces built-in strings for every picker in a locale; `de` also serves `de-AT`. */
export function defineMessages(locale: string, messages: Partial<Messages>): void {
  const page = registry();
  page.messages = { ...page.messages, [locale]: { ...page.messages?.[locale], ...messages } };
  announce();
}

function builtIn(name: keyof Words, locale: string, detail: unknown): string {
  // A language from an older copy of the library may lack a message.
  const { tag, words } = forLocale(registry().languages, locale).find(({ words }) => words[name]) ?? ENGLISH;
  const text = words[name];
  return typeof text === 'string' ? text : (text[new Intl.PluralRules(tag).select(detail as number)] ?? text.other);
}

function formatNumber(count: number, locale: string): string {
  // A page's first `NumberFormat` takes longer than searching 10,000 rows, and these need only commas.
  if (/^en(-US|-GB)?$/.test(locale)) return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  try {
    return new Intl.NumberFormat([locale.replaceAll('_', '-'), 'en']).format(count);
  } catch {
    return formatNumber(count, 'en');
  }
}

/** Words from the element's own messages, else the page's for the locale, else a built-in language, else English. */
export function createMessageFormatter(own: Partial<Messages> | null | undefined, locale = 'en'): FormatMessage {
  return function formatMessage(name, detail?): string {
    const tables = [own, ...forLocale(registry().messages, locale)];
    let message = tables.find((table) => table?.[name] != null)?.[name];
    if (message === undefined) {
      const error = detail as EnumError;
      if (name === 'error') return isLoadError(error) ? formatMessage('loadFailed') : error.message;
      message = builtIn(name, locale, detail);
    }
    if (typeof message !== 'string') return message(detail as never);
    return message.replace(/\{\w+\}/g, () =>
      typeof detail === 'number' ? formatNumber(detail, locale) : String(detail),
    );
  };
}
