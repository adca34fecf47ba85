/** What a picker does to the `<select>` in it, and how that is undone. */

/** They take it out of the accessibility tree and the tab order, and put it in the slot that is out of sight. */
const MARKS = { 'aria-hidden': 'true', tabindex: '-1', slot: 'select' };

/** Keeps the author's `tabindex` meanwhile. An attribute, so that a copy of the page has it too. */
export const OWN_TABINDEX = 'data-enum-tabindex';

export interface DisguiseParts {
  /** The select may hold another key. */
  onChange(): void;
  focus(): void;
}

const undoers = new WeakMap<HTMLSelectElement, () => void>();

/** A property that works as it did, and tells when it is set. */
function watched(select: HTMLSelectElement, name: string, onSet: () => void): PropertyDescriptor {
  const native: object = Object.getPrototypeOf(select);
  return {
    get: () => Reflect.get(native, name, select),
    set(value) {
      Reflect.set(native, name, value, select);
      onSet();
    },
  };
}

/** Returns the function that undoes it. */
export function disguise(select: HTMLSelectElement, { onChange, focus }: DisguiseParts): () => void {
  undoers.get(select)?.();
  const properties: PropertyDescriptorMap = {
    value: watched(select, 'value', onChange),
    selectedIndex: watched(select, 'selectedIndex', onChange),
    // A copy made without the picker must work by itself.
    cloneNode: { value: (deep?: boolean) => unmark(Node.prototype.cloneNode.call(select, deep) as Element) },
    // jQuery's `trigger` dispatches no event, but ends by calling the method of that name.
    change: { value: onChange },
  };
  for (const [name, property] of Object.entries(properties)) {
    Object.defineProperty(select, name, { ...property, configurable: true });
  }
  select.addEventListener('focus', focus);

  function undo(): void {
    // Another picker may have taken it since.
    if (undoers.get(select) !== undo) return;
    undoers.delete(select);
    for (const name in properties) Reflect.deleteProperty(select, name);
    select.removeEventListener('focus', focus);
    unmark(select);
  }
  undoers.set(select, undo);
  return undo;
}

/** Called after each change, since a morph of the page takes the marks off again. */
export function mark(select: Element, host: Element): void {
  const tabindex = select.getAttribute('tabindex');
  const isOwn = tabindex !== null && !(tabindex === MARKS.tabindex && select.hasAttribute('aria-hidden'));
  if (isOwn) select.setAttribute(OWN_TABINDEX, tabindex);
  for (const [name, text] of Object.entries(MARKS)) {
    if (select.getAttribute(name) !== text) select.setAttribute(name, text);
  }
  // Only a child can be given a slot, and Rails puts an element around a select that has errors.
  const child = [...host.children].find((element) => element.contains(select));
  if (child && child.getAttribute('slot') !== MARKS.slot) child.setAttribute('slot', MARKS.slot);
}

function unmark(select: Element): Element {
  const tabindex = select.getAttribute(OWN_TABINDEX);
  for (const name of [...Object.keys(MARKS), OWN_TABINDEX]) select.removeAttribute(name);
  if (tabindex !== null) select.setAttribute('tabindex', tabindex);
  return select;
}
