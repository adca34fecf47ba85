import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Store } from '../../headless/state/store.js';

type Host = HTMLElement & ReactiveControllerHost & { searchDelay: number | null };

/** Fires `query-change`: after `search-delay` while the user types, and at once when the search ends. */
export class QueryEvents implements ReactiveController {
  #host: Host;
  #store: Store;
  #renderedQuery = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, store: Store) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  hostUpdated(): void {
    const { query, open } = this.#store.state;
    const delay = open && this.#host.searchDelay;
    if (query === this.#renderedQuery) return;
    this.#renderedQuery = query;
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(() => this.#report(query), delay);
    else this.#report(query);
  }

  #report(query: string): void {
    const { config } = this.#store;
    if (query === config.reportedQuery) return;
    config.reportedQuery = query;
    this.#host.dispatchEvent(new CustomEvent('query-change', { detail: query }));
  }
}
