import { splitCommas } from '../../core/comma-list.js';
import { refuse } from '../../core/error.js';
import { isKey } from '../../core/keys.js';

const MAX_REMEMBERED = 32;
const PAIR = /^([-\p{L}\p{N}_.]+)\s*=\s*(.*)/su;

/** Elements with the same text get the same object, and so share a converter. */
const remembered = new Map<string, object>();

/** Takes an integer that JSON would round from its source text. Where a browser cannot, the converter refuses it. */
function exact(_name: string, value: unknown, { source = '' }: { source?: string } = {}): unknown {
  return !isKey(value) && /^-?\d+$/.test(source) ? BigInt(source) : value;
}

function parse(text: string, attribute: string): object {
  if (/^\s*[[{]/.test(text)) {
    try {
      return JSON.parse(text, /\d{16}/.test(text) ? exact : undefined);
    } catch (cause) {
      refuse('bad-json', { enumName: attribute }, `is not valid JSON: ${(cause as Error).message}`, text);
    }
  }
  const items = splitCommas(text);
  const pairs = items.map((item) => PAIR.exec(item)?.slice(1));
  return pairs.every(Boolean) ? pairs : items;
}

/** Reads an attribute that holds a list: JSON, `S, M, L` or `8=Active, 23=On leave`. Anything but text is passed on. */
export function parseListAttribute<T>(given: T | string, attribute: string): T {
  if (typeof given !== 'string') return given;
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  if (!remembered.has(given)) remembered.set(given, parse(given, attribute));
  return remembered.get(given) as T;
}
