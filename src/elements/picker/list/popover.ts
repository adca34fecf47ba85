import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { hostOf, windowOf } from '../../options/documents.js';
import { isAnchored, place } from './placement.js';

type Host = HTMLElement & ReactiveControllerHost;

interface PopoverParts {
  /** There is one only while the list is open. */
  popup(): HTMLElement | null;
  anchor(): HTMLElement;
  onPressOutside(): void;
}

/**
 * Shows the list in the top layer, and notices a press outside. CSS anchors place it where they can. It is measured
 * into place where they are missing or fail, and while a phone's keyboard or a pinch hides part of the page from them.
 */
export class PopoverController implements ReactiveController {
  #host: Host;
  #parts: PopoverParts;
  #shownPopup?: HTMLElement;
  #undo: (() => void)[] = [];

  constructor(host: Host, parts: PopoverParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  hostUpdated(): void {
    const popup = (this.#host.isConnected && this.#parts.popup()) || undefined;
    if (popup === this.#shownPopup) return;
    this.#stop();
    this.#shownPopup = popup;
    if (!popup) return;
    this.#watchPresses(this.#host);
    const { visualViewport } = windowOf(this.#host);
    // The DOMs of unit tests have no top layer, and lay nothing out.
    if (typeof popup.showPopover === 'function' && visualViewport) this.#show(popup, visualViewport);
    else popup.removeAttribute('popover');
  }

  hostDisconnected(): void {
    this.#stop();
  }

  /** Tapping the page does not move focus on every phone. Each root is heard, since a closed one hides what is in it. */
  #watchPresses(inside: Element): void {
    const root = inside.getRootNode();
    this.#listen(root, 'pointerdown', (event) => event.composedPath().includes(inside) || this.#parts.onPressOutside());
    const host = hostOf(root);
    if (host) this.#watchPresses(host);
  }

  #show(popup: HTMLElement, viewport: VisualViewport): void {
    const anchor = this.#parts.anchor();
    const view = windowOf(this.#host);
    let frame = 0;
    const updatePosition = (): void => {
      view.cancelAnimationFrame(frame);
      const wholePageShows = viewport.height > view.innerHeight * 0.9;
      if (!popup.matches('.measured') && wholePageShows && isAnchored(popup, anchor)) return;
      place(popup, anchor, viewport);
      // Each frame, since no event tells of every way in which the control can move.
      frame = view.requestAnimationFrame(updatePosition);
    };
    const visibility = new view.IntersectionObserver((entries) => {
      popup.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden';
    });

    popup.showPopover();
    visibility.observe(anchor);
    this.#listen(viewport, 'resize', updatePosition);
    this.#undo.push(
      () => view.cancelAnimationFrame(frame),
      () => visibility.disconnect(),
      () => popup.hidePopover(),
    );
    updatePosition();
  }

  #listen(target: EventTarget, type: string, listener: (event: Event) => unknown): void {
    target.addEventListener(type, listener, true);
    this.#undo.push(() => target.removeEventListener(type, listener, true));
  }

  #stop(): void {
    this.#shownPopup = undefined;
    for (const undo of this.#undo.splice(0)) undo();
  }
}
