import type { EnumOption } from '../core/types.js';
import { fold, foldedLabels } from './fold.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function startsAWord(label: string, word: string): boolean {
  for (let at = label.indexOf(word); at >= 0; at = label.indexOf(word, at + 1)) {
    if (!at || !WORD_CHARACTER.test(label[at - 1]!)) return true;
  }
  return false;
}

export const foldQuery = (query: string): string => fold(query).trim().replace(/\s+/g, ' ');

/**
 * The options whose label (or an alias) has every word of the query, in any order. The best come first:
 * exact, then prefix, then word start, then anywhere; within a rank the list's order stands.
 */
export function search(options: readonly EnumOption[], query: string): EnumOption[] {
  const phrase = foldQuery(query);
  const words = phrase.split(' ');
  const ranks: EnumOption[][] = [[], [], [], []];

  function rank(text: string): number {
    for (const word of words) if (!text.includes(word)) return ranks.length;
    if (text.startsWith(phrase)) return text === phrase ? 0 : 1;
    return words.every((word) => startsAWord(text, word)) ? 2 : 3;
  }

  foldedLabels(options).forEach((label, index) => {
    const option = options[index]!;
    const best = option.aliases ? Math.min(rank(label), ...option.aliases.map(fold).map(rank)) : rank(label);
    ranks[best]?.push(option);
  });
  return ([] as EnumOption[]).concat(...ranks);
}
