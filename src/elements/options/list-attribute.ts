import { splitCommas } from '../../core/comma-list.js';
import { refuse } from '../../core/error.js';
import { isKey } from '../../core/keys.js';
import type { Source } from '../../core/source.js';
import { sourceForText } from '../../headless/list/list-cache.js';

const PAIR = /^([-\p{L}\p{N}_.]+)\s*=\s*(.*)/su;

/** A reviver that takes an integer which JSON would round from its text. Where a browser cannot, the converter refuses it. */
function keepLongInteger(_name: string, value: unknown, { source = '' }: { source?: string } = {}): unknown {
  return !isKey(value) && /^-?\d+$/.test(source) ? BigInt(source) : value;
}

/** Reads an attribute that holds a list: JSON, `S, M, L` or `8=Active, 23=On leave`. */
export function parseListAttribute(text: string, attribute: string): object {
  if (/^\s*[[{]/.test(text)) {
    try {
      return JSON.parse(text, /\d{16}/.test(text) ? keepLongInteger : undefined);
    } catch (cause) {
      refuse('bad-json', { enumName: attribute }, `is not valid JSON: ${(cause as Error).message}`, text);
    }
  }
  const items = splitCommas(text);
  const pairs = items.map((item) => PAIR.exec(item)?.slice(1));
  return pairs.every(Boolean) ? pairs : items;
}

/** The source that the `options` property holds, or that its text stands for. */
export const toSource = (options: Source | string): Source =>
  typeof options === 'string' ? sourceForText(options, (text) => parseListAttribute(text, 'options')) : options;
