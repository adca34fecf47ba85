import type { ReactiveController } from 'lit';
import { leave } from '../../headless/actions/selection.js';
import { isComposing } from '../../headless/keyboard/keyboard.js';
import type { FieldController } from '../field/field-controller.js';
import { activeElementAround, focusedIn, isComboboxFocused } from '../field/focus.js';
import type { PickerHost } from '../picker/extras.js';
import { stopAfter, tabStopsIn } from './tab-stops.js';

/** Lets focus go into the popup's slots while the list stays open, and brings it back to the control. */
export class PopupFocus implements ReactiveController {
  #host: PickerHost;
  #field: FieldController;
  /** Watches, while focus is in a slot, for what has it to be removed or disabled. Not every browser says so. */
  #observer?: MutationObserver;

  constructor(host: PickerHost, field: FieldController) {
    this.#host = host;
    this.#field = field;
    host.addController(this);
  }

  get #slots(): HTMLSlotElement[] {
    return [...this.#host.shadowRoot!.querySelectorAll<HTMLSlotElement>('[part=popup] > .slot > slot')];
  }

  get #focused(): Element | null {
    return activeElementAround(this.#host);
  }

  isInSlot(target: EventTarget | null): boolean {
    return this.#slots.some((slot) => slot.assignedElements().some((child) => child.contains(target as Node | null)));
  }

  handleKey(event: KeyboardEvent): boolean {
    const { store } = this.#field;
    const isInSlot = this.isInSlot(this.#focused);
    const isOurs = isInSlot || isComboboxFocused(this.#host);
    if (!store.state.open || !isOurs || event.defaultPrevented || isComposing(event)) return false;
    if (event.key === 'Escape') {
      // The usual Escape follows from there.
      if (isInSlot) this.#focusControl();
      return false;
    }

    const stops = this.#slots.flatMap(tabStopsIn);
    if (!stops.length && !isInSlot) return false;
    const from = isInSlot ? (event.composedPath()[0] as Element) : undefined;
    const next = event.shiftKey
      ? from && (stopAfter(from, stops.reverse()) ?? this.#field.control)
      : stopAfter(from, stops);
    if (!next) {
      // The browser then moves on from the control.
      leave(store);
      this.#focusControl();
      return false;
    }
    // A dialog's focus trap knows nothing of the popup, and must not move focus itself.
    event.preventDefault();
    event.stopPropagation();
    next.focus();
    if (next !== this.#field.control && next.localName === 'input') (next as HTMLInputElement).select();
    return true;
  }

  hostConnected(): void {
    this.#host.shadowRoot!.addEventListener('focusin', this.#onFocus);
    this.#host.shadowRoot!.addEventListener('focusout', this.#onBlur);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Before the popup goes, so that focus does not go with it. */
  hostUpdate(): void {
    if (!this.#host.hasUpdated || this.#field.store.state.open) return;
    if (this.isInSlot(this.#focused) || focusedIn(this.#host)?.matches('[part=search]')) this.#focusControl();
  }

  #focusControl(): void {
    this.#field.control?.focus({ preventScroll: true });
  }

  #onFocus = ({ target }: Event): void => {
    this.#observer?.disconnect();
    if (!this.isInSlot(target)) return;
    this.#observer = new MutationObserver(() => {
      const isDrawn = this.isInSlot(target) && tabStopsIn(target as Element).length > 0;
      const isLost = this.#focused === target || this.#focused === this.#host.ownerDocument.body;
      if (!isDrawn && isLost && this.#field.store.state.open) this.#focusControl();
    });
    for (const root of [this.#host, this.#host.shadowRoot!])
      this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: ['disabled', 'hidden'] });
  };

  /** With nowhere to go to, it is the window that has lost focus, or the element that had it has gone. */
  #onBlur = (event: Event): void => {
    const next = (event as FocusEvent).relatedTarget as Node | null;
    const staysInside = !next || this.#host.contains(next) || this.#host.shadowRoot!.contains(next);
    if (!staysInside && this.isInSlot(event.target)) leave(this.#field.store);
  };
}
