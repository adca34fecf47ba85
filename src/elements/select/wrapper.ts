import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { BoundKey } from '../../headless/types.js';
import { focusedIn } from '../field/focus.js';
import { disguise, mark, type DisguiseParts } from './patches.js';

type Host = HTMLElement &
  ReactiveControllerHost & { readonly boundKey: BoundKey; multiple: boolean; disabled: boolean };

const SELECT_EVENTS = ['input', 'change', 'blur', 'focusout'];
/** After these the select may hold another key, though nothing happens to it that could be heard. */
const PAGE_EVENTS = ['reset', 'pageshow'];

const PARSER_WAIT_MS = 20;

/** Whether the parser may yet add to an element, since nothing has come after it. */
function isBeingParsed(element: Element): boolean {
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  return !node && element.isConnected && document.readyState === 'loading';
}

/** Takes in the `<select>` among a picker's children, hears what others do to it, and lets it go again. */
export class SelectWrapper implements ReactiveController, EventListenerObject {
  select?: HTMLSelectElement;

  #host: Host;
  #parts: DisguiseParts;
  #undo?: () => void;
  #root?: Node;
  #complaint?: string;
  #passingFocus = false;
  #wantsFocus = false;
  #reset?: Event;
  #parserWait?: ReturnType<typeof setTimeout>;

  constructor(host: Host, parts: DisguiseParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** Wraps the first of these. */
  wrap(selects: HTMLSelectElement[]): HTMLSelectElement | undefined {
    const [first] = selects;
    if (first !== this.select) {
      this.#release();
      this.select = first && !isBeingParsed(first) ? first : undefined;
      this.#wantsFocus = !!this.select?.autofocus;
      // Nothing tells of the parser moving on.
      if (first && !this.select && !this.#parserWait)
        this.#parserWait = setTimeout(() => this.#lookAgain(), PARSER_WAIT_MS);
    }
    const { select } = this;
    if (!select || !this.#host.isConnected) return select;
    if (!this.#undo) this.#take(select);
    mark(select, this.#host);
    this.#complain(select, selects.length);
    return select;
  }

  /** Whether the select's form has been reset since this was last asked. The event comes first, and may be cancelled. */
  takeReset(): boolean {
    const event = this.#reset;
    if (!event || event.eventPhase) return false;
    this.#reset = undefined;
    return !event.defaultPrevented;
  }

  hostUpdated(): void {
    // It had focus before the script came, or was not laid out when the browser looked for `autofocus`.
    const wasPassedOver = this.#wantsFocus && document.activeElement === document.body;
    this.#wantsFocus = false;
    if (wasPassedOver || this.select?.matches(':focus')) this.#passFocus();
  }

  hostDisconnected(): void {
    this.#release();
  }

  handleEvent(event: Event): void {
    const { type, target } = event;
    if (type === 'reset' && target === this.select?.form) this.#reset = event;
    if (PAGE_EVENTS.includes(type)) setTimeout(this.#parts.onChange);
    else if (type === 'input' || type === 'change') {
      if (target === this.select) this.#onChange(event);
    } else if (this.#passingFocus) {
      // Focus on its way to the combobox is not the user leaving.
      if (target === this.select) event.stopPropagation();
    } else if (type === 'focusout' && target === this.#host) this.#onLeave(event as FocusEvent);
  }

  #lookAgain(): void {
    this.#parserWait = undefined;
    this.#parts.onChange();
  }

  #onChange(event: Event): void {
    this.#parts.onChange();
    if ((event as CustomEvent).detail == null) {
      Object.defineProperty(event, 'detail', { value: this.#host.boundKey, configurable: true });
    }
  }

  /** Validators wait for these. */
  #onLeave({ relatedTarget }: FocusEvent): void {
    if (relatedTarget === this.select) return;
    // By then, a combobox that was only being replaced has focus back.
    queueMicrotask(() => {
      if (focusedIn(this.#host) && document.hasFocus()) return;
      this.select?.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
      this.select?.dispatchEvent(new FocusEvent('focusout', { relatedTarget, bubbles: true, composed: true }));
    });
  }

  #passFocus(): void {
    this.#passingFocus = true;
    this.#parts.focus();
    this.#passingFocus = false;
  }

  #take(select: HTMLSelectElement): void {
    this.#undo = disguise(select, { onChange: this.#parts.onChange, focus: () => this.#passFocus() });
    this.#root = this.#host.getRootNode();
    this.#listen('addEventListener');
  }

  #release(): void {
    if (!this.#undo) return;
    this.#undo();
    this.#undo = undefined;
    this.#listen('removeEventListener');
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of SELECT_EVENTS) this.#host[method](type, this, true);
    this.#root![method]('reset', this, true);
    window[method]('pageshow', this, true);
  }

  #complain(select: HTMLSelectElement, count: number): void {
    let complaint;
    if (count > 1) complaint = `has ${count} selects, and stands for the first only. Wrap each in a picker of its own.`;
    else if (this.#host.multiple && !select.multiple) {
      complaint = 'has "multiple", but its select does not, and so holds one key. Put "multiple" on the select.';
    }
    if (!complaint && this.#host.disabled && !select.disabled) {
      complaint =
        'has "disabled", but its select does not, and so is still checked and sent. Put "disabled" on the select.';
    }
    if (complaint && complaint !== this.#complaint) console.error(`<${this.#host.localName}> ${complaint}`, this.#host);
    this.#complaint = complaint;
  }
}
