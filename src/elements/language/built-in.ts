/** The built-in strings of a language. The `locales` entries import this, so it must not lead to Lit. */
import { announce, registry } from '../../core/registry.js';

/** A text for each of the language's plural categories. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type PlainName =
  | 'noMatches'
  | 'noOptions'
  | 'loading'
  | 'partial'
  | 'loadFailed'
  | 'clear'
  | 'retry'
  | 'selectAll'
  | 'selectNone'
  | 'showLess'
  | 'selection'
  | 'blank'
  | 'notSelectable'
  | 'add'
  | 'remove'
  | 'added'
  | 'removed'
  | 'notFound'
  | 'required'
  | 'readOnly'
  | 'cleared'
  | 'unavailable'
  | 'retryHint';

type CountedName = 'more' | 'results' | 'selected' | 'maxSelected' | 'typeMore';

export type Words = Record<PlainName, string> & Record<CountedName, string | Plural>;

/** It is plain data, since another copy of the library may read it. */
export interface Language {
  /** Whose plural rules the words follow. */
  tag: string;
  words: Words;
}

declare module '../../core/registry.js' {
  interface Registry {
    /** Apart from `messages`, so that a program's own wording wins whichever came first. */
    languages?: Record<string, Language>;
  }
}

export function addLanguage(tag: string, words: Words): void {
  const page = registry();
  page.languages = { ...page.languages, [tag]: { tag, words } };
  announce();
}
