import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { close } from '../../../headless/actions/list.js';
import type { Store } from '../../../headless/state/store.js';

type Host = HTMLElement & ReactiveControllerHost & { readonly form: HTMLFormElement | null };

/** Drops a pick that waits for a reply when the form is sent without it, or at an Escape, wherever focus has gone. */
export class HeldPickWatcher implements ReactiveController, EventListenerObject {
  #host: Host;
  #store: Store;

  constructor(host: Host, store: Store) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  hostUpdated(): void {
    const addOrRemove = this.#store.facts.heldPick ? 'addEventListener' : 'removeEventListener';
    this.#host.form?.[addOrRemove]('submit', this, true);
    this.#host.ownerDocument[addOrRemove]('keydown', this, true);
  }

  handleEvent({ type, key }: KeyboardEvent): void {
    if (type === 'submit' || key === 'Escape') close(this.#store);
  }
}
