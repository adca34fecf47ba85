import { HIDING_ATTRIBUTES, NO_CHILDREN, readChildren, SLOTTED, type Children } from './children.js';

const isSlotted = (node: Node): unknown =>
  (node as Element).closest?.(`[${SLOTTED}]`) ?? node.parentElement?.closest(`[${SLOTTED}]`);

/** A validator's class on a select has to be drawn, but leaves the options as they were. */
const changesOptions = ({ type, target, attributeName }: MutationRecord): boolean =>
  type !== 'attributes' || attributeName === 'slot' || (target as Element).matches('option, optgroup');

/** The picker's own work on a select that it wraps. */
const hidesSelect = ({ target, attributeName }: MutationRecord): boolean =>
  !!attributeName && (target as Element).getAttribute(attributeName) === HIDING_ATTRIBUTES[attributeName];

/** Keeps an element's children read. It never stops, since a form is also read while it is out of the page. */
export class ChildWatcher {
  children: Children = NO_CHILDREN;

  #host: Element;
  #observer?: MutationObserver;

  /** `onChange` is called for each change that `takeChanges` has not reported first. */
  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    // A server has no observer, and no children either.
    if (!globalThis.MutationObserver) return;
    this.children = readChildren(host);
    this.#observer = new MutationObserver((records) => this.#apply(records) && onChange());
    this.#observer.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  /** Applies the changes that the observer has yet to deliver. Returns whether there were any. */
  takeChanges(): boolean {
    return this.#apply(this.#observer?.takeRecords() ?? []);
  }

  #apply(records: MutationRecord[]): boolean {
    const changes = records.filter((record) => !hidesSelect(record) && this.#isAboutChildren(record));
    if (changes.some(changesOptions)) this.children = readChildren(this.#host);
    return changes.length > 0;
  }

  /** The element's own attributes do not count, nor does what a framework draws into a row, or a slot's content. */
  #isAboutChildren({ type, target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    if (type === 'attributes' && target === this.#host) return false;
    if (attributeName !== 'slot' && this.children.slotted.some((child) => child.contains(target))) return false;
    const moved = [...addedNodes, ...removedNodes];
    return !isSlotted(target) && !(moved.length && moved.every(isSlotted));
  }
}
