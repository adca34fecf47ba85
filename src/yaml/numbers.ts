/** Numbers that are meant as text, as the versions `3.1` and `3.10` are. */
import type { Settings } from '../core/types.js';
import type { YamlDoubt } from '../sources/types.js';
import { Literal } from './schema.js';

const isNumber = (node: unknown): node is Literal => node instanceof Literal && /^-?\d/.test(node.json);

/** `3.10`, whose zero is no padding if another number has fewer decimals. */
const ENDS_IN_ZERO = /^[1-9]\d*\.[1-9]0$/;
const ONE_DECIMAL = /\.\d$/;

/** The numbers that stand in one place in a list's items: as the item, first in a pair, or under one name. */
function columnsOf(items: unknown[]): Literal[][] {
  const columns = new Map<unknown, Literal[]>();
  for (const item of items) {
    for (const [name, cell] of item instanceof Map ? item : [[null, Array.isArray(item) ? item[0] : item]]) {
      if (!isNumber(cell)) continue;
      if (!columns.has(name)) columns.set(name, []);
      columns.get(name)!.push(cell);
    }
  }
  return [...columns.values()];
}

/**
 * Adds to `doubts` for the numbers in a list that lose something of how they were written. With `keyType: 'string'`, it
 * gives instead those that have to stay text: they would repeat a number that is there in its plain form too.
 */
export function checkNumbers(items: unknown[], { keyType }: Settings, doubts: YamlDoubt[]): Literal[] {
  return columnsOf(items).flatMap((column) => {
    const texts = new Set(column.map(({ text }) => text));
    const changed = column.filter(({ text, json }) => text !== json);
    const repeating = changed.filter(({ json }) => texts.has(json));
    if (keyType && keyType !== 'string') return [];

    const doubt = (literal: Literal | undefined, advice: string): void => {
      if (literal)
        doubts.push({ number: +literal.json, complaint: `reads ${literal.text} as ${literal.json}. ${advice}` });
    };
    if (!keyType) doubt(repeating[0], 'Set key-type="string" to keep the two apart.');
    if (column.some(({ text }) => ONE_DECIMAL.test(text))) {
      const shortened = changed.find(({ text, json }) => ENDS_IN_ZERO.test(text) && !texts.has(json));
      doubt(shortened, 'Put quotes around it, or set key-type="number".');
    }
    return keyType ? repeating : [];
  });
}
