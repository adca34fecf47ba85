/** The element that `depends-on` names, and its key. */
import { EnumError } from '../../../core/error.js';
import type { Key } from '../../../core/types.js';
import type { BoundKey } from '../../../headless/types.js';

const byId = (from: Element, id: string | null): HTMLElement | null =>
  id ? ((from.getRootNode() as Partial<Document>).getElementById?.(id) ?? null) : null;

export const parentOf = (picker: Element): HTMLElement | null => byId(picker, picker.getAttribute('depends-on'));

/** The picker around a select, or else the element itself. */
export const pickerOrSelf = (element: Element): Element =>
  element.localName === 'select' && 'boundKey' in (element.parentElement ?? {}) ? element.parentElement! : element;

/** The ids that lead from a picker back to it, if they do. */
function findCircle(picker: Element): string[] | undefined {
  const chain: Element[] = [];
  for (let parent = parentOf(picker); parent && !chain.includes(parent); parent = parentOf(pickerOrSelf(parent))) {
    chain.push(parent);
    if (pickerOrSelf(parent) === picker) return [parent, ...chain].map(({ id }) => id);
  }
  return undefined;
}

/** What is wrong with a picker's `depends-on`, if anything. Until it is in a page that has been parsed, the parent may yet come. */
export function faultOf(picker: Element): EnumError | undefined {
  const text = picker.getAttribute('depends-on')!;
  const fault = (problem: string): EnumError =>
    new EnumError('bad-setting', `depends-on="${text}" ${problem}`, { text });
  if (!picker.isConnected || picker.ownerDocument.readyState === 'loading') return undefined;
  const parent = parentOf(picker);
  if (!parent) return fault('finds no element with that id in its document or shadow root.');
  // A custom element may have yet to be defined.
  if (!parent.matches('select,input') && !parent.localName.includes('-'))
    return fault(`names a <${parent.localName}>. Give it the id of a picker, a select or an input.`);
  const circle = findCircle(picker);
  return circle && fault(`goes in a circle: ${circle.join(', ')}. Remove it from one of them.`);
}

/** Its key, or its keys; `null` while it has none. */
export function keyOf(parent: Element | null): Key | Key[] | null {
  if (!parent) return null;
  const { boundKey, selectedOptions, multiple, value, checked } = parent as HTMLInputElement &
    HTMLSelectElement & { boundKey?: BoundKey };
  let key = boundKey;
  if (parent.matches('[type=checkbox],[type=radio]')) key = checked ? value : null;
  else if (parent.localName === 'select' && multiple)
    key = [...selectedOptions].map((option) => option.value).filter(Boolean);
  else if (key === undefined) key = value || null;
  return Array.isArray(key) && !key.length ? null : key;
}
