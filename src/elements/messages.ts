import type { EnumError } from '../core/error.js';
import { forLocale } from '../core/languages.js';
import { announce, registry } from '../core/registry.js';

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
  error: Message<EnumError>;
}

export type Say = (name: keyof Messages, detail?: string | number | EnumError) => string;

declare module '../core/registry.js' {
  interface Registry {
    messages?: Record<string, Partial<Messages>>;
  }
}

const ENGLISH: Messages = {
  noMatches: 'No matches',
  noOptions: 'No options',
  loading: 'Loading…',
  partial: 'Not all matches are shown',
  clear: 'Clear',
  retry: 'Retry',
  selectAll: 'Select all',
  selectNone: 'Select none',
  blank: 'Blank',
  notSelectable: 'Select an item in the list.',
  add: 'Add “{text}”',
  remove: 'Remove {label}',
  added: '{label} added',
  removed: '{label} removed',
  more: '+{count} more',
  results: (count) => (count === 1 ? '1 result' : `${count} results`),
  selected: '{count} selected',
  error: (error) => error.message,
};

/** Replaces built-in strings for every picker in a locale; `de` also serves `de-AT`. */
export function defineMessages(locale: string, messages: Partial<Messages>): void {
  const page = registry();
  page.messages = { ...page.messages, [locale]: { ...page.messages?.[locale], ...messages } };
  announce();
}

/** Words from the element's own messages, else the page's for the locale, else English. */
export function speaker(own: Partial<Messages> | null | undefined, locale = 'en'): Say {
  return (name, detail) => {
    const tables = [own, ...forLocale(registry().messages, locale)];
    const message = tables.find((table) => table?.[name] != null)?.[name] ?? ENGLISH[name];
    return typeof message === 'string' ? message.replace(/\{\w+\}/g, () => String(detail)) : message(detail as never);
  };
}
