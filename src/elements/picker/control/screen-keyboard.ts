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
    for (const type of ['pointerdown', 'pointercancel', 'focusout'])
      this.#host.shadowRoot!.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    const box = this.#host.shadowRoot!.querySelector('input[role=combobox]');
    const wantsKeyboard = this.#wantsKeyboard(event as PointerEvent);
    if (wantsKeyboard) box?.removeAttribute('inputmode');
    else if (wantsKeyboard === false) box?.setAttribute('inputmode', 'none');
  }

  /** `undefined` leaves the keyboard as it is. */
  #wantsKeyboard({ type, pointerType, target }: PointerEvent): boolean | undefined {
    const isIn = (selector: string): boolean => !!(target as Element).closest(selector);
    if (type === 'focusout' || pointerType === 'mouse') return true;
    // A browser cancels a pointer when it starts to scroll with it.
    if (type === 'pointercancel') return isIn('[part=popup]') ? false : !focusedIn(this.#host) || undefined;
    if (isIn('[part=arrow]')) return false;
    if (isIn('button')) return focusedIn(this.#host) ? undefined : false;
    return isIn('[part=control],[part=label]') || undefined;
  }
}
