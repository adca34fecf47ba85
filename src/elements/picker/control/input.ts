import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { close, open, search } from '../../../headless/actions/list.js';
import { paste } from '../../../headless/actions/paste.js';
import { leave } from '../../../headless/actions/selection.js';
import { handleKey, isComposing } from '../../../headless/keyboard/keyboard.js';
import { isList } from '../../../headless/actions/pasted-list.js';
import type { Store } from '../../../headless/state/store.js';
import { TypeAhead } from '../../../headless/keyboard/type-ahead.js';
import { focusedIn } from '../../field/focus.js';
import { focusNextField } from './next-field.js';
import { warmUp } from '../warm-up.js';

type Host = HTMLElement & ReactiveControllerHost & { enterAdvances: boolean };

export interface InputParts {
  readonly store: Store;
  readonly control: HTMLElement | null;
  autofill(text: string): void;
  keyHandled(): void;
  /** Some of a pasted list could not be picked. */
  pasteLeft(text: string): void;
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

const EVENTS = ['keydown', 'focusin', 'input', 'paste'];
/** These need focus first. The search box's own events stay inside: Vue, for one, makes an `input` of `compositionend`. */
const TYPING_EVENTS = ['focusout', 'beforeinput', 'compositionstart', 'compositionupdate', 'compositionend'];

/** The DOMs of unit tests do not know the selector. */
const isAutofilled = (box: Element): boolean => 'showPopover' in box && box.matches(':autofill');

/** Passes what happens on the combobox to the headless picker, and the picker's text back to the search box. */
export class InputController implements ReactiveController, EventListenerObject {
  #host: Host;
  #parts: InputParts;
  /** Whether the last render began with focus on the combobox. */
  #keepFocus = false;
  /** Enter is to move on, once any entry that it is adding has been added. */
  #advancing = false;
  #typeAhead?: TypeAhead;

  constructor(host: Host, parts: InputParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  get #focused(): boolean {
    return focusedIn(this.#host)?.getAttribute('role') === 'combobox';
  }

  get #searchBox(): HTMLInputElement | undefined {
    const { control } = this.#parts;
    return control instanceof HTMLInputElement ? control : undefined;
  }

  hostConnected(): void {
    this.#listen(EVENTS);
  }

  hostUpdate(): void {
    this.#keepFocus = this.#focused;
  }

