/**
 * All that a picker changes on objects that are not its own: the wrapped `<select>`, its options, the element around
 * it, and a script's events on it. No prototype is changed, and `SelectPatches.undo` takes it all back.
 */
import type { BoundKey } from '../../headless/types.js';
import { HIDING_ATTRIBUTES } from '../options/children.js';

/** Keeps the author's `tabindex` meanwhile. An attribute, so that a copy of the page has it too. */
export const AUTHOR_TABINDEX = 'data-enum-tabindex';

/** The picker's patches on each select. A select that has moved is patched by the picker that has it now. */
const patchesBySelect = new WeakMap<Element, SelectPatches>();

/** A property that works as it did, and reports each assignment, for which the DOM has no event. */
function observed(name: string, onAssign: (target: Element) => void): PropertyDescriptor & ThisType<Element> {
  return {
    configurable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(this), name, this);
    },
    set(value) {
      Reflect.set(Object.getPrototypeOf(this), name, value, this);
      onAssign(this);
    },
  };
}

/** One for all options, of which there may be many thousands. React, Vue, Alpine, Blazor and jQuery set a select this way. */
const OBSERVED_SELECTED = observed('selected', (option) =>
  patchesBySelect.get(option.closest('select')!)?.onAssignOption(),
);

/** Gives a select and its options the properties by which a picker hears that a script has set the key. */
export class SelectPatches {
  /** Scripts set every option in turn, so this must be cheap. */
  readonly onAssignOption: () => void;

  #select: HTMLSelectElement;
  #properties: PropertyDescriptorMap;
  #options = new Set<Element>();

  constructor(select: HTMLSelectElement, onAssign: () => void, onAssignOption: () => void) {
    patchesBySelect.get(select)?.undo();
    patchesBySelect.set(select, this);
    this.#select = select;
    this.onAssignOption = onAssignOption;
    const cloneNode = (deep?: boolean): Element => unhideSelect(Node.prototype.cloneNode.call(select, deep) as Element);
    this.#properties = {
      value: observed('value', onAssign),
      selectedIndex: observed('selectedIndex', onAssign),
      // A copy that is made without the picker, as for a form's new row, must work by itself.
      cloneNode: { value: cloneNode, configurable: true },
      // jQuery's `trigger('change')` dispatches no event, but ends by calling the method of that name.
      change: { value: onAssign, configurable: true },
    };
    Object.defineProperties(select, this.#properties);
    Reflect.defineProperty(select.options, 'selectedIndex', observed('selectedIndex', onAssign));
  }

  /** Call it when the select's options have changed. */
  patchOptions(): void {
    const options = new Set<Element>(this.#select.querySelectorAll('option'));
    for (const option of this.#options) if (!options.has(option)) unpatchOption(option);
    for (const option of options)
      if (!this.#options.has(option)) Object.defineProperty(option, 'selected', OBSERVED_SELECTED);
    this.#options = options;
  }

  /** Undoes the patches, and `hideSelect`, unless another picker has taken the select since. */
  undo(): void {
    const select = this.#select;
    if (patchesBySelect.get(select) !== this) return;
    patchesBySelect.delete(select);
    for (const name in this.#properties) Reflect.deleteProperty(select, name);
    Reflect.deleteProperty(select.options, 'selectedIndex');
    this.#options.forEach(unpatchOption);
    unhideSelect(select);
    select.closest('[slot=select]')?.removeAttribute('slot');
  }
}

/** An option that has moved to another wrapped select keeps the patch. */
function unpatchOption(option: Element): void {
  if (!patchesBySelect.has(option.closest('select')!)) Reflect.deleteProperty(option, 'selected');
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
