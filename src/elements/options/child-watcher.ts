import { readChildren, SLOTTED, type Children } from './children.js';

const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

const isSlotted = (node: Node): unknown =>
  (node as Element).closest?.(`[${SLOTTED}]`) ?? node.parentElement?.closest(`[${SLOTTED}]`);

/** Keeps an element's children read. Once it is watching, they are read again only after they have changed. */
export class ChildWatcher {
  #host: Element;
  #onChange: () => void;
  #children?: Children;
  #observer?: MutationObserver;
  #untold = false;
  #isDeep = false;

  /** `onChange` is called for a change that `check` has not reported first. */
  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get children(): Children {
    if (!this.#observer || !this.#children) this.#children = readChildren(this.#host);
    this.#deepen();
    return this.#children;
  }

  /** For good: the observer goes when the element does, and a form is also read while it is out of the page. */
  watch(): void {
    if (this.#observer || !globalThis.MutationObserver) return;
    this.#observer = new MutationObserver((records) => this.#note(records) && this.#onChange());
    this.#observer.observe(this.#host, { childList: true });
    this.#deepen();
  }

  /** Whether anything has changed that has not been told yet. */
  check(): boolean {
    // Most elements never have a child, and this is asked many times in a render.
    if (!this.#isDeep && !this.#host.firstElementChild) return false;
    const changed = (!!this.#observer && this.#note(this.#observer.takeRecords())) || this.#untold;
    this.#untold = false;
    return changed;
  }

  /** The options that have been added, if that is all that has happened. The next `check` still tells of them. */
  takeAppended(): HTMLOptionElement[] | undefined {
    const records = this.#observer?.takeRecords() ?? [];
    if (!records.length) return this.#untold ? [] : undefined;
    if (this.#note(records)) this.#untold = true;
    this.#deepen();
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    const onlyAdd = records.every(({ type, removedNodes }) => type === 'childList' && !removedNodes.length);
    return onlyAdd && added.every(({ nodeName }) => nodeName === 'OPTION') ? (added as HTMLOptionElement[]) : undefined;
  }

  /** Only once there are children, since this also reports each of the element's own attributes. */
  #deepen(): void {
    if (this.#isDeep || !this.#observer || !this.#host.firstElementChild) return;
    this.#isDeep = true;
    this.#observer.observe(this.#host, EVERY_CHANGE);
  }

  #note(records: MutationRecord[]): boolean {
    let changed = false;
    for (const { type, target, addedNodes, removedNodes } of records) {
      const moved = [...addedNodes, ...removedNodes];
      if (isSlotted(target) || (moved.length && moved.every(isSlotted))) continue;
      // A validator's class on a select has to be drawn, but leaves its options as they were.
      if (type !== 'attributes' || (target as Element).matches('option, optgroup')) this.#children = undefined;
      changed ||= type !== 'attributes' || target !== this.#host;
    }
    return changed;
  }
}
