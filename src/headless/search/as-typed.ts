/** The same letter as another keyboard, or the Turkish rule for case, writes it. */
const TWINS: Record<string, string> = {
  i: 'İ',
  İ: 'i',
  I: 'ıİ',
  "'": '’ʼ׳',
  '’': "'ʼ",
  ي: 'ی',
  ی: 'ي',
  ك: 'ک',
  ک: 'ك',
};

/** Engines refuse a very long pattern, so a longer text is found nowhere. */
const MAX_LENGTH = 300;
const NOWHERE = /(?!)/;

const letterPattern = (letter: string): string =>
  letter.trim() ? `[${letter.replace(/[\\\]^]/, '\\$&')}${TWINS[letter] ?? ''}]` : '\\s+';

/**
 * Finds a text with its accents as they were typed, whatever its case, spacing and encoding: é may be one character or
 * two. With `whole`, nothing else may stand around it.
 */
export function asTyped(text: string, whole?: boolean): RegExp {
  if (text.length > MAX_LENGTH) return NOWHERE;
  const forms = new Set([text, ...['NFC', 'NFD', 'NFKC'].map((form) => text.normalize(form))]);
  const pattern = [...forms].map((form) => form.trim().replace(/\s+|./gu, letterPattern)).join('|');
  return new RegExp(whole ? `^\\s*(${pattern})\\s*$` : pattern, 'iu');
}
