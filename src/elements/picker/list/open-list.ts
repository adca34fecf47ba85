import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadMore } from '../../../headless/actions/list.js';
import { leave } from '../../../headless/actions/selection.js';
import type { Store } from '../../../headless/state/store.js';
import { ListWindow } from './list-window.js';
import { PointerController } from './pointer.js';
import { PopoverController } from './popover.js';

/** Up to this many plain rows are all drawn. Orca says the list's name again whenever a row leaves the DOM. */
const MAX_WHOLE_LIST = 300;

type Host = HTMLElement & ReactiveControllerHost & { optionTemplate?: unknown };

/** All that only an open list needs, and the `toggle` event. */
export class OpenList implements ReactiveController {
  readonly pointer: PointerController;
  readonly window: ListWindow;

  #host: Host;
  #store: Store;
  #popover: PopoverController;
  #wasOpen = false;

  constructor(host: Host, store: Store) {
    const find = (selector: string): HTMLElement | null => host.shadowRoot!.querySelector(selector);
    this.#host = host;
    this.#store = store;
    this.pointer = new PointerController(host, { store, tagContainer: () => find('.content')! });
    // Before the window, which can measure only a list that is showing.
    this.#popover = new PopoverController(host, {
      popup: () => (store.state.open ? find('[part=popup]') : null),
      query: () => store.facts.query,
      keepingActiveRow: (resize) => this.window.keepingActiveRow(resize),
      onPressOutside: () => leave(store),
    });
    this.window = new ListWindow(host, {
      state: () => store.state,
      listbox: () => find('[role=listbox]'),
      drawsAllRows: () => !store.catalog.pages && !host.optionTemplate && store.catalog.listed.length <= MAX_WHOLE_LIST,
      isPointing: () => store.facts.activatedBy === 'pointer',
      onEndReached: () => loadMore(store),
    });
    host.addController(this);
  }

  /** Scrolls the page to the control, and the list to its active row. */
  reveal(): void {
    if (this.#store.state.open) this.#popover.makeRoom();
    this.window.revealActiveRow();
  }

  hostUpdated(): void {
    const { open } = this.#store.state;
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
    // The DOMs of unit tests have no `ToggleEvent`.
    const event = globalThis.ToggleEvent
      ? new ToggleEvent('toggle', states)
      : Object.assign(new Event('toggle'), states);
    this.#host.dispatchEvent(event);
  }
}
