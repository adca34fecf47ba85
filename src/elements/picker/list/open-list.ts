import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadMore } from '../../../headless/actions/list.js';
import { leave } from '../../../headless/actions/selection.js';
import type { Store } from '../../../headless/state/store.js';
import { ListWindow } from './list-window.js';
import { PointerController } from './pointer.js';
import { PopoverController } from './popover.js';

type Host = HTMLElement & ReactiveControllerHost;

interface OpenListParts {
  store: Store;
  onEscape(event: KeyboardEvent): void;
}

/** All that only an open list needs, and the `toggle` event. Most pickers in a page are never opened, and so have none. */
export class OpenList implements ReactiveController {
  readonly pointer: PointerController;
  readonly window: ListWindow;

  #host: Host;
  #parts: OpenListParts;
  #drawnOpen = false;

  constructor(host: Host, parts: OpenListParts) {
    const { store, onEscape } = parts;
    const find = (selector: string): HTMLElement | null => host.shadowRoot!.querySelector(selector);
    this.#host = host;
    this.#parts = parts;
    this.pointer = new PointerController(host, { store, content: () => find('.content')! });
    // Before the window, which can measure only a list that is showing.
    new PopoverController(host, {
      popup: () => (store.state.open ? find('[part=popup]') : null),
      anchor: () => find('[part=control]')!,
      onPressOutside: () => leave(store),
      onEscape,
    });
    this.window = new ListWindow(host, {
      state: () => store.state,
      listbox: () => find('[role=listbox]'),
      isPointing: () => store.facts.reach === 'pointer',
      onEndReached: () => loadMore(store),
    });
    host.addController(this);
  }

  hostUpdated(): void {
    const { open } = this.#parts.store.state;
    if (open === this.#drawnOpen) return;
    this.#drawnOpen = open;
    const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
    // The DOMs of unit tests have no `ToggleEvent`.
    const event = globalThis.ToggleEvent
      ? new ToggleEvent('toggle', states)
      : Object.assign(new Event('toggle'), states);
    this.#host.dispatchEvent(event);
  }
}
