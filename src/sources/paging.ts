import { isObject } from '../core/objects.js';
import { ABOUT, bareName, NEXT, PAGE_COUNTS, TOTALS } from './dialects.js';
import { follow } from './pointer.js';
import type { Paging } from './types.js';

/** Tells a URL from a cursor or a page's number. */
export const URL_LIKE = /^(https?:|\/)|\?/;
const NEXT_IN_LINK_HEADER = /<([^<>]*)>[^<]*;\s*rel="?([^";,]* )?next(?![^ ";,])/i;

/** The fields of an object and of those parts that are about it. API Platform has its links in `view`. */
const factsOf = (node: unknown): [string, unknown][] =>
  Object.entries(isObject(node) ? node : {}).flatMap(([name, value]) =>
    isObject(value) && (ABOUT.test(name) || name === 'view') ? factsOf(value) : [[bareName(name), value]],
  );

/** What the objects around a list say of its size. */
export function readPaging(root: unknown, steps: string[]): Paging {
  const facts = steps.flatMap((_, depth) => factsOf(follow(root, steps.slice(0, depth))));
  const paging: Paging = {};
  for (const [name, fact] of facts) {
    const value = String(isObject(fact) ? (fact.value ?? fact.href) : fact);
    if (TOTALS.includes(name) && /^\d+$/.test(value)) paging.total = Math.max(paging.total ?? 0, Number(value));
    if (PAGE_COUNTS.includes(name)) paging.pages = Number(value);
    if (NEXT.includes(name)) {
      paging.more ||= !!fact;
      if (URL_LIKE.test(value)) paging.link = value;
    }
  }
  const { filtercount, first, last, member, metadata, nbhits, number, recordsfiltered, totalelements } =
    Object.fromEntries(facts);
  // Directus counts the whole table too.
  if (typeof filtercount === 'number') paging.total = filtercount;
  // Spring's names.
  if (typeof last === 'boolean') paging.more = !last;
  if (first === false || (totalelements && number)) paging.later = true;
  // API Platform's cursors have a next link even past the last row.
  if (Array.isArray(member) && !member.length && paging.link) paging.more = false;
  // DataTables, Algolia and others.
  const likelyTotal = recordsfiltered ?? nbhits ?? follow(metadata, ['total']);
  if (typeof likelyTotal === 'number') paging.likelyTotal = likelyTotal;
  return paging;
}

/** What a reply's headers say of the same. PostgREST counts rows in `Content-Range`. */
export function readPagingHeaders(headers: Headers): Paging {
  const total = headers.get('x-total-count') ?? /^(?!bytes).*\/(\d+)$/.exec(headers.get('content-range') ?? '')?.[1];
  const link = NEXT_IN_LINK_HEADER.exec(headers.get('link') ?? '')?.[1];
  return { total: total ? Number(total) : undefined, more: link ? true : undefined, link };
}
