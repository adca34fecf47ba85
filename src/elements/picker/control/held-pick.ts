import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { close } from '../../../headless/actions/list.js';
import type { Store } from '../../../headless/state/store.js';
import { windowOf } from '../../options/documents.js';

type Host = HTMLElement & ReactiveControllerHost & { readonly form: HTMLFormElement | null };

/** Drops a pick that waits for a reply when the form is sent without it, or at an Escape, wherever focus has gone. */
export class HeldPickWatcher implements ReactiveController, EventListenerObject {
  #host: Host;
  #store: Store;
  #watching?: AbortController;

  constructor(host: Host, store: Store) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  hostUpdated(): void {
    this.#watching?.abort();
    if (!this.#store.facts.heldPick) return;
    this.#watching = new (windowOf(this.#host).AbortController)();
    const options = { capture: true, signal: this.#watching.signal };
    this.#host.form?.addEventListener('submit', this, options);
    this.#host.ownerDocument.addEventListener('keydown', this, options);
  }

  handleEvent({ type, key }: KeyboardEvent): void {
    if (type === 'submit' || key === 'Escape') close(this.#store);
  }
}
