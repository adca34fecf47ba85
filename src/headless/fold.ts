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

interface Folded {
  labels: string[];
  /** By the option's index, for those that have any. */
  aliases: Map<number, string[]>;
}

const folded = new WeakMap<readonly EnumOption[], Folded>();

/** The folded texts of a list, kept for as long as the list is. With `count`, folds only that many more. */
export function foldedTexts(options: readonly EnumOption[], count = Infinity): Folded {
  const texts: Folded = folded.get(options) ?? { labels: [], aliases: new Map() };
  const { labels } = texts;
  folded.set(options, texts);
  const end = Math.min(options.length, labels.length + count);
  const accented: number[] = [];
  for (let index = labels.length; index < end; index++) {
    const { label, aliases } = options[index]!;
    if (aliases) texts.aliases.set(index, aliases.map(fold));
    const plain = !NOT_PLAIN.test(label);
    labels.push(plain ? label.toLowerCase() : label.replaceAll('\n', ' '));
    if (!plain) accented.push(index);
  }
  // Folding them as one text is several times faster than one by one.
  const lines = fold(accented.map((index) => labels[index]).join('\n')).split('\n');
  accented.forEach((index, line) => (labels[index] = lines[line]!));
  return texts;
}

const SLICE = 12_000;
/** Long enough for the list to be painted first. */
const HEAD_START_MS = 40;

/** Folds a list between frames, so that the first keystroke need not. Stops when `wanted` says so. */
export function foldAhead(options: readonly EnumOption[], wanted: () => boolean, delay = HEAD_START_MS): void {
  if (options.length - foldedTexts(options, 0).labels.length < SLICE / 10) return;
  setTimeout(() => {
    if (!wanted()) return;
    foldedTexts(options, SLICE);
    foldAhead(options, wanted, 0);
  }, delay);
}
