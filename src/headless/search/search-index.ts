import type { EnumOption } from '../../core/types.js';
import { fold, JOINERS, NOT_PLAIN } from './letters.js';

/** What is searched of an option. */
export type Searchable = Pick<EnumOption, 'label' | 'aliases'> & { key?: unknown };

/** Several fields of an option, joined into one text that is searched as its label. */
export interface JoinedFields {
  label: string;
  option: EnumOption;
}

/** A list's texts, folded so that they compare with a folded query. */
interface SearchIndex<Entry> {
  /** By the option's position. A plain label has none: lowering its case at each search costs less than keeping it. */
  labels: (string | undefined)[];
  /** The other texts that options are found by, each with its option's position. */
  aliases: [position: number, text: string][];
  /** The options whose key is a text other than their label, by the length of that. */
  byKeyLength: (Entry[] | undefined)[];
  /** For `search-in`, by the names of the fields. Filled in as they are asked for. */
  joinedFields: Record<string, JoinedFields[]>;
}

/** A list of options never changes, so its index is good for as long as it lives. */
const indexes = new WeakMap<readonly Searchable[], SearchIndex<Searchable>>();

/** The index of a list, which is built at its first search. */
export function searchIndexOf<Entry extends Searchable>(options: readonly Entry[]): SearchIndex<Entry> {
  if (!indexes.has(options)) indexes.set(options, buildIndex(options));
  return indexes.get(options) as SearchIndex<Entry>;
}

/** The label of the option at a position, as a folded query is compared with it. */
export const foldedLabel = ({ labels }: SearchIndex<unknown>, { label }: Searchable, position: number): string =>
  labels[position] ?? label.toLowerCase();

/** As one text, which is several times faster than one by one. */
const foldAll = (texts: string[]): string[] =>
  fold(texts.map((text) => text.replaceAll('\n', ' ')).join('\n')).split('\n');

function buildIndex(options: readonly Searchable[]): SearchIndex<Searchable> {
  const index: SearchIndex<Searchable> = {
    labels: Array(options.length),
    aliases: [],
    byKeyLength: [],
    joinedFields: {},
  };
  const accented: number[] = [];
  options.forEach((option, position) => {
    const { key, label, aliases } = option;
    if (typeof key === 'string' && key !== label) (index.byKeyLength[key.length] ??= []).push(option);
    if (aliases) for (const alias of aliases) index.aliases.push([position, alias]);
    if (!NOT_PLAIN.test(label)) return;
    accented.push(position);
    // L'Aquila is "laquila", and also has a word that starts with "aq".
    if (label.search(JOINERS) >= 0) index.aliases.push([position, label.replace(JOINERS, ' ')]);
  });
  const labels = foldAll(accented.map((position) => options[position]!.label));
  const aliases = foldAll(index.aliases.map(([, text]) => text));
  accented.forEach((position, line) => (index.labels[position] = labels[line]));
  index.aliases.forEach((alias, line) => (alias[1] = aliases[line]!));
  return index;
}
