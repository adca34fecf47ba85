import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Store } from '../../headless/state/store.js';
import type { PickerState } from '../../headless/types.js';

type Host = HTMLElement & ReactiveControllerHost;

const MOMENT = 500;

/**
 * Keeps the list or the tag that the keyboard was in for a moment after it has gone, out of sight. If that leaves
 * the DOM as focus moves on, Orca loses its place in Chromium, and does not say where focus went.
 */
export class Lingering implements ReactiveController {
  /** The last state that had it, for as long as it is kept. */
  state?: PickerState;

  #host: Host;
  #store: Pick<Store, 'state'>;
  #drawn?: PickerState;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, store: Pick<Store, 'state'>) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  hostUpdate(): void {
    const before = this.#drawn;
    const now = this.#store.state;
    this.#drawn = now;
    // The DOMs of unit tests have no popover, and nothing to hide it with.
    if (!before || !this.#host.isConnected || !('popover' in this.#host)) return;
    const leftRow = before.activeIndex >= 0 && !now.open;
    const leftTag = before.activeTag >= 0 && now.selectedKeys.length < before.selectedKeys.length;
    if (!leftRow && !leftTag) return;
    this.state = before;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end(), MOMENT);
  }

  hostDisconnected(): void {
    if (this.state) this.#end();
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.state = undefined;
    this.#host.requestUpdate();
  }
}
