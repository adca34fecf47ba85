import { isObject } from './objects.js';

/** Whether two arrays, or two records, hold the same things; `depth` says how many levels are looked into. */
export function same(a: unknown, b: unknown, depth = 1): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;
  if (!Array.isArray(a)) return same(Object.keys(a), Object.keys(b)) && same(Object.values(a), Object.values(b), depth);
  if (!Array.isArray(b) || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !same(a[index], b[index], depth - 1)) return false;
  }
  return true;
}
