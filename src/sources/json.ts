import { refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { checkDepth } from './limits.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|-?\d[\d.eE+-]*/g;
const NEEDS_CARE = /\d{16}|"\d+"\s*:/;
/** Marks, for the length of a parse, what `JSON.parse` would otherwise change. A noncharacter, so not in real text. */
const MARK = '\ufdd0';

const orders = new WeakMap<object, string[]>();

/** An object's entries in the order of its file. JavaScript itself puts names such as "23" first, by number. */
export const entriesOf = (node: Record<string, unknown>): [string, unknown][] =>
  (orders.get(node) ?? Object.keys(node)).map((name) => [name, node[name]]);

function mark(token: string, isName?: string): string {
  if (isName) return /^"\d+"/.test(token) ? `"${MARK}${token.slice(1)}` : token;
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${MARK}${token}"` : token;
}

function unmark(node: unknown, depth: number, settings: Settings): unknown {
  if (typeof node === 'string' && node[0] === MARK) return BigInt(node.slice(1));
  if (!isObject(node)) return node;
  checkDepth(depth, settings);
  const names = Object.keys(node);
  for (const name of names) node[name] = unmark(node[name], depth + 1, settings);
  if (!names.some((name) => name[0] === MARK)) return node;
  const plainNames = names.map((name) => name.replace(MARK, ''));
  const plain = Object.fromEntries(names.map((name, index) => [plainNames[index], node[name]]));
  orders.set(plain, plainNames);
  return plain;
}

/** `JSON.parse`, but integers past 2^53 become bigints, and the order of numeric names is kept for `entriesOf`. */
export function parseJson(text: string, settings: Settings): unknown {
  let parsed;
  try {
    // The text as written is parsed first, so that an error's position is true.
    parsed = JSON.parse(text);
  } catch (cause) {
    refuse('bad-json', settings, `is not valid JSON, or is cut off: ${(cause as Error).message}`);
  }
  return unmark(NEEDS_CARE.test(text) ? JSON.parse(text.replace(STRING_OR_NUMBER, mark)) : parsed, 1, settings);
}
