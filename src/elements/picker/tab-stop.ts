import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { PickerConfig } from '../../headless/types.js';
import { OWN_TABINDEX } from '../select/patches.js';

type Host = HTMLElement & ReactiveControllerHost;

interface TabStopParts {
  readonly config: Pick<PickerConfig, 'disabled'>;
  readonly select?: Element;
}

/** Those that came with the page, until the user first does something in it. */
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
  /** An attribute with any other text is the author's. */
  #written = '0';

  constructor(host: Host, parts: TabStopParts) {
    this.#host = host;
    this.#parts = parts;
    this.#cameWithPage = host.isConnected || globalThis.document?.readyState === 'loading';
    host.addController(this);
  }

  get index(): number {
    if (this.#authors === null && this.#parts.config.disabled) return -1;
    return Number.parseInt(this.#authors ?? this.#parts.select?.getAttribute(OWN_TABINDEX) ?? '') || 0;
  }

  get #authors(): string | null {
    const text = this.#host.getAttribute('tabindex');
    return text === this.#written ? null : text;
  }

  hostConnected(): void {
    if (!this.#cameWithPage || !waiting) return;
    if (!waiting.size) {
      for (const type of ['keydown', 'pointerdown', 'focusin']) {
        window.addEventListener(type, TabStop.#stopWaiting, { capture: true, once: true });
      }
    }
    waiting.add(this);
  }

  hostDisconnected(): void {
    waiting?.delete(this);
  }

  hostUpdated(): void {
    if (waiting?.has(this) || this.#authors !== null) return;
    if (this.#parts.config.disabled) return this.#host.removeAttribute('tabindex');
    this.#written = String(this.index);
    if (this.#host.getAttribute('tabindex') !== this.#written) this.#host.setAttribute('tabindex', this.#written);
  }
}
