import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { BoundKey } from '../../headless/types.js';
import { activeElementAround } from '../field/focus.js';
import { windowOf } from '../options/documents.js';
import { addKeyAsDetail, hideSelect, SelectPatches } from './patches.js';
import { simulateBlur } from './simulated-events.js';

export type WrapperHost = HTMLElement &
  ReactiveControllerHost & { readonly boundKey: BoundKey; name: string; multiple: boolean; disabled: boolean };

interface SelectListeners {
  /** A script has set the select's key, or has announced it with an event. */
  onAssign(): void;
  /** A script has set an option's `selected`. */
  onAssignOption(): void;
  /** The select may hold another key for some other reason. */
  onChange(): void;
}

const PARSER_WAIT_MS = 20;

/** Whether the parser may yet add to an element, since nothing has come after it. */
export function isBeingParsed(element: Element): boolean {
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  return !node && element.isConnected && element.ownerDocument.readyState === 'loading';
}

/** What is wrong with the way that a picker and its selects are written, if anything. */
function markupErrorOf({ multiple, disabled }: WrapperHost, selects: HTMLSelectElement[]): string | undefined {
  const select = selects[0]!;
  if (selects.length > 1) {
    return `has ${selects.length} selects, and stands for the first only. Wrap each in a picker of its own.`;
  }
  if (multiple && !select.multiple) {
    return 'has "multiple", but its select does not, and so holds one key. Put "multiple" on the select.';
  }
  if (!disabled || select.disabled) return undefined;
  return 'has "disabled", but its select does not, and so is still checked and sent. Put "disabled" on the select.';
}

/** Takes in the `<select>` among a picker's children, hears what others do to it, and lets it go again. */
export class SelectWrapper implements ReactiveController {
  select?: HTMLSelectElement;

  #host: WrapperHost;
  #listeners: SelectListeners;
  /** Undoes the patches and removes the listeners. */
  #undo: (() => void)[] = [];
  #patches?: SelectPatches;
  #loggedError?: string;
  #isPassingFocus = false;
  #wantsAutofocus = false;
  #resetEvent?: Event;
  #parserTimer?: ReturnType<typeof setTimeout>;

  constructor(host: WrapperHost, listeners: SelectListeners) {
    this.#host = host;
    this.#listeners = listeners;
    host.addController(this);
  }

  /** Wraps the first of these, and returns it. One that is still being parsed is wrapped later. */
  wrap(selects: HTMLSelectElement[], childrenAreNew: boolean): HTMLSelectElement | undefined {
    const [first] = selects;
    if (first !== this.select) {
      this.#release();
      this.select = first && !isBeingParsed(first) ? first : undefined;
      this.#wantsAutofocus = !!this.select?.autofocus;
      // No event tells of the parser moving on.
      clearTimeout(this.#parserTimer);
      if (first && !this.select) this.#parserTimer = setTimeout(this.#listeners.onChange, PARSER_WAIT_MS);
    }
    const { select } = this;
    if (!select || !this.#host.isConnected) return select;
    const isNew = !this.#undo.length;
    if (isNew) this.#take(select);
    if (isNew || childrenAreNew) this.#patches!.patchOptions();
    hideSelect(select, this.#host);
    const error = markupErrorOf(this.#host, selects);
    if (error && error !== this.#loggedError) console.error(`<${this.#host.localName}> ${error}`, this.#host);
    this.#loggedError = error;
    return select;
  }

  /** Whether the select's form has been reset since this was last asked. The event comes first, and may be cancelled. */
  takeReset(): boolean {
    const event = this.#resetEvent;
    if (!event || event.eventPhase !== event.NONE) return false;
    this.#resetEvent = undefined;
    return !event.defaultPrevented;
  }

  hostUpdated(): void {
    // The select had focus before the script came, or was not laid out when the browser looked for `autofocus`.
    const { activeElement, body } = this.#host.ownerDocument;
    const missedAutofocus = this.#wantsAutofocus && activeElement === body;
    this.#wantsAutofocus = false;
    if (missedAutofocus || this.select?.matches(':focus')) this.#passFocus();
  }

  hostDisconnected(): void {
    this.#release();
  }

  #take(select: HTMLSelectElement): void {
    const host = this.#host;
    const { onAssign, onAssignOption, onChange } = this.#listeners;
    const patches = new SelectPatches(select, onAssign, onAssignOption);
    this.#patches = patches;
    this.#undo.push(() => patches.undo());
    this.#listen(select, ['focus'], () => host.contains(select) && this.#passFocus());
    this.#listen(host, ['blur', 'focusout'], (event) => this.#onFocusOut(event as FocusEvent));
    this.#listen(host, ['input', 'change'], (event) => {
      if (event.target !== select) return;
      onAssign();
      addKeyAsDetail(event, host.boundKey);
    });
    // After these two the select may hold another key, which it is given without an event of its own.
    this.#listen(windowOf(host), ['pageshow'], () => setTimeout(onChange));
    this.#listen(host.getRootNode(), ['reset'], (event) => {
      if (event.target === select.form) this.#resetEvent = event;
      setTimeout(onChange);
    });
  }

  #release(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  #listen(target: EventTarget, types: string[], listener: (event: Event) => unknown): void {
    for (const type of types) {
      target.addEventListener(type, listener, true);
      this.#undo.push(() => target.removeEventListener(type, listener, true));
    }
  }

  #passFocus(): void {
    this.#isPassingFocus = true;
    this.#host.focus();
    this.#isPassingFocus = false;
  }

  #onFocusOut(event: FocusEvent): void {
    const { type, target, relatedTarget } = event;
    const host = this.#host;
    // Focus on its way from the select to the combobox is not the user leaving.
    if (this.#isPassingFocus && target === this.select) event.stopPropagation();
    if (this.#isPassingFocus || type !== 'focusout' || target === this.select || relatedTarget === this.select) return;
    // By the microtask, a combobox that was only being replaced has focus back.
    queueMicrotask(() => {
      const hasLeft = !host.contains(activeElementAround(host)) || !host.ownerDocument.hasFocus();
      if (hasLeft && this.select) simulateBlur(this.select, relatedTarget);
    });
  }
}
