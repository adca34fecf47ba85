/** Signs of more pages, under names that the readers do not know. */
import { isObject } from '../../core/objects.js';
import { URL_LIKE } from '../paging.js';
import { follow, toPointer } from '../pointer.js';
import { isExact } from './lists.js';
import type { Doubt } from './types.js';

/** The parts of a reply that may tell of its paging. */
const ABOUT_PAGES = /meta|info|pag|link|cursor|header/i;
const COUNT = /total|(?<!ac|dis)count(?!r)|^(n|nb|num.*)$|hits|found|matches|records|results/i;
const NOT_OF_ROWS = /page|limit|max|time|ms$|price|amount|bytes|version/i;
const PAGE_COUNT = /pages$|last_?page/i;
const CONTINUATION = /next.*(page|cursor|token|key|offset)|^(cursor|after|offset)$|continu|truncated|more/i;

function isSign(name: string, fact: unknown, rowCount: number): boolean {
  if (/^\d+$/.test(typeof fact === 'string' ? fact : '') || typeof fact === 'number') {
    const isCount = COUNT.test(name) && !NOT_OF_ROWS.test(name);
    if (isCount || PAGE_COUNT.test(name)) return Number(fact) > (isCount ? rowCount : 1);
    if (!/next/i.test(name)) return false;
  }
  const isNextLink = /next/i.test(name) ? URL_LIKE.test(fact as string) : /^rel/.test(name) && fact === 'next';
  return isNextLink || (!!fact && CONTINUATION.test(name));
}

/** The dotted name of the first sign among an object's fields, other than `list`. */
function findSign(node: unknown, rowCount: number, list?: string, prefix = ''): string | undefined {
  for (const [name, fact] of Object.entries(node as object)) {
    if (name === list) continue;
    const sign = isObject(fact)
      ? (Array.isArray(node) || ABOUT_PAGES.test(name) || /next/i.test(name)) &&
        findSign(fact, rowCount, undefined, `${prefix}${name}.`)
      : isSign(/next\.$/i.test(prefix) ? 'next' : name, fact, rowCount) && prefix + name;
    if (sign) return sign;
  }
  return undefined;
}

export const morePages: Doubt = ({ rows, reply, total, likelyTotal, isPaged }) => {
  if (!reply || isExact(reply) || isPaged || total !== undefined) return false;
  const { root, path } = reply;
  const sign =
    likelyTotal === undefined
      ? path.map((step, depth) => findSign(follow(root, path.slice(0, depth)), rows.length, step)).find(Boolean)
      : likelyTotal > rows.length && `${rows.length} of ${likelyTotal} rows`;
  return (
    sign &&
    `may be one page of a longer list (${sign}). Page it with {offset} or {page} in src, or point to ${toPointer([...path, '*'])} if it is whole.`
  );
};
