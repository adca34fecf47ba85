import type { ReactiveController } from 'lit';
import { focusNextField } from '../next-field.js';
import type { EnumPickerElement } from '../picker-element.js';

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

const EVENTS = ['keydown', 'focusin', 'input'];
/** These need focus first. The search box's own events stay inside: Vue, for one, makes an `input` of `compositionend`. */
const TYPING_EVENTS = ['focusout', 'beforeinput', 'compositionstart', 'compositionupdate', 'compositionend'];

/** Passes what happens on the combobox to the headless picker, and the picker's text back to the search box. */
export class InputController implements ReactiveController, EventListenerObject {
  #host: EnumPickerElement;
  #selectedKeys: unknown;

  constructor(host: EnumPickerElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#listen(EVENTS);
  }

  hostUpdated(): void {
    const { control, picker } = this.#host;
    const { inputText, selectedKeys } = picker.getState();
    if (!(control instanceof HTMLInputElement)) return;
    const replaced = control.value !== inputText;
    if (replaced) control.value = inputText;
    if (replaced || selectedKeys !== this.#selectedKeys) this.selectText();
    this.#selectedKeys = selectedKeys;
  }

  /** So that typing starts a new search. */
  selectText(): void {
    const { control, shadowRoot } = this.#host;
    if (control === shadowRoot!.activeElement) (control as HTMLInputElement).select?.();
  }

  /** The browser fills in a label or a key. */
  autofill(text: string): void {
    const { converter, picker } = this.#host;
    const key = converter?.tryParse(text);
    if (key !== undefined) picker.select(key);
    this.#host.requestUpdate();
  }

  handleEvent(event: Event): void {
    const host = this.#host;
    const control = host.control as HTMLInputElement;
    const { type } = event;
    if (event.target !== control) return;
    if (type === 'keydown') this.#onKeydown(event as KeyboardEvent);
    else if (type === 'focusout') host.picker.blur();
    else if (type === 'focusin') {
      this.#listen(TYPING_EVENTS);
      this.selectText();
      // Its labels may have changed since the last render.
      host.requestUpdate();
    } else {
      event.stopPropagation();
      if (type !== 'input') return;
      if (control.matches(':autofill')) this.autofill(control.value);
      else host.picker.search(control.value);
    }
  }

  /** On the element's own shadow root, so the listeners go when it goes. */
  #listen(types: string[]): void {
    for (const type of types) this.#host.renderRoot.addEventListener(type, this);
  }

  #onKeydown(event: KeyboardEvent): void {
    const host = this.#host;
    const { picker } = host;
    const { altKey, ctrlKey, metaKey, isComposing, keyCode } = event;
    const key = (MIRRORED[event.key] && host.matches(':dir(rtl)') ? MIRRORED[event.key] : event.key) ?? '';
    const { open, activeTag } = picker.getState();
    const advances = host.enterAdvances && key === 'Enter' && activeTag < 0 && !isComposing && keyCode !== 229;

    const handled = (advances && !open) || picker.keydown({ key, altKey, ctrlKey, metaKey, isComposing, keyCode });
    if (!handled) return;
    event.preventDefault();
    // Escape closes the list, and not also a dialog around it.
    if (key === 'Escape') event.stopPropagation();
    host.listWindow.reveal();
    if (advances && !picker.getState().open) focusNextField(host);
  }
}
