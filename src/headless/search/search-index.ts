import type { EnumOption } from '../../core/types.js';
import { fold, JOINERS, NOT_PLAIN } from './letters.js';

/** What is searched of an option. */
export type Texts = Pick<EnumOption, 'label' | 'aliases'> & { key?: unknown };

interface Folded<Entry> {
  labels: string[];
  /** By the option's index, for those that have any. */
  aliases: (string[] | undefined)[];
  /** The options whose key is a text other than their label. */
  byKeyLength: (Entry[] | undefined)[];
}

const folded = new WeakMap<readonly Texts[], Folded<Texts>>();

/** The folded texts of a list, kept for as long as the list is. With `count`, folds only that many more. */
export function foldedTexts<Entry extends Texts>(options: readonly Entry[], count = Infinity): Folded<Entry> {
  const texts = (folded.get(options) ?? {
    labels: [],
    aliases: Array(options.length),
    byKeyLength: [],
  }) as Folded<Entry>;
  const { labels } = texts;
  folded.set(options, texts);
  const end = Math.min(options.length, labels.length + count);
  const accented: number[] = [];
  for (let index = labels.length; index < end; index++) {
    const option = options[index]!;
    const { key, label, aliases } = option;
    if (typeof key === 'string' && key !== label) (texts.byKeyLength[key.length] ??= []).push(option);
    const plain = !NOT_PLAIN.test(label);
    // L'Aquila is "laquila", and also has a word that starts with "aq".
    const others = plain || label.search(JOINERS) < 0 ? aliases : [label.replace(JOINERS, ' '), ...(aliases ?? [])];
    if (others) texts.aliases[index] = others.map(fold);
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
