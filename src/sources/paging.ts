import { isObject } from '../core/objects.js';
import { follow, type Node } from './pointer.js';
import type { Paging } from './types.js';

/** Parts of a reply that are about the list or the request, and are never the list. */
export const ABOUT = /^(_?links|meta|page(able|_?info)?|pagination|paging|sort|(error|warning|message)s?|hydra:view)$/i;

// Matched against a name's letters alone, so `@odata.count` is `odatacount`.
const TOTAL = /^(odata|hydra)?(count|total(elements|count|items|records|results|docs|size|entries)?)$/;
const PAGES = /^(totalpages|pagecount)$/;
const MORE = /^(odata|hydra)?(next(link|cursor|page|(page|records)?(url|token))?|more|has(more|next|nextpage))$/;

const factsOf = (node: Node): [string, unknown][] =>
  Object.entries(node).flatMap(([name, value]) =>
    ABOUT.test(name) && isObject(value) ? factsOf(value) : [[name.toLowerCase().replace(/[^a-z]/g, ''), value]],
  );

/** What the objects around a list say of its size. */
export function readPaging(root: unknown, steps: string[]): Paging {
  const facts = steps.flatMap((_, depth) => factsOf(follow(root, steps.slice(0, depth)) as Node));
  const paging: Paging = {};
  for (const [name, value] of facts) {
    if (TOTAL.test(name) && /^\d+$/.test(value as string)) paging.total = Math.max(paging.total ?? 0, Number(value));
    if (PAGES.test(name)) paging.pages = Number(value);
    if (MORE.test(name)) paging.more ||= !!value;
  }
  // Spring's names.
  const { first, last, number, totalelements } = Object.fromEntries(facts);
  if (typeof last === 'boolean') paging.more = !last;
  if (first === false || (totalelements && number)) paging.later = true;
  return paging;
}
