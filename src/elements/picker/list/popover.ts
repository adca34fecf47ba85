import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { keepInside } from '../../field/keep-inside.js';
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
  #undo: (() => void)[] = [];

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
    this.#shownPopup = popup;
    this.#watchPresses(this.#host);
    // The DOMs of unit tests have no top layer, and lay nothing out.
    if (typeof popup.showPopover !== 'function' || !windowOf(this.#host).visualViewport)
      return popup.removeAttribute('popover');

    for (const type of SCROLL_GESTURES) popup.addEventListener(type, keepInside, { passive: true });
    popup.showPopover();
    this.#positioner = new Positioner(this.#host, popup, this.#parts);
    this.#undo.push(() => {
      this.#positioner!.stop();
      popup.hidePopover();
    });
  }

  #hide(): void {
    for (const undo of this.#undo.splice(0)) undo();
    this.#shownPopup = undefined;
    this.#positioner = undefined;
  }

  /** Tapping the page does not move focus on every phone. Each root is heard, since a closed one hides what is in it. */
  #watchPresses(inside: Element): void {
    const root = inside.getRootNode();
    const onPress = (event: Event): unknown => event.composedPath().includes(inside) || this.#parts.onPressOutside();
    root.addEventListener('pointerdown', onPress, true);
    this.#undo.push(() => root.removeEventListener('pointerdown', onPress, true));
    const host = hostOf(root);
    if (host) this.#watchPresses(host);
  }
}
