import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { hostOf, windowOf } from '../../options/documents.js';
import { Positioner, type PositionerParts } from './positioner.js';

type Host = HTMLElement & ReactiveControllerHost;

interface PopoverParts extends PositionerParts {
  /** There is one only while the list is open. */
  popup(): HTMLElement | null;
  onPressOutside(): void;
}

/** A dialog that has locked the page cancels these on the document, unless it can see that they scroll something. */
const SCROLL_GESTURES = ['wheel', 'touchmove'];

/** Shows the list in the top layer, and notices a press outside. */
export class PopoverController implements ReactiveController {
  #host: Host;
  #parts: PopoverParts;
  #shownPopup?: HTMLElement;
  #positioner?: Positioner;
  /** Aborted when the popup goes. */
  #showing?: AbortController;

  constructor(host: Host, parts: PopoverParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  hostUpdated(): void {
    const popup = (this.#host.isConnected && this.#parts.popup()) || undefined;
    if (popup !== this.#shownPopup) {
      this.#hide();
      if (popup) this.#show(popup);
    }
    this.#positioner?.rendered();
  }

  hostDisconnected(): void {
    this.#hide();
  }

  makeRoom(): void {
    this.#positioner?.makeRoom();
  }

  #show(popup: HTMLElement): void {
    const view = windowOf(this.#host);
    this.#shownPopup = popup;
    this.#showing = new view.AbortController();
    const { signal } = this.#showing;
    this.#watchPresses(this.#host, signal);
    // The DOMs of unit tests have no top layer, and lay nothing out.
    if (typeof popup.showPopover !== 'function' || !view.visualViewport) return popup.removeAttribute('popover');

    for (const type of SCROLL_GESTURES) {
      popup.addEventListener(type, (event) => event.stopPropagation(), { passive: true, signal });
    }
    popup.showPopover();
    this.#positioner = new Positioner(this.#host, popup, this.#parts);
  }

  #hide(): void {
    this.#showing?.abort();
    this.#positioner?.stop();
    if (this.#positioner) this.#shownPopup!.hidePopover();
    this.#shownPopup = undefined;
    this.#positioner = undefined;
  }

  /** Tapping the page does not move focus on every phone. Each root is heard, since a closed one hides what is in it. */
  #watchPresses(inside: Element, signal: AbortSignal): void {
    const root = inside.getRootNode();
    const onPress = (event: Event): unknown => event.composedPath().includes(inside) || this.#parts.onPressOutside();
    root.addEventListener('pointerdown', onPress, { capture: true, signal });
    const host = hostOf(root);
    if (host) this.#watchPresses(host, signal);
  }
}
