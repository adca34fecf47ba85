/** Signs of more pages, under names that the readers do not know. */
import { isObject } from '../../core/objects.js';
import { URL_LIKE } from '../paging.js';
import { follow, toPointer, type Node } from '../pointer.js';
import { isExact } from './lists.js';
import type { Doubt } from './types.js';

/** The parts of a reply that may tell of its paging. */
const ABOUT_PAGES = /meta|info|pag|link|cursor|header|next/i;
const COUNT = /total|(?<!ac|dis)count(?!r)|^(nb|num)(?!ber$|eric)|hits|found|matches|records|results/i;
const NOT_OF_ROWS = /page|limit|max|time|price|amount|bytes/i;
const PAGE_COUNT = /pages$|last_?page/i;
const CONTINUATION = /next.*(page|cursor|token|key|offset)|^(cursor|after|offset)$|continuation/i;

/** `isTooMany` says whether a count is of more rows than are there. */
function isSign(name: string, fact: unknown, isTooMany: (count: number) => boolean): boolean {
  if (!fact) return false;
  if (fact === true) return /more|next|truncated/i.test(name);
  const number = Number(fact);
  if (!Number.isInteger(number))
    return CONTINUATION.test(name) || (/next/i.test(name) ? URL_LIKE.test(fact as string) : fact === 'next');
  if (PAGE_COUNT.test(name)) return number > 1;
  if (/next/i.test(name)) return number > 0 && CONTINUATION.test(name);
  return COUNT.test(name) && !NOT_OF_ROWS.test(name) && isTooMany(number);
}

/** The dotted name of the first sign beside `list` in an object. A count that fits another array there is that array's. */
function findSign(parent: Node, list: string, rowCount: number): string | undefined {
  const lengths = new Set(Object.values(parent).map((value) => Array.isArray(value) && value.length));
  const isTooMany = (count: number): boolean => count > rowCount && !lengths.has(count);
  function findIn(node: Node, outer: string): string | undefined {
    for (const [name, fact] of Object.entries(node)) {
      // The other items of an array that was pointed into say nothing of this one.
      if (node === parent && (name === list || Array.isArray(node))) continue;
      const isAboutPages = Array.isArray(node) || ABOUT_PAGES.test(name);
      const inner = isObject(fact) && isAboutPages && findIn(fact, name);
      if (inner) return `${name}.${inner}`;
      // A link may be an object, as `next: { link }` is.
      if (!isObject(fact) && isSign(outer === 'next' ? outer + name : name, fact, isTooMany)) return name;
    }
    return undefined;
  }
  return findIn(parent, '');
}

export const morePages: Doubt = ({ rows, reply, total, likelyTotal, isPaged }) => {
  if (!reply || isExact(reply) || isPaged || total !== undefined) return false;
  const { root, path } = reply;
  const sign =
    likelyTotal === undefined
      ? path.map((step, depth) => findSign(follow(root, path.slice(0, depth)) as Node, step, rows.length)).find(Boolean)
      : likelyTotal > rows.length && `${rows.length} of ${likelyTotal} rows`;
  return (
    sign &&
    `may be one page of a longer list (${sign}). Page it with {offset} or {page} in src, or point to ${toPointer([...path, '*'])} if it is whole.`
  );
};
