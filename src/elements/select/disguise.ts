/**
 * What a picker does to the `<select>` in it. A copy of the select must work anywhere, so all of it is done with
 * properties and listeners, which are not copied, and a `slot`, which means nothing elsewhere.
 */

export const SELECT_SLOT = 'select';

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
    // Focus traps work out the tab order for themselves, and must leave the select out of it too.
    tabIndex: { ...watched(select, 'tabIndex', onChange), get: () => -1 },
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
    if (select.getAttribute('slot') === SELECT_SLOT) select.removeAttribute('slot');
  }
  undoers.set(select, undo);
  return undo;
}

/** Puts the child that is, or holds, the select in the slot that is out of sight. A morph of the page may undo that. */
export function slotAway(select: Element, host: Element): void {
  let child = select;
  while (child.parentElement && child.parentElement !== host) child = child.parentElement;
  if (child.getAttribute('slot') !== SELECT_SLOT) child.setAttribute('slot', SELECT_SLOT);
}
