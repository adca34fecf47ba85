import type { EnumOption } from '../core/types.js';
import { fold, foldedTexts } from './fold.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const [EXACT, PREFIX, WORD_START, ANYWHERE, NO_MATCH] = [0, 1, 2, 3, 4] as const;

/** The usual answer, a plain letter, is found without the regular expression. */
function isWordCharacter(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (code >= 0x61 && code <= 0x7a) || (code !== 0x20 && WORD_CHARACTER.test(text[at]!));
}

function rank(text: string, phrase: string, words: string[]): number {
  let worst: number = WORD_START;
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    let at = text.indexOf(word);
    if (at < 0) return NO_MATCH;
    if (at === 0 && index === 0 && text.startsWith(phrase)) return text.length === phrase.length ? EXACT : PREFIX;
    while (at > 0 && isWordCharacter(text, at - 1)) at = text.indexOf(word, at + 1);
    if (at < 0) worst = ANYWHERE;
  }
  return worst;
}

/** Each list's last search. Whatever matches a longer query is among its hits. */
const lastSearches = new WeakMap<readonly EnumOption[], { phrase: string; hits: Uint32Array }>();

/**
 * The options whose label (or an alias) has every word of the query, in any order. The best come first:
 * exact, then prefix, then word start, then anywhere; within a rank the list's order stands.
 */
export function search(options: readonly EnumOption[], query: string): EnumOption[] {
  const phrase = fold(query).trim().replace(/\s+/g, ' ');
  const words = phrase.split(' ');
  const { labels, aliases } = foldedTexts(options);
  const last = lastSearches.get(options);
  const candidates = last && phrase.startsWith(last.phrase) ? last.hits : undefined;
  const count = (candidates ?? options).length;
  const hits = new Uint32Array(count);
  const ranks: EnumOption[][] = [[], [], [], []];
  let found = 0;

  for (let step = 0; step < count; step++) {
    const index = candidates ? candidates[step]! : step;
    let best = rank(labels[index]!, phrase, words);
    if (aliases.size) for (const alias of aliases.get(index) ?? []) best = Math.min(best, rank(alias, phrase, words));
    if (best === NO_MATCH) continue;
    ranks[best]!.push(options[index]!);
    hits[found++] = index;
  }
  lastSearches.set(options, { phrase, hits: hits.subarray(0, found) });
  return ([] as EnumOption[]).concat(...ranks);
}
