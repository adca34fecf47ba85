import { asTyped } from './as-typed.js';
import { foldedLabel, searchIndexOf, type Searchable } from './search-index.js';
import { foldQuery } from './letters.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const EXACT = 0;
const PREFIX = 1;
export const WORD_START = 2;
const ANYWHERE = 3;
const NO_MATCH = 4;

/** The usual answer, a plain letter, is found without the regular expression. */
function isWordCharacter(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (code >= 0x61 && code <= 0x7a) || (code !== 0x20 && WORD_CHARACTER.test(text[at]!));
}

/** The first place, from its match `at` onwards, where `word` starts a word of the text; -1 if there is none. */
export function wordStart(text: string, word: string, at: number): number {
  while (at > 0 && isWordCharacter(text, at - 1)) at = text.indexOf(word, at + 1);
  return at;
}

/** How well a folded text matches: one of the constants above, of which the lowest is the best. */
function rank(text: string, phrase: string, words: string[]): number {
  let worst: number = WORD_START;
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    const at = text.indexOf(word);
    if (at < 0) return NO_MATCH;
    if (at === 0 && index === 0 && text.startsWith(phrase)) return text.length === phrase.length ? EXACT : PREFIX;
    if (wordStart(text, word, at) < 0) worst = ANYWHERE;
  }
  return worst;
}

/** When a query with no accent matches more rows than this, ordering them by spelling is not worth the time. */
const MAX_MATCHES_ORDERED_BY_SPELLING = 1000;

/** Müller before Muller for "mü", and after it for "mu". Only a whole label is put first for its case, as "Mg". */
function asTypedFirst<Entry extends Searchable>(matches: Entry[], query: string, atStart: boolean): Entry[] {
  const typed = asTyped(query);
  const identical: Entry[] = [];
  const first: Entry[] = [];
  const rest: Entry[] = [];
  for (const entry of matches) {
    const at = entry.label.search(typed);
    if (entry.label === query) identical.push(entry);
    else if (atStart ? at === 0 : at >= 0) first.push(entry);
    else rest.push(entry);
  }
  return identical.concat(first, rest);
}

/** The entries whose label, or an alias, has every word of the query: a list for each rank. */
export function rankMatches<Entry extends Searchable>(entries: readonly Entry[], query: string): Entry[][] {
  const phrase = foldQuery(query);
  const words = phrase.split(' ');
  const searchIndex = searchIndexOf(entries);
  const best = entries.map((entry, index) => rank(foldedLabel(searchIndex, entry, index), phrase, words));
  for (const [index, alias] of searchIndex.aliases) best[index] = Math.min(best[index]!, rank(alias, phrase, words));
  const ranks: Entry[][] = [[], [], [], []];
  best.forEach((rank, index) => rank !== NO_MATCH && ranks[rank]!.push(entries[index]!));

  const accented = phrase !== query.normalize('NFKD').toLowerCase();
  return ranks.map((matches, rank) =>
    accented || matches.length <= MAX_MATCHES_ORDERED_BY_SPELLING
      ? asTypedFirst(matches, query, rank < WORD_START)
      : matches,
  );
}
