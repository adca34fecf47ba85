import type { ReactiveController } from 'lit';
import { isComposing } from '../../headless/keyboard.js';
import { focusNextField } from '../next-field.js';
import type { EnumPickerElement } from '../picker-element.js';

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

const EVENTS = ['keydown', 'focusin', 'input'];
/** These need focus first. The search box's own events stay inside: Vue, for one, makes an `input` of `compositionend`. */
const TYPING_EVENTS = ['focusout', 'beforeinput', 'compositionstart', 'compositionupdate', 'compositionend'];

/** Passes what happens on the combobox to the headless picker, and the picker's text back to the search box. */
export class InputController implements ReactiveController, EventListenerObject {
  #host: EnumPickerElement;
  /** Whether the last render began with focus on the combobox. */
  #keepFocus = false;
  /** Enter is to move on, once any entry that it is adding has been added. */
  #advancing = false;

  constructor(host: EnumPickerElement) {
    (this.#host = host).addController(this);
  }

  get #focused(): boolean {
    return this.#host.shadowRoot!.activeElement?.role === 'combobox';
  }

  hostConnected(): void {
    this.#listen(EVENTS);
  }

  hostUpdate(): void {
    this.#keepFocus = this.#focused;
  }

  hostUpdated(): void {
    const host = this.#host;
    const { control } = host;
    const { inputText, query, open, loading } = host.picker.getState();
    // Becoming searchable, or ceasing to be, replaces the combobox.
    if (this.#keepFocus && !this.#focused) control!.focus();
    if (control instanceof HTMLInputElement && control.value !== inputText) {
      control.value = inputText;
      if (!query) this.selectText();
    }
    if (this.#advancing && !(open && loading)) {
      this.#advancing = false;
      if (!open && this.#focused) focusNextField(host);
    }
  }

  /** A click on a row. */
  choose(index: number): void {
    this.selectText();
    this.#host.picker.choose(index);
  }

  /** So that typing starts a new search. */
  selectText(): void {
    if (this.#focused) (this.#host.control as HTMLInputElement).select?.();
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
    // Focus also goes when the combobox is replaced or the element removed. By the microtask, the one has it
    // back and the other has closed, so neither counts as the user leaving.
    else if (type === 'focusout') queueMicrotask(() => this.#focused || host.picker.blur());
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
    const { altKey, ctrlKey, metaKey } = event;
    const key = (MIRRORED[event.key] && host.matches(':dir(rtl)') ? MIRRORED[event.key] : event.key) ?? '';
    const { open, activeTag, activeIndex } = picker.getState();
    const advances = host.enterAdvances && key === 'Enter' && activeTag < 0 && !isComposing(event);

    const handled =
      (advances && !open) || picker.keydown({ key, altKey, ctrlKey, metaKey, isComposing: isComposing(event) });
    this.#advancing = advances && handled;
    if (!handled) return;
    if (key === 'Enter' && activeIndex >= 0) this.selectText();
    event.preventDefault();
    // Escape closes the list, and not also a dialog around it.
    if (key === 'Escape') event.stopPropagation();
    host.listWindow.reveal();
  }
}
