import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isAnchored, place } from './placement.js';

type Host = HTMLElement & ReactiveControllerHost;

interface PopoverParts {
  /** There is one only while the list is open. */
  popup(): HTMLElement | null;
  anchor(): HTMLElement;
  onPressOutside(): void;
  onEscape(event: KeyboardEvent): void;
}

/**
 * Shows the list in the top layer, and notices a press outside. CSS anchors place it, except
 * where they are missing or fail, and while an on-screen keyboard or a pinch hides part of the page, of which CSS knows nothing.
 */
export class PopoverController implements ReactiveController {
  #host: Host;
  #parts: PopoverParts;
  #shown?: HTMLElement;
  #undo: (() => void)[] = [];

  constructor(host: Host, parts: PopoverParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  hostUpdated(): void {
    const popup = (this.#host.isConnected && this.#parts.popup()) || undefined;
    if (popup === this.#shown) return;
    this.#stop();
    this.#shown = popup;
    if (!popup) return;
    this.#watchPresses(this.#host);
    // On the window, so as to come before a dialog that listens on the document while capturing.
    this.#listen(window, 'keydown', (event: KeyboardEvent) => event.key === 'Escape' && this.#parts.onEscape(event));
    // The DOMs of unit tests have no top layer, and lay nothing out.
    if (typeof popup.showPopover === 'function' && window.visualViewport) this.#place(popup, window.visualViewport);
    else popup.removeAttribute('popover');
  }

  hostDisconnected(): void {
    this.#stop();
  }

  /** Tapping the page does not move focus on every phone. Each root is heard, since a closed one hides what is in it. */
  #watchPresses(inside: Element): void {
    const root = inside.getRootNode();
    this.#listen(root, 'pointerdown', (event) => event.composedPath().includes(inside) || this.#parts.onPressOutside());
    if (root instanceof ShadowRoot) this.#watchPresses(root.host);
  }

  #place(popup: HTMLElement, viewport: VisualViewport): void {
    const anchor = this.#parts.anchor();
    let frame = 0;
    const follow = (): void => {
      cancelAnimationFrame(frame);
      const wholePageShows = viewport.height > innerHeight * 0.9;
      if (!popup.matches('.measured') && wholePageShows && isAnchored(popup, anchor)) return;
      place(popup, anchor, viewport);
      // Each frame, since no event tells of every way in which the control can move.
      frame = requestAnimationFrame(follow);
    };
    const sight = new IntersectionObserver((entries) => {
      popup.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden';
    });

    popup.showPopover();
    sight.observe(anchor);
    this.#listen(viewport, 'resize', follow);
    this.#undo.push(
      () => cancelAnimationFrame(frame),
      () => sight.disconnect(),
      () => popup.hidePopover(),
    );
    follow();
  }

  #listen<E extends Event>(target: EventTarget, type: string, listener: (event: E) => unknown): void {
    target.addEventListener(type, listener as EventListener, true);
    this.#undo.push(() => target.removeEventListener(type, listener as EventListener, true));
  }

  #stop(): void {
    this.#shown = undefined;
    for (const undo of this.#undo.splice(0)) undo();
  }
}
