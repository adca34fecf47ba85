import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { close, open, search } from '../../../headless/actions/list.js';
import { paste } from '../../../headless/actions/paste.js';
import { isList } from '../../../headless/actions/pasted-list.js';
import { leave } from '../../../headless/actions/selection.js';
import type { Store } from '../../../headless/state/store.js';
import { isComboboxFocused } from '../../field/focus.js';

type Host = HTMLElement & ReactiveControllerHost;

interface InputParts {
  readonly store: Store;
  readonly control: HTMLElement | null;
  readonly extras?: { isInPopup(target: EventTarget | null): boolean };
  autofill(text: string): void;
  /** Some items of a pasted list could not be picked. */
  reportNotFound(text: string): void;
}

const EVENTS = ['focusin', 'input', 'paste'];
/** These can only follow focus, and are listened to from then on. */
const EVENTS_AFTER_FOCUS = ['focusout', 'beforeinput', 'compositionstart', 'compositionupdate', 'compositionend'];

/** The DOMs of unit tests, which have no popover, do not know the selector either. */
const isAutofilled = (box: Element): boolean => 'showPopover' in box && box.matches(':autofill');

/** Passes the combobox's focus, clicks and text to the headless picker, and that picker's text back to the search box. */
export class InputController implements ReactiveController, EventListenerObject {
  #host: Host;
  #parts: InputParts;
  #wasFocusedBeforeRender = false;

  constructor(host: Host, parts: InputParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  get #searchBox(): HTMLInputElement | undefined {
    const { control } = this.#parts;
    return control?.localName === 'input' ? (control as HTMLInputElement) : undefined;
  }

  hostConnected(): void {
    this.#listen(EVENTS);
  }

  hostUpdate(): void {
    this.#wasFocusedBeforeRender = isComboboxFocused(this.#host);
  }

  hostUpdated(): void {
    const { inputText, query } = this.#parts.store.state;
    const box = this.#searchBox;
    // Becoming searchable, or ceasing to be, replaces the combobox.
    if (this.#wasFocusedBeforeRender && !isComboboxFocused(this.#host)) this.#parts.control!.focus();
    if (box && box.value !== inputText) {
      box.value = inputText;
      if (!query) this.selectText();
    }
  }

  /** A click on the box, which may have been on a button or the search box in it. */
  clickControl(target: Element): void {
    const { store } = this.#parts;
    this.#parts.control!.focus();
    if (target.closest('button,a')) return;
    if (!store.state.open) {
      open(store);
      this.selectText();
    } else if (target.localName !== 'input') {
      close(store);
    }
  }

  /** Selects the search box's text, so that typing starts a new search. */
  selectText(): void {
    if (isComboboxFocused(this.#host)) this.#searchBox?.select();
  }

  handleEvent(event: Event): void {
    if (event.target !== this.#parts.control) return;
    if (event.type === 'focusin') return this.#onFocus();
    if (event.type === 'focusout') return this.#onBlur(event as FocusEvent);
    if (event.type === 'paste') return void this.#onPaste(event as ClipboardEvent);
    // The search box's editing events stay inside. Vue, for one, would turn `compositionend` into an `input`.
    event.stopPropagation();
    const { store } = this.#parts;
    const box = this.#searchBox!;
    if (event.type === 'input' && isAutofilled(box)) this.#parts.autofill(box.value);
    else if (event.type === 'input') search(store, box.value, (event as InputEvent).isComposing);
    else if (event.type === 'compositionend' && store.facts.composing) search(store, box.value);
  }

  /** On the element's own shadow root, so the listeners go when it goes. */
  #listen(types: string[]): void {
    for (const type of types) this.#host.shadowRoot!.addEventListener(type, this);
  }

  #onFocus(): void {
    this.#listen(EVENTS_AFTER_FOCUS);
    // With a query, the user is back from another window.
    if (!this.#parts.store.state.query) this.selectText();
    // Its labels may have changed since the last render.
    this.#host.requestUpdate();
  }

  /**
   * Focus also goes when the combobox is replaced, or the element removed. By the microtask the new combobox has focus,
   * and a removed picker has closed, so neither counts as the user leaving.
   */
  #onBlur({ relatedTarget }: FocusEvent): void {
    if (this.#parts.extras?.isInPopup(relatedTarget)) return;
    queueMicrotask(() => {
      if (!isComboboxFocused(this.#host)) leave(this.#parts.store);
    });
  }

  async #onPaste(event: ClipboardEvent): Promise<void> {
    const { store } = this.#parts;
    const box = this.#searchBox;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!box || !store.state.multiple || !isList(pasted)) return;
    event.preventDefault();
    const text = box.value.slice(0, box.selectionStart!) + pasted + box.value.slice(box.selectionEnd!);
    const notFound = await paste(store, text);
    if (notFound.length) this.#parts.reportNotFound(notFound.join(', '));
  }
}
