import { refuse } from '../core/error.js';
import { checkCount } from '../core/limits.js';
import { isObject } from '../core/objects.js';
import { checkDepth, checkValues } from './limits.js';
import type { ReadSettings } from './types.js';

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

function unmark(node: unknown): unknown {
  if (typeof node === 'string' && /^\ufdd0-?\d+$/.test(node)) return BigInt(node.slice(1));
  if (!isObject(node)) return node;
  const names = Object.keys(node);
  for (const name of names) node[name] = unmark(node[name]);
  if (!names.some((name) => name[0] === MARK)) return node;
  const plainNames = names.map((name) => name.replace(MARK, ''));
  const plain = Object.fromEntries(names.map((name, index) => [plainNames[index], node[name]]));
  orders.set(plain, plainNames);
  return plain;
}

/** Refuses what is past a limit in one pass over the text, which builds nothing. */
function checkLimits(text: string, settings: ReadSettings): void {
  // Beside the list that is pointed to there may be longer ones.
  const share = settings.pointer ? 1 / 4 : 1;
  const outer: number[] = [];
  let items = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      while (++at < text.length && text[at] !== '"') if (text[at] === '\\') at++;
    } else if (character === ',') {
      checkCount(++items * share, settings);
      checkValues(++values, settings);
    } else if (character === '[' || character === '{') {
      checkDepth(outer.push(items), settings);
      items = 1;
      values++;
    } else if (character === ']' || character === '}') {
      items = outer.pop() ?? 0;
    }
  }
}

/** `JSON.parse`, but integers past 2^53 become bigints, and the order of numeric names is kept for `entriesOf`. */
export function parseJson(text: string, settings: ReadSettings): unknown {
  checkLimits(text, settings);
  try {
    if (!NEEDS_CARE.test(text)) return JSON.parse(text);
    // The text as written is parsed first, so that an error's position is true.
    JSON.parse(text);
  } catch (cause) {
    refuse('bad-json', settings, `is not valid JSON, or is cut off: ${(cause as Error).message}`);
  }
  return unmark(JSON.parse(text.replace(STRING_OR_NUMBER, mark)));
}
