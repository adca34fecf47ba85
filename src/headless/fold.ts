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

const NOT_PLAIN = /[^ -~]/;

/** Drops case and accents, so that "lodz" finds Łódź. Marks that make another letter, as in Japanese or Hindi, stay. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g, '')
    .replace(/[ßæœþłøđðħıς’]/g, (letter) => PLAIN[letter]!);

const folded = new WeakMap<readonly EnumOption[], string[]>();

/** The folded labels of a list, kept for as long as the list is. With `count`, folds only that many more. */
export function foldedLabels(options: readonly EnumOption[], count = Infinity): string[] {
  const labels = folded.get(options) ?? [];
  folded.set(options, labels);
  const end = Math.min(options.length, labels.length + count);
  const accented: number[] = [];
  for (let index = labels.length; index < end; index++) {
    const { label } = options[index]!;
    const plain = !NOT_PLAIN.test(label);
    labels.push(plain ? label.toLowerCase() : label.replaceAll('\n', ' '));
    if (!plain) accented.push(index);
  }
  // Folding them as one text is several times faster than one by one.
  const lines = fold(accented.map((index) => labels[index]).join('\n')).split('\n');
  accented.forEach((index, line) => (labels[index] = lines[line]!));
  return labels;
}

const SLICE = 12_000;
/** Long enough for the list to be painted first. */
const HEAD_START_MS = 40;

/** Folds a list between frames, so that the first keystroke need not. Stops when `wanted` says so. */
export function foldAhead(options: readonly EnumOption[], wanted: () => boolean, delay = HEAD_START_MS): void {
  if (options.length - foldedLabels(options, 0).length < SLICE / 10) return;
  setTimeout(() => {
    if (!wanted()) return;
    foldedLabels(options, SLICE);
    foldAhead(options, wanted, 0);
  }, delay);
}
