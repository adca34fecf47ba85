import { isConverter } from '../core/converter.js';
import { isObject } from '../core/keys.js';

const MAX_DEPTH = 5;

/**
 * Whether a render made the same data again. Only plain data is looked into; functions, and anything deeper than
 * a row's own parts (such as a React element's insides), are taken to be the same.
 */
export function alike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function') return typeof b === 'function' && (depth > 1 || String(a) === String(b));
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  if (depth > MAX_DEPTH) return true;
  if (isConverter(a) && isConverter(b)) return alike(a.settings, b.settings) && alike(a.allOptions, b.allOptions);
  if (a instanceof Date) return +a === +b;
  if (Symbol.iterator in a) {
    const [items, others] = [a, b].map((list) => [...(list as unknown as Iterable<unknown>)]) as [unknown[], unknown[]];
    return items.length === others.length && items.every((item, index) => alike(item, others[index], depth + 1));
  }
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name === '_owner' || alike(a[name], b[name], depth + 1))
  );
}
