import { chooseFields, SAMPLE_SIZE } from '../../core/fields.js';
import { isObject } from '../../core/objects.js';
import type { Row } from '../../core/rows.js';
import type { Key, Settings } from '../../core/types.js';

/** A shorter list is read in less than a frame. */
const LONG = 20_000;

/** With any other setting, what one row comes out as may depend on the rest. */
const isOfOneRow = (setting: string): boolean => setting.endsWith('Field') || setting === 'sort';

/** The few rows of a long list that give a key the same option as all of them would. Nothing if that is not sure. */
export function previewOf(source: unknown, settings: Settings, key: Key | null): Row[] | undefined {
  if (!Array.isArray(source) || source.length < LONG || !Object.keys(settings).every(isOfOneRow)) return undefined;
  const head: Row[] = source.slice(0, SAMPLE_SIZE);
  if (!head.every((row) => isObject(row) && !Array.isArray(row))) return undefined;
  try {
    if (key === null) return head;
    const keyOf = chooseFields(head, settings).key;
    const forms: unknown[] = [key, String(key)];
    if (String(Number(key)) === String(key)) forms.push(Number(key));
    const index = source.findIndex((row) => forms.includes(keyOf(row)));
    if (index < 0) return undefined;
    return index < SAMPLE_SIZE ? head : [...head, source[index]];
  } catch {
    // Reading the whole list will report it.
    return undefined;
  }
}
