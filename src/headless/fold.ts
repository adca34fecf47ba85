import type { EnumOption } from '../core/types.js';

/** Letters that Unicode does not build from a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Drops case and accents, so that "lodz" finds Łódź. Marks that make another letter, as in Japanese or Hindi, stay. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|([ßæœþłøđðħıς’])/g, (_, letter: string) => PLAIN[letter] ?? '');
}

const folded = new WeakMap<readonly EnumOption[], string[]>();

/** The folded labels of a list, kept for as long as the list is. With `count`, folds only that many more. */
export function foldedLabels(options: readonly EnumOption[], count = Infinity): string[] {
  const labels = folded.get(options) ?? [];
  folded.set(options, labels);
  const end = Math.min(options.length, labels.length + count);
  while (labels.length < end) labels.push(fold(options[labels.length]!.label));
  return labels;
}

const SLICE = 8000;

/** Folds a long list between frames, so that the first keystroke need not. Stops when `wanted` says so. */
export function foldAhead(options: readonly EnumOption[], wanted: () => boolean): void {
  if (options.length - foldedLabels(options, 0).length < SLICE / 8) return;
  setTimeout(() => {
    if (!wanted()) return;
    foldedLabels(options, SLICE);
    foldAhead(options, wanted);
  });
}
