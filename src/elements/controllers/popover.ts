import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isAnchored, place } from '../placement.js';

type Host = HTMLElement & ReactiveControllerHost;

interface PopoverParts {
  /** There is one only while the list is open. */
  popup(): HTMLElement | null;
  anchor(): HTMLElement;
  onPressOutside(): void;
}

/**
 * Shows the list in the top layer, and notices a press outside. CSS anchors place it, except
 * where they are missing or fail, and while an on-screen keyboard or a pinch hides part of the page, of which CSS knows nothing.
 */
export class PopoverController implements ReactiveController {
  #host: Host;
  #parts: PopoverParts;
  #shown?: AbortController;
  #frame = 0;

  constructor(host: Host, parts: PopoverParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  hostUpdated(): void {
    const popup = this.#host.isConnected ? this.#parts.popup() : null;
    if (popup?.matches(':popover-open')) return;
    this.#stop();
    if (popup) this.#show(popup);
  }

  hostDisconnected(): void {
    this.#stop();
  }

  #show(popup: HTMLElement): void {
    const viewport = visualViewport!;
    const anchor = this.#parts.anchor();
    const follow = (): void => {
      cancelAnimationFrame(this.#frame);
      const wholePageShows = viewport.height > innerHeight * 0.9;
      if (!popup.matches('.measured') && wholePageShows && isAnchored(popup, anchor)) return;
      place(popup, anchor, viewport);
      // Each frame, since no event tells of every way in which the control can move.
      this.#frame = requestAnimationFrame(follow);
    };
    // Tapping the page does not move focus on every phone.
    const onPress = (event: Event): void => {
      if (!event.composedPath().includes(this.#host)) this.#parts.onPressOutside();
    };

    this.#shown = new AbortController();
    const { signal } = this.#shown;
    popup.showPopover();
    viewport.addEventListener('resize', follow, { signal });
    this.#host.getRootNode().addEventListener('pointerdown', onPress, { signal, capture: true });
    follow();
  }

  #stop(): void {
    this.#shown?.abort();
    if (this.#frame) cancelAnimationFrame(this.#frame);
  }
}
