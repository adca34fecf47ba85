import type { EnumOption } from '../../core/types.js';
import { asTyped } from './as-typed.js';
import { searchIndexOf, type JoinedFields } from './search-index.js';
import { rankMatches, WORD_START } from './ranking.js';

export type SearchField = 'label' | 'key' | 'value' | 'description' | 'group';

/** Where to search. Text is split at spaces or commas, and a word that names no field is ignored. */
export type SearchIn = string | readonly SearchField[];

/** The label is last, since its own matches have been ranked by the time that the fields are searched together. */
const FIELDS: SearchField[] = ['key', 'value', 'description', 'group', 'label'];

/** Each option's fields as one text, so that "paris france" finds a label and a description together. */
function joinFields(options: readonly EnumOption[], fields: SearchField[]): JoinedFields[] {
  return (searchIndexOf(options).joinedFields[fields.join()] ??= options.map((option) => {
    // A value may be an object or a function, which has no text to search.
    const texts = fields.map((field) => option[field]).filter((text) => text != null && Object(text) !== text);
    return { label: texts.map(String).join(' '), option };
  }));
}

/** The options whose key is this text, in any case. A bare number is seldom meant as a key. */
function byWholeKey(options: readonly EnumOption[], text: string): EnumOption[] {
  const whole = asTyped(text, true);
  const candidates = searchIndexOf(options).byKeyLength[text.length] ?? [];
  return candidates.filter(({ key }) => whole.test(key as string) && /\p{L}/u.test(text));
}

/** `concat` is many times faster than `flat`. */
const flatten = <Item>(lists: Item[][]): Item[] => ([] as Item[]).concat(...lists);

/** The options that match a query, the best first, as docs/search.md lists them. */
export function search(options: readonly EnumOption[], query: string, searchIn?: SearchIn | null): EnumOption[] {
  const text = query.trim();
  const named = String(searchIn).split(/[\s,]/);
  const fields = FIELDS.filter((field) => named.includes(field));

  if (!fields.length) {
    const ranks = rankMatches(options, text);
    const keyed = byWholeKey(options, text);
    ranks.splice(WORD_START, 0, keyed);
    return keyed.length ? [...new Set(flatten(ranks))] : flatten(ranks);
  }

  const ranks = fields.includes('label') ? rankMatches(options, text) : [];
  if (fields.includes('key')) {
    ranks.unshift(options.filter(({ key }) => String(key) === text));
    ranks.push(byWholeKey(options, text));
  }
  ranks.push(flatten(rankMatches(joinFields(options, fields), text)).map(({ option }) => option));
  return [...new Set(flatten(ranks))];
}
