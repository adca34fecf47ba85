import type { EnumOption } from './types.js';

/** `null` marks an entry that fits two options equally. */
export type TextIndex = Map<unknown, EnumOption | null>;

/** Ignores case the same way in every locale: the four Turkish i's are one letter, and ß is SS. */
export const foldCase = (text: string): string => text.normalize().toUpperCase().replaceAll('İ', 'I');

/** Indexes options by several kinds of text; an earlier kind wins over a later one. */
export function buildIndex(
  options: readonly EnumOption[],
  kinds: ((option: EnumOption) => readonly unknown[])[],
): TextIndex {
  const index: TextIndex = new Map();
  for (const textsOf of [...kinds].reverse()) {
    const ofKind: TextIndex = new Map();
    for (const option of options) {
      for (const text of textsOf(option))
        ofKind.set(text, ofKind.has(text) && ofKind.get(text) !== option ? null : option);
    }
    for (const [text, option] of ofKind) index.set(text, option);
  }
  return index;
}
