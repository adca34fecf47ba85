/** Whether two arrays, or two records, hold the same things; `depth` says how many levels are looked into. */
export function same(a: unknown, b: unknown, depth = 1): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (!Array.isArray(a)) return same(Object.keys(a), Object.keys(b)) && same(Object.values(a), Object.values(b), depth);
  return (
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, index) => item === b[index] || same(item, b[index], depth - 1))
  );
}