  hostUpdated(): void {
    const { inputText, query, open, loading } = this.#parts.store.state;
    const box = this.#searchBox;
    // Becoming searchable, or ceasing to be, replaces the combobox.
    if (this.#keepFocus && !this.#focused) this.#parts.control!.focus();
    if (box && box.value !== inputText) {
      box.value = inputText;
      if (!query) this.selectText();
    }
    if (this.#advancing && !(open && loading)) {
      this.#advancing = false;
      if (!open && this.#focused) focusNextField(this.#host);
    }
  }

  /** A click on the box, which may have been on a button or the search box in it. */
  clickControl(target: Element): void {
    const { store } = this.#parts;
    this.#parts.control!.focus();
    if (target.localName === 'button') return;
    if (!store.state.open) {
      open(store);
      this.selectText();
    } else if (target.localName !== 'input') {
      close(store);
    }
  }

  /** A key that has to be handled before the page hears of it. */
  takeKey(event: KeyboardEvent): void {
    if (this.#focused) this.#onKeydown(event);
  }

  handleEvent(event: Event): void {
    if (event.target !== this.#parts.control) return;
    switch (event.type) {
      case 'keydown':
        return this.#onKeydown(event as KeyboardEvent);
      case 'focusin':
        return this.#onFocus();
      case 'focusout':
        return this.#onBlur();
      case 'paste':
        return void this.#onPaste(event as ClipboardEvent);
      default:
        event.stopPropagation();
        if (event.type === 'input') this.#onInput(this.#searchBox!, event as InputEvent);
        else if (event.type === 'compositionend') this.#onComposed();
    }
  }

  /** On the element's own shadow root, so the listeners go when it goes. */
  #listen(types: string[]): void {
    for (const type of types) this.#host.shadowRoot!.addEventListener(type, this);
  }

  /** So that typing starts a new search. */
  selectText(): void {
    if (this.#focused) this.#searchBox?.select();
  }

  #onFocus(): void {
    this.#listen(TYPING_EVENTS);
    warmUp(this.#parts.store);
    // With a query, the user is back from another window.
    if (!this.#parts.store.state.query) this.selectText();
    // Its labels may have changed since the last render.
    this.#host.requestUpdate();
  }

  /**
   * Focus also goes when the combobox is replaced or the element removed. By the microtask, the one has it
   * back and the other has closed, so neither counts as the user leaving.
   */
  #onBlur(): void {
    queueMicrotask(() => {
      if (!this.#focused) leave(this.#parts.store);
    });
  }

  #onInput(box: HTMLInputElement, event: InputEvent): void {
    if (isAutofilled(box)) this.#parts.autofill(box.value);
    else search(this.#parts.store, box.value, event.isComposing);
  }

  #onComposed(): void {
    if (this.#parts.store.facts.composing) search(this.#parts.store, this.#searchBox!.value);
  }

  async #onPaste(event: ClipboardEvent): Promise<void> {
    const { store } = this.#parts;
    const box = this.#searchBox;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!box || !store.state.multiple || !isList(text)) return;
    event.preventDefault();
    const rest = await paste(
      store,
      box.value.slice(0, box.selectionStart!) + text + box.value.slice(box.selectionEnd!),
    );
    if (rest.length) this.#parts.pasteLeft(rest.join(', '));
  }

  /** Left and Right are swapped where the tags run from right to left. Autofill sends events with no key. */
  #keyOf({ key = '' }: KeyboardEvent): string {
    return MIRRORED[key] && getComputedStyle(this.#host).direction === 'rtl' ? MIRRORED[key] : key;
  }

  /**
   * A focus trap that captures keys compares their first target with its stops, and the stop is the element and not
   * the combobox in it. So it is offered this Tab again from there, or it would let focus out and then put it back.
   */
  #offerTab(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const tab = new KeyboardEvent('keydown', {
      key: 'Tab',
      shiftKey: event.shiftKey,
      cancelable: true,
      composed: true,
    });
    const trapsOnly = (): void => tab.stopImmediatePropagation();
    this.#host.addEventListener('keydown', trapsOnly, true);
    if (!this.#host.dispatchEvent(tab)) event.preventDefault();
    this.#host.removeEventListener('keydown', trapsOnly, true);
  }

  /** A grid ends an edit at Enter, unless that has been prevented. Enter that leaves an open list open is not for it. */
  #isForGrid(key: string, wasOpen: boolean): boolean {
    const staysOpen = wasOpen && this.#parts.store.state.open;
    return key === 'Enter' && !staysOpen && !!this.#host.closest('[role=gridcell]');
  }

  #onKeydown(event: KeyboardEvent): void {
    const { store } = this.#parts;
    const { altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
    const press = {
      key: this.#keyOf(event),
      altKey,
      ctrlKey,
      metaKey,
      shiftKey,
      repeat,
      isComposing: isComposing(event),
    };
    const { open, activeTag, activeIndex } = store.state;
    const advances = this.#host.enterAdvances && press.key === 'Enter' && activeTag < 0 && !press.isComposing;

    const handled = (advances && !open) || handleKey(store, press, (this.#typeAhead ??= new TypeAhead()));
    this.#advancing = advances && handled;
    if (press.key === 'Tab') this.#offerTab(event);
    if (!handled) return;
    if (press.key === 'Enter' && activeIndex >= 0) this.selectText();
    if (!this.#isForGrid(press.key, open)) event.preventDefault();
    // Escape closes the list, and not also a dialog around it.
    if (press.key === 'Escape') event.stopPropagation();
    this.#parts.keyHandled();
    this.#host.requestUpdate();
  }
}
