import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { handleKey, isComposing } from '../../../headless/keyboard/keyboard.js';
import { TypeAhead } from '../../../headless/keyboard/type-ahead.js';
import type { Store } from '../../../headless/state/store.js';
import { focusNextField, isComboboxFocused } from '../../field/focus.js';
import { windowOf } from '../../options/documents.js';
import { patchTabForFocusTrap } from './focus-trap-patch.js';

type Host = HTMLElement & ReactiveControllerHost & { enterAdvances: boolean };

interface KeyboardParts {
  readonly store: Store;
  readonly control: HTMLElement | null;
  /** `handleKey` returns whether an Escape or a Tab was for what is in the popup. */
  readonly extras?: { handleKey(event: KeyboardEvent): boolean };
  /** The headless picker has used a key. `pickedRow` is true for Enter on a row, or on one that is awaited. */
  keyHandled(pickedRow: boolean): void;
  /** Enter was pressed in an open list with no active row. Returns whether that loaded the options again. */
  retryIfFailed(): boolean;
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Passes the keys that are pressed on the combobox to the headless picker. */
export class KeyboardController implements ReactiveController, EventListenerObject {
  #host: Host;
  #parts: KeyboardParts;
  #typeAhead = new TypeAhead();
  /** Enter is to move to the next field, once any pick that it has begun is done. */
  #isAdvancing = false;
  /** Set while the picker has focus. */
  #window?: Window;

  constructor(host: Host, parts: KeyboardParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ['keydown', 'focusin', 'focusout']) this.#host.shadowRoot!.addEventListener(type, this);
  }

  hostDisconnected(): void {
    this.#listenToWindow(undefined);
  }

  hostUpdated(): void {
    const { state, facts } = this.#parts.store;
    const { open, loading } = state;
    if (!this.#isAdvancing || (open && loading) || facts.heldPick) return;
    this.#isAdvancing = false;
    if (!open && isComboboxFocused(this.#host)) focusNextField(this.#host);
  }

  handleEvent(event: Event): void {
    if (event.currentTarget === this.#window) this.#onWindowKeydown(event as KeyboardEvent);
    else if (event.type !== 'keydown')
      this.#listenToWindow(event.type === 'focusin' ? windowOf(this.#host) : undefined);
    else if (event.target === this.#parts.control) this.#onKeydown(event as KeyboardEvent);
  }

  #listenToWindow(target: Window | undefined): void {
    this.#window?.removeEventListener('keydown', this, true);
    this.#window = target;
    target?.addEventListener('keydown', this, true);
  }

  /** Dialogs capture Escape and Tab on the document. An open list has to get them first, so it listens on the window. */
  #onWindowKeydown(event: KeyboardEvent): void {
    const { store, extras } = this.#parts;
    const key = this.#keyOf(event);
    if ((key !== 'Escape' && key !== 'Tab') || extras?.handleKey(event)) return;
    if (!isComboboxFocused(this.#host)) return;
    if (store.state.open) this.#onKeydown(event);
    if (key !== 'Tab') return;
    const [target] = event.composedPath();
    const undo = patchTabForFocusTrap(event, this.#host, this.#parts.control!);
    target!.addEventListener('keydown', undo, { once: true });
    // For a Tab that is stopped on its way down.
    setTimeout(undo);
  }

  #onKeydown(event: KeyboardEvent): void {
    const { store } = this.#parts;
    const { altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
    const key = this.#keyOf(event);
    const press = { key, altKey, ctrlKey, metaKey, shiftKey, repeat, isComposing: isComposing(event) };
    const { open, activeTag, activeIndex } = store.state;
    const advances = this.#host.enterAdvances && key === 'Enter' && activeTag < 0 && !press.isComposing;

    const retries = key === 'Enter' && open && activeIndex < 0 && !press.isComposing && this.#parts.retryIfFailed();
    const handled = retries || (advances && !open) || handleKey(store, press, this.#typeAhead);
    const { heldPick } = store.facts;
    if (advances || !heldPick) this.#isAdvancing = advances && handled && !retries;
    if (!handled) return;
    if (!this.#endsGridEdit(key, open)) event.preventDefault();
    // Escape closes the list, and not also a dialog around it.
    if (key === 'Escape') event.stopPropagation();
    this.#parts.keyHandled(key === 'Enter' && (activeIndex >= 0 || !!heldPick));
    this.#host.requestUpdate();
  }

  /** Left and Right are swapped where the tags run from right to left. Autofill sends events with no key. */
  #keyOf({ key = '', code }: KeyboardEvent): string {
    // WebKit on Linux has no name for Shift+Tab.
    if (key === 'Unidentified') return code;
    return MIRRORED[key] && getComputedStyle(this.#host).direction === 'rtl' ? MIRRORED[key] : key;
  }

  /** A grid ends an edit at an Enter that is not prevented. It gets each one, unless the list stays open. */
  #endsGridEdit(key: string, wasOpen: boolean): boolean {
    const staysOpen = wasOpen && this.#parts.store.state.open;
    return key === 'Enter' && !staysOpen && !!this.#host.closest('[role=gridcell]');
  }
}
