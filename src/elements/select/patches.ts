/**
 * All that a picker changes on objects that are not its own: the wrapped `<select>`, the element around that, and a
 * script's events on it. No prototype is changed, and `patchSelect` returns the function that undoes it.
 */
import type { BoundKey } from '../../headless/types.js';

/** They take the select out of the accessibility tree and the tab order, and put it in the slot that is out of sight. */
const HIDING_ATTRIBUTES = { 'aria-hidden': 'true', tabindex: '-1', slot: 'select' };

/** Keeps the author's `tabindex` meanwhile. An attribute, so that a copy of the page has it too. */
export const AUTHOR_TABINDEX = 'data-enum-tabindex';

/** The undo function of the picker that patched each select last. */
const undoers = new WeakMap<HTMLSelectElement, () => void>();

/** A property that works as it did, and reports each assignment, for which the DOM has no event. */
function observedProperty(select: HTMLSelectElement, name: string, onAssign: () => void): PropertyDescriptor {
  const native: object = Object.getPrototypeOf(select);
  return {
    get: () => Reflect.get(native, name, select),
    set(value) {
      Reflect.set(native, name, value, select);
      onAssign();
    },
  };
}

/** Has `onAssign` called when a script sets the select's key. Returns the function that undoes this, and `hideSelect`. */
export function patchSelect(select: HTMLSelectElement, onAssign: () => void): () => void {
  undoers.get(select)?.();
  const properties: PropertyDescriptorMap = {
    value: observedProperty(select, 'value', onAssign),
    selectedIndex: observedProperty(select, 'selectedIndex', onAssign),
    // A copy that is made without the picker, as for a form's new row, must work by itself.
    cloneNode: { value: (deep?: boolean) => unhideSelect(Node.prototype.cloneNode.call(select, deep) as Element) },
    // jQuery's `trigger('change')` dispatches no event, but ends by calling the method of that name.
    change: { value: onAssign },
  };
  for (const [name, property] of Object.entries(properties)) {
    Object.defineProperty(select, name, { ...property, configurable: true });
  }

  function undo(): void {
    // Another picker may have taken it since.
    if (undoers.get(select) !== undo) return;
    undoers.delete(select);
    for (const name in properties) Reflect.deleteProperty(select, name);
    unhideSelect(select);
    const around = select.closest('[slot=select]');
    around?.removeAttribute('slot');
  }
  undoers.set(select, undo);
  return undo;
}

/** Call it after each change, since a morph of the page takes the attributes off again. */
export function hideSelect(select: Element, host: Element): void {
  const tabindex = select.getAttribute('tabindex');
  const isAuthors = tabindex !== null && !(tabindex === '-1' && select.hasAttribute('aria-hidden'));
  if (isAuthors) select.setAttribute(AUTHOR_TABINDEX, tabindex);
  for (const [name, text] of Object.entries(HIDING_ATTRIBUTES)) {
    if (select.getAttribute(name) !== text) select.setAttribute(name, text);
  }
  // Only a child can be given a slot, and Rails puts an element around a select that has errors.
  const child = [...host.children].find((element) => element.contains(select));
  if (child && child.getAttribute('slot') !== 'select') child.setAttribute('slot', 'select');
}

function unhideSelect(select: Element): Element {
  const tabindex = select.getAttribute(AUTHOR_TABINDEX);
  for (const name of [...Object.keys(HIDING_ATTRIBUTES), AUTHOR_TABINDEX]) select.removeAttribute(name);
  if (tabindex !== null) select.setAttribute('tabindex', tabindex);
  return select;
}

/** Gives an `input` or `change` that a script or autofill fired the key as its `detail`. It goes with the event. */
export function addKeyAsDetail(event: Event, key: BoundKey): void {
  if ((event as CustomEvent).detail == null) Object.defineProperty(event, 'detail', { value: key, configurable: true });
}
