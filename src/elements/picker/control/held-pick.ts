import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { close } from '../../../headless/actions/list.js';
import type { Store } from '../../../headless/state/store.js';

type Host = ReactiveControllerHost & { readonly form: HTMLFormElement | null };

/** Watches over a pick that waits for a reply. A submit drops it, since the form has then been sent without it. */
export class HeldPickWatcher implements ReactiveController, EventListenerObject {
  #host: Host;
  #store: Store;
  #onPicked: () => void;
  /** Set while a pick is held. */
  #held?: { form: HTMLFormElement | null; keysBefore: unknown };

  constructor(host: Host, store: Store, onPicked: () => void) {
    this.#host = host;
    this.#store = store;
    this.#onPicked = onPicked;
    host.addController(this);
  }

  hostUpdated(): void {
    const { facts, state } = this.#store;
    if (facts.heldPick && !this.#held) {
      this.#held = { form: this.#host.form, keysBefore: state.selectedKeys };
      this.#held.form?.addEventListener('submit', this, true);
    } else if (!facts.heldPick && this.#held) {
      this.#held.form?.removeEventListener('submit', this, true);
      if (facts.creating || state.selectedKeys !== this.#held.keysBefore) this.#onPicked();
      this.#held = undefined;
    }
  }

  handleEvent(): void {
    close(this.#store);
  }
}
