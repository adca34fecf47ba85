import { refuse } from '../core/error.js';
import { isObject } from '../core/objects.js';
import { checkLimits, closingQuote, findSlip } from './json-scan.js';
import { lineAt } from './lines.js';
import { sparseCopy, type Node } from './pointer.js';
import { replaceSome } from './replace.js';
import type { ReadSettings } from './types.js';

const NEEDS_CARE = /\d{16}|"\d+"\s*:/;
/** Marks, for the length of a parse, what `JSON.parse` would otherwise change. A noncharacter, so not in real text. */
const MARK = '\ufdd0';

/** On an object with numeric names, all its names as the file has them. */
const ORDER = Symbol();

/** An object's entries in the order of its file. JavaScript itself puts names such as "23" first, by number. */
export const entriesOf = (node: Node & { [ORDER]?: string[] }): [string, unknown][] =>
  (node[ORDER] ?? Object.keys(node)).map((name) => [name, node[name]]);

function mark(text: string): string {
  const nameOrTextOrNumber = /("\d+"\s*:)|"|-?\d[\d.eE+-]*/g;
  return replaceSome(text, nameOrTextOrNumber, ({ 0: token, 1: isNumericName, index }) => {
    if (isNumericName) return `"${MARK}${token.slice(1)}`;
    if (token === '"') nameOrTextOrNumber.lastIndex = closingQuote(text, index) + 1;
    return /^-?[1-9]\d{15,98}$/.test(token) && !Number.isSafeInteger(+token) && `"${MARK}${token}"`;
  });
}

function unmark(node: unknown): unknown {
  if (typeof node === 'string' && /^\ufdd0-?\d{1,99}$/.test(node)) return BigInt(node.slice(1));
  if (!isObject(node)) return node;
  const names = Object.keys(node);
  for (const name of names) node[name] = unmark(node[name]);
  if (!names.some((name) => name[0] === MARK)) return node;
  const plainNames = names.map((name) => name.replace(MARK, ''));
  const plain = sparseCopy(Object.fromEntries(names.map((name, index) => [plainNames[index], node[name]])));
  return Object.defineProperty(plain, ORDER, { value: plainNames });
}

/** Engines word their errors differently, and not all say where. */
function refuseSyntax(text: string, { message }: Error, settings: ReadSettings): never {
  const [slip, position = Number(/position (\d+)/.exec(message)?.[1])] = findSlip(text);
  const where = position >= 0 ? ` on line ${lineAt(text, position)}` : '';
  const cause = slip ? `: it has ${slip}.` : `, or is cut off: ${message.split(' at position')[0]}`;
  refuse('bad-json', settings, `is not valid JSON${where}${cause}`);
}

/** `JSON.parse`, but integers past 2^53 become bigints, and the order of numeric names is kept for `entriesOf`. */
export function parseJson(text: string, settings: ReadSettings): unknown {
  checkLimits(text, settings);
  const needsCare = NEEDS_CARE.test(text);
  const marked = needsCare ? mark(text) : text;
  try {
    return needsCare ? unmark(JSON.parse(marked)) : JSON.parse(text);
  } catch (cause) {
    refuseSyntax(marked, cause as Error, settings);
  }
}
