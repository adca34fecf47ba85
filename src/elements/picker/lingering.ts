import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Store } from '../../headless/state/store.js';
import type { PickerState } from '../../headless/types.js';

type Host = HTMLElement & ReactiveControllerHost;

const LINGER_MS = 500;

/** The pickers that have rows in the DOM, open or lingering. */
const withRows = new Set<Lingering>();

/**
 * Keeps the list or the tag that the keyboard was in for a moment after it has gone, out of sight. If that leaves
 * the DOM as focus moves on, Orca loses its place in Chromium, and does not say where focus went.
 * No list lingers while another is open, so that a search of the page by role finds each row once.
 */
export class Lingering implements ReactiveController {
  /** The last state that had the list or the tag, for as long as that is kept. */
  state?: PickerState;

  #host: Host;
  #store: Pick<Store, 'state'>;
  #renderedState?: PickerState;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, store: Pick<Store, 'state'>) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  hostUpdate(): void {
    const before = this.#renderedState;
    const now = this.#store.state;
    this.#renderedState = now;
    const others = [...withRows].filter((other) => other !== this);
    if (now.open) for (const other of others) other.#end();
    // The DOMs of unit tests have no popover, and nothing to hide it with.
    if (before && this.#host.isConnected && 'popover' in this.#host) {
      const leftRow = before.activeIndex >= 0 && !now.open && !others.some((other) => other.#store.state.open);
      const leftTag = before.activeTag >= 0 && now.selectedKeys.length < before.selectedKeys.length;
      if (leftRow || leftTag) this.#start(before);
    }
    if (this.#host.isConnected && (now.open || this.state?.open)) withRows.add(this);
    else withRows.delete(this);
  }

  hostDisconnected(): void {
    this.#end();
  }

  #start(state: PickerState): void {
    this.state = state;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end(), LINGER_MS);
  }

  #end(): void {
    if (!this.state) return;
    clearTimeout(this.#timer);
    this.state = undefined;
    this.#host.requestUpdate();
  }
}
