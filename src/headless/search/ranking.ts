import { asTyped } from './as-typed.js';
import { foldedTexts, type Texts } from './search-index.js';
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

/** Plain letters that match more rows than this say too little for their spelling to be worth the time. */
const MANY = 1000;

/** Müller before Muller for "mü", and after it for "mu". Only a whole label is put first for its case, as "Mg". */
function asTypedFirst<Entry extends Texts>(matches: Entry[], query: string, atStart: boolean): Entry[] {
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

/** Each list's last search. Whatever matches a longer query is among its hits. */
const lastSearches = new WeakMap<readonly Texts[], { phrase: string; hits: Uint32Array }>();

/** The entries whose label, or an alias, has every word of the query: a list for each rank. */
export function rankMatches<Entry extends Texts>(entries: readonly Entry[], query: string): Entry[][] {
  const phrase = foldQuery(query);
  const words = phrase.split(' ');
  const { labels, aliases } = foldedTexts(entries);
  const last = lastSearches.get(entries);
  const candidates = last && phrase.startsWith(last.phrase) ? last.hits : undefined;
  const count = (candidates ?? entries).length;
  const hits = new Uint32Array(count);
  const ranks: Entry[][] = [[], [], [], []];
  let found = 0;

  for (let step = 0; step < count; step++) {
    const index = candidates ? candidates[step]! : step;
    let best = rank(labels[index]!, phrase, words);
    if (aliases[index]) for (const alias of aliases[index]) best = Math.min(best, rank(alias, phrase, words));
    if (best === NO_MATCH) continue;
    ranks[best]!.push(entries[index]!);
    hits[found++] = index;
  }
  lastSearches.set(entries, { phrase, hits: hits.subarray(0, found) });

  const accented = phrase !== query.normalize('NFKD').toLowerCase();
  return ranks.map((matches, rank) =>
    accented || matches.length <= MANY ? asTypedFirst(matches, query, rank < WORD_START) : matches,
  );
}
