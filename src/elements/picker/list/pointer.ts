import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { choose, chooseUpTo } from '../../../headless/actions/choose.js';
import { activate } from '../../../headless/actions/list.js';
import type { Store } from '../../../headless/state/store.js';

interface PointerParts {
  store: Store;
  /** What holds the tags. */
  content(): HTMLElement;
}

/** What the pointer does in the list, which has to stay still under it. */
export class PointerController implements ReactiveController {
  #parts: PointerParts;
  #place?: string;
  /** The query at the click since which the control's height has been held. */
  #heldAt?: string;

  constructor(host: ReactiveControllerHost, parts: PointerParts) {
    this.#parts = parts;
    host.addController(this);
  }

  /** Browsers also report a move when the list comes, or scrolls, under a pointer that is at rest. */
  move(index: number, { pointerType, screenX, screenY, movementX, movementY }: PointerEvent): void {
    const { store } = this.#parts;
    const place = `${screenX} ${screenY}`;
    const hasMoved = this.#place ? place !== this.#place : movementX || movementY;
    const { activeIndex, visibleOptions } = store.state;
    this.#place = place;
    if (!hasMoved || pointerType === 'touch' || index === activeIndex || visibleOptions[index]?.disabled) return;
    activate(store, index, 'pointer');
  }

  click(index: number, { shiftKey }: MouseEvent): void {
    const { store } = this.#parts;
    if (store.state.multiple && this.#heldAt === undefined) this.#hold();
    if (shiftKey) chooseUpTo(store, index);
    else choose(store, index);
  }

  hostUpdated(): void {
    const { open, query } = this.#parts.store.state;
    if (!open) this.#place = undefined;
    if (this.#heldAt === undefined || (open && query === this.#heldAt)) return;
    this.#heldAt = undefined;
    Object.assign(this.#parts.content(), { className: 'content', style: '' });
  }

  /** Or the tags would wrap, and the next click would land on another row. */
  #hold(): void {
    const content = this.#parts.content();
    const { height, fontSize } = getComputedStyle(content);
    const isOneLine = parseFloat(height) < 3 * parseFloat(fontSize);
    this.#heldAt = this.#parts.store.state.query;
    content.className = isOneLine ? 'content held line' : 'content held';
    content.style.height = height;
  }
}
