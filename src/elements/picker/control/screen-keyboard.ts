import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { focusedIn } from '../../field/focus.js';

type Host = HTMLElement & ReactiveControllerHost;

/**
 * Keeps a phone's keyboard away from a user who browses: one who taps the arrow or a button, or scrolls the list.
 * It does so through `inputmode`, so that the search box keeps its focus and its text. A tap on the box brings it back.
 */
export class ScreenKeyboard implements ReactiveController, EventListenerObject {
  #host: Host;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ['pointerup', 'pointercancel', 'focusout']) this.#host.shadowRoot!.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    const { type, pointerType, target } = event as PointerEvent;
    const box = this.#host.shadowRoot!.querySelector('input');
    const isIn = (selector: string): unknown => (target as Element).closest(selector);
    // A browser cancels a pointer when it starts to scroll with it. A button leaves a keyboard that is up as it is.
    const isBrowsing =
      type === 'pointercancel'
        ? isIn('[part=popup]')
        : isIn('[part=arrow]') || (isIn('button') && !focusedIn(this.#host));
    if (pointerType !== 'mouse' && type !== 'focusout' && isBrowsing) box?.setAttribute('inputmode', 'none');
    else if (type === 'focusout' || !isIn('button,[part=popup]')) box?.removeAttribute('inputmode');
  }
}
