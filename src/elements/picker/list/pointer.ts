import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { choose, chooseUpTo } from '../../../headless/actions/choose.js';
import { activate } from '../../../headless/actions/list.js';
import type { Store } from '../../../headless/state/store.js';

interface PointerParts {
  store: Store;
  tagContainer(): HTMLElement;
}

/** Makes a row active when the pointer moves onto it, and picks it at a click. */
export class PointerController implements ReactiveController {
  #parts: PointerParts;
  #lastPosition?: string;
  /** Set while the control's height is held, which lasts until the list closes or the query changes. */
  #queryWhenHeightHeld?: string;

  constructor(host: ReactiveControllerHost, parts: PointerParts) {
    this.#parts = parts;
    host.addController(this);
  }

  /** Browsers also report a move when the list comes, or scrolls, under a pointer that is at rest. */
  move(index: number, { pointerType, screenX, screenY, movementX, movementY }: PointerEvent): void {
    const { store } = this.#parts;
    const position = `${screenX} ${screenY}`;
    const hasMoved = this.#lastPosition ? position !== this.#lastPosition : movementX || movementY;
    const { activeIndex, visibleOptions } = store.state;
    this.#lastPosition = position;
    if (!hasMoved || pointerType === 'touch' || index === activeIndex || visibleOptions[index]?.disabled) return;
    activate(store, index, 'pointer');
  }

  click(index: number, { shiftKey }: MouseEvent): void {
    const { store } = this.#parts;
    if (store.state.multiple && this.#queryWhenHeightHeld === undefined) this.#holdHeight();
    if (shiftKey) chooseUpTo(store, index);
    else choose(store, index);
  }

  hostUpdated(): void {
    const { open, query } = this.#parts.store.state;
    if (!open) this.#lastPosition = undefined;
    if (this.#queryWhenHeightHeld === undefined || (open && query === this.#queryWhenHeightHeld)) return;
    this.#queryWhenHeightHeld = undefined;
    Object.assign(this.#parts.tagContainer(), { className: 'content', style: '' });
  }

  /** Stops new tags from making the control taller, which would move the list and put another row under the pointer. */
  #holdHeight(): void {
    const content = this.#parts.tagContainer();
    const { height, fontSize } = getComputedStyle(content);
    const isOneLine = parseFloat(height) < 3 * parseFloat(fontSize);
    this.#queryWhenHeightHeld = this.#parts.store.state.query;
    content.className = isOneLine ? 'content held line' : 'content held';
    content.style.height = height;
  }
}
