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
  /** By the option's position. */
  labels: string[];
  /** By the option's position, for those that have any. */
  aliases: (string[] | undefined)[];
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

function buildIndex(options: readonly Searchable[]): SearchIndex<Searchable> {
  const index: SearchIndex<Searchable> = {
    labels: [],
    aliases: Array(options.length),
    byKeyLength: [],
    joinedFields: {},
  };
  const { labels } = index;
  const accented: number[] = [];
  options.forEach((option, position) => {
    const { key, label, aliases } = option;
    if (typeof key === 'string' && key !== label) (index.byKeyLength[key.length] ??= []).push(option);
    const isPlain = !NOT_PLAIN.test(label);
    // L'Aquila is "laquila", and also has a word that starts with "aq".
    const others = isPlain || label.search(JOINERS) < 0 ? aliases : [label.replace(JOINERS, ' '), ...(aliases ?? [])];
    if (others) index.aliases[position] = others.map(fold);
    labels.push(isPlain ? label.toLowerCase() : label.replaceAll('\n', ' '));
    if (!isPlain) accented.push(position);
  });
  // Folding them as one text is several times faster than one by one.
  const lines = fold(accented.map((position) => labels[position]).join('\n')).split('\n');
  accented.forEach((position, line) => (labels[position] = lines[line]!));
  return index;
}
