import type { ReactiveControllerHost } from 'lit';
import { same } from '../../core/equality.js';
import { isPickable } from '../../core/option.js';
import { keyToText } from '../../headless/key/given-key.js';
import type { BoundKey, PickerState } from '../../headless/types.js';
import { internalsOf, type Internals } from './internals.js';
import type { Say } from '../language/messages.js';

/** The saved state of a picker with no key, which must differ from the key `""`. */
export const NO_KEY = '\0';

type Host = HTMLElement &
  ReactiveControllerHost & {
    name: string;
    disabled: boolean;
    required: boolean;
    strict: boolean;
    maxSelected?: number | null;
  };

interface FormParts {
  readonly say: Say;
  /** What the browser's message points at. */
  readonly control: HTMLElement | null;
  /** A wrapped select that is the form control in the element's place. */
  readonly holder?: HTMLSelectElement;
}

let requiredMessage: string | undefined;

/** The browser's own words, in its own language. A server and happy-dom have none, and an empty text would mean valid. */
const missingValueMessage = (): string =>
  (requiredMessage ??=
    Object.assign(globalThis.document?.createElement('select') ?? {}, { required: true }).validationMessage ||
    'Required');

function toFormValue(boundKey: BoundKey, name: string): FormData | string | null {
  if (!Array.isArray(boundKey)) return boundKey === null ? null : String(boundKey);
  const entries = new FormData();
  if (name) for (const key of boundKey) entries.append(name, String(key));
  return entries;
}

/** Keeps the form's value, the validity and the custom states in step with the picker, synchronously. */
export class FormController implements EventListenerObject {
  #internals: Internals;
  #host: Host;
  #parts: FormParts;
  #customMessage = '';
  /** Whether the user has changed the key or tried to submit, and so should be told that it is invalid. */
  #touched = false;
  #invalid = false;
  /** What the browser was last told, since telling it is slow. */
  #state?: PickerState;
  #entry?: unknown[];
  #anchor?: HTMLElement | null;
  #customStates: string[] = [];

  constructor(host: Host, parts: FormParts) {
    this.#host = host;
    this.#parts = parts;
    this.#internals = internalsOf(host);
    host.addEventListener('invalid', this, true);
  }

  get holder(): HTMLSelectElement | undefined {
    return this.#parts.holder;
  }

  get form(): HTMLFormElement | null {
    return (this.holder ?? this.#internals).form;
  }

  /** Never a wrapped select's, or test tools would find two controls for its label. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** Whose validity counts: a wrapped select's, unless only the element's own, such as `strict`, is at fault. */
  get judge(): Internals | HTMLSelectElement {
    const { holder } = this;
    return holder && !(this.#invalid && holder.validity.valid) ? holder : this.#internals;
  }

  get userInvalid(): boolean {
    return this.#touched && !this.judge.validity.valid && this.judge.willValidate;
  }

  /** An attempt to submit has found it invalid. */
  handleEvent(): void {
    this.setTouched(true);
  }

  setTouched(touched: boolean): void {
    this.#touched = touched;
    this.#refresh();
  }

  setCustomValidity(message: string): void {
    if (this.holder) this.holder.setCustomValidity(message);
    else this.#customMessage = message;
    this.#refresh();
  }

  /** Unlike an attempt to submit, this leaves the user untold. */
  checkValidity(): boolean {
    const touched = this.#touched;
    const valid = this.judge.checkValidity();
    this.setTouched(touched);
    return valid;
  }

  show(state: PickerState): void {
    const { boundKey } = state;
    const { name, disabled } = this.#host;
    const entry = [boundKey, name, disabled];
    if (!same(entry, this.#entry)) {
      this.#internals.setFormValue(toFormValue(boundKey, name), boundKey === null ? NO_KEY : keyToText(boundKey));
    }
    this.#state = state;
    this.#entry = entry;
    this.#validate(state);
    this.#setStates(state);
  }

  /** After a render, which may have replaced what the browser's message points at. */
  followControl(): void {
    if (this.#invalid && this.#anchor !== this.#parts.control) this.#validate(this.#state!);
  }

  #refresh(): void {
    if (this.#state) this.show(this.#state);
    this.#host.requestUpdate();
  }

  #validate({ multiple, selectedKeys, selectedOptions, unknownKeys }: PickerState): void {
    const { required, strict, maxSelected } = this.#host;
    const valueMissing = required && selectedKeys.every((key) => key === '');
    const badInput = strict && (unknownKeys.length > 0 || !selectedOptions.every(isPickable));
    const rangeOverflow = multiple && selectedKeys.length > (maxSelected ?? Infinity);
    const customError = !!this.#customMessage;
    let message = '';
    if (customError) message = this.#customMessage;
    else if (valueMissing) message = missingValueMessage();
    else if (badInput) message = this.#parts.say('notSelectable');
    else if (rangeOverflow) message = this.#parts.say('maxSelected', maxSelected!);

    if (!message && !this.#invalid) return;
    this.#invalid = !!message;
    this.#anchor = this.#parts.control;
    this.#internals.setValidity(
      { valueMissing, badInput, rangeOverflow, customError },
      message,
      this.#anchor ?? undefined,
    );
  }

  #setStates({ selectedKeys, unknownKeys, open, loading }: PickerState): void {
    const holds: Record<string, boolean> = {
      blank: selectedKeys.length === 0,
      open,
      loading,
      'unknown-key': unknownKeys.length > 0,
      'user-invalid': this.userInvalid,
    };
    for (const old of this.#customStates) if (!holds[old]) this.#internals.states.delete(old);
    this.#customStates = Object.keys(holds).filter((name) => holds[name]);
    for (const name of this.#customStates) this.#internals.states.add(name);
  }
}
