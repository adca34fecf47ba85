import type { ReactiveControllerHost } from 'lit';
import { same } from '../../core/equality.js';
import { isPickable } from '../../core/option.js';
import { asArray } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';
import type { BoundKey } from '../../headless/types.js';
import type { FormatMessage } from '../language/messages.js';
import { internalsOf, type Internals } from './internals.js';
import { toSavedState } from './saved-state.js';

type Host = HTMLElement &
  ReactiveControllerHost & {
    name: string;
    disabled: boolean;
    required: boolean;
    strict: boolean;
    submitBlank: boolean;
    maxSelected?: number | null;
  };

interface FormParts {
  readonly store: Store;
  readonly message: FormatMessage;
  /** What the browser's validation message points at. */
  readonly control: HTMLElement | null;
  readonly select?: HTMLSelectElement;
  /** A wrapped select that the form submits in the element's place. */
  readonly submittingSelect?: HTMLSelectElement;
}

/** The browser's own words, in its own language. A server and happy-dom have none, and an empty text would mean valid. */
const missingValueMessage = (host: Element): string =>
  Object.assign(host.ownerDocument?.createElement('select') ?? {}, { required: true }).validationMessage || 'Required';

function toFormValue(boundKey: BoundKey, name: string): FormData | string | null {
  if (!Array.isArray(boundKey)) return boundKey === null ? null : String(boundKey);
  const entries = new FormData();
  if (name) for (const key of boundKey) entries.append(name, String(key));
  return entries;
}

/** Gives the browser the field's form value, its validity and its custom states. */
export class FormController {
  #internals: Internals;
  #host: Host;
  #parts: FormParts;
  #customMessage = '';
  /** Whether the user has changed the key or tried to submit, and so should be shown that it is invalid. */
  #touched = false;
  /** What the form value was last made from. Making it anew at each arrow key would be slow with many keys. */
  #valueInputs?: unknown[];

  constructor(host: Host, parts: FormParts) {
    this.#host = host;
    this.#parts = parts;
    this.#internals = internalsOf(host);
    // While capturing, so that a wrapped select's is heard too.
    host.addEventListener('invalid', () => this.setTouched(true), true);
  }

  /** The form that the field belongs to. */
  get owner(): HTMLFormElement | null {
    return (this.#parts.submittingSelect ?? this.#internals).form;
  }

  /** Never a wrapped select's, or test tools would find two controls for its label. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** Whose validity counts: a wrapped select's, unless only a rule of the element's own, such as `strict`, is broken. */
  get validitySource(): Internals | HTMLSelectElement {
    const select = this.#parts.submittingSelect;
    return select && (!select.validity.valid || this.#internals.validity.valid) ? select : this.#internals;
  }

  get userInvalid(): boolean {
    return this.#touched && !this.validitySource.validity.valid && this.validitySource.willValidate;
  }

  setTouched(touched: boolean): void {
    this.#touched = touched;
    this.#updateStates();
    this.#host.requestUpdate();
  }

  setCustomValidity(message: string): void {
    const select = this.#parts.submittingSelect;
    if (select) select.setCustomValidity(message);
    else this.#customMessage = message;
    this.update();
    this.#host.requestUpdate();
  }

  /** Checks validity without showing the error, which only a submit does. */
  checkValidity(): boolean {
    const touched = this.#touched;
    const valid = this.validitySource.checkValidity();
    this.setTouched(touched);
    return valid;
  }

  /** Call it whenever the state or a property has changed. */
  update(): void {
    const { store, select } = this.#parts;
    const { boundKey, selectedLabels } = store.state;
    const { name, disabled } = this.#host;
    const sendsBlank = this.#host.submitBlank && !select && asArray(boundKey).length === 0;
    const inputs = [boundKey, selectedLabels, name, disabled, sendsBlank];
    if (!same(inputs, this.#valueInputs)) {
      this.#internals.setFormValue(sendsBlank ? '' : toFormValue(boundKey, name), toSavedState(store));
    }
    this.#valueInputs = inputs;
    this.#updateValidity();
    this.#updateStates();
  }

  /** Switches a custom state, for `:state()`. */
  setState(name: string, isOn: boolean): void {
    if (isOn) this.#internals.states.add(name);
    else this.#internals.states.delete(name);
  }

  /** Call it after a render, which may have replaced the control that the browser's message points at. */
  updateAnchor(): void {
    if (!this.#internals.validity.valid) this.#updateValidity();
  }

  #updateValidity(): void {
    const { multiple, selectedKeys, selectedOptions, unknownKeys } = this.#parts.store.state;
    const { required, strict, maxSelected } = this.#host;
    const valueMissing = required && selectedKeys.every((key) => key === '');
    const badInput = strict && (unknownKeys.length > 0 || !selectedOptions.every(isPickable));
    const rangeOverflow = multiple && selectedKeys.length > (maxSelected ?? Infinity);
    const customError = !!this.#customMessage;
    let message = '';
    if (customError) message = this.#customMessage;
    else if (valueMissing) message = missingValueMessage(this.#host);
    else if (badInput) message = this.#parts.message('notSelectable');
    else if (rangeOverflow) message = this.#parts.message('maxSelected', maxSelected!);
    if (!message && this.#internals.validity.valid) return;
    const anchor = (message && this.#parts.control) || undefined;
    this.#internals.setValidity({ valueMissing, badInput, rangeOverflow, customError }, message, anchor);
  }

  #updateStates(): void {
    const { selectedKeys, unknownKeys, open, loading } = this.#parts.store.state;
    const states = {
      blank: selectedKeys.length === 0,
      open,
      loading,
      'unknown-key': unknownKeys.length > 0,
      'user-invalid': this.userInvalid,
    };
    for (const [name, isOn] of Object.entries(states)) this.setState(name, isOn);
  }
}
