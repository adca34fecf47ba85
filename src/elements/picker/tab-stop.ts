import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Store } from '../../headless/state/store.js';
import { windowOf } from '../options/documents.js';
import { AUTHOR_TABINDEX } from '../select/patches.js';

type Host = HTMLElement & ReactiveControllerHost;

interface TabStopParts {
  readonly store: Store;
  readonly select?: Element;
}

/** The pickers that came with the page. None once the user has done something in it, by when it has been hydrated. */
let waiting: Set<TabStop> | undefined = new Set();

/**
 * Makes the element a stop for dialogs' focus traps, which look for a `tabindex` and not into shadow roots.
 * React would warn of an attribute that its server did not write, so an element that may yet be hydrated waits.
 */
export class TabStop implements ReactiveController {
  static #stopWaiting(): void {
    const stops = waiting ?? [];
    waiting = undefined;
    for (const stop of stops) stop.hostUpdated();
  }

  #host: Host;
  #parts: TabStopParts;
  #cameWithPage: boolean;
  /** The `tabindex` that this last wrote. An attribute with any other text is the author's. */
  #written = '0';

  constructor(host: Host, parts: TabStopParts) {
    this.#host = host;
    this.#parts = parts;
    this.#cameWithPage = host.isConnected || host.ownerDocument?.readyState === 'loading';
    host.addController(this);
  }

  get index(): number {
    if (this.#authorTabindex === null && this.#parts.store.config.disabled) return -1;
    return Number.parseInt(this.#authorTabindex ?? this.#parts.select?.getAttribute(AUTHOR_TABINDEX) ?? '') || 0;
  }

  get #authorTabindex(): string | null {
    const text = this.#host.getAttribute('tabindex');
    return text === this.#written ? null : text;
  }

  hostConnected(): void {
    if (!this.#cameWithPage || !waiting) return;
    for (const type of ['keydown', 'pointerdown', 'focusin']) {
      windowOf(this.#host).addEventListener(type, TabStop.#stopWaiting, { capture: true, once: true });
    }
    waiting.add(this);
  }

  hostDisconnected(): void {
    waiting?.delete(this);
  }

  hostUpdated(): void {
    if (waiting?.has(this) || this.#authorTabindex !== null) return;
    if (this.#parts.store.config.disabled) return this.#host.removeAttribute('tabindex');
    this.#written = String(this.index);
    if (this.#host.getAttribute('tabindex') !== this.#written) this.#host.setAttribute('tabindex', this.#written);
  }
}
