import type { BoundKey, PickerState } from '../../headless/types.js';
import { keyToText } from '../attribute-text.js';
import type { FieldElement } from '../field-element.js';

/** The saved state of a picker with no key, which must differ from the key `""`. */
export const NO_KEY = '\0';

let requiredMessage: string | undefined;

/** The browser's own words, in its own language. */
const missingValueMessage = (): string =>
  (requiredMessage ??= Object.assign(document.createElement('select'), { required: true }).validationMessage);

/** Keeps the form's value, the validity and the custom states in step with the picker, synchronously. */
export class FormController {
  readonly internals: ElementInternals;
  customMessage = '';
  /** Whether the user has changed the key or tried to submit, and so should be told that it is invalid. */
  touched = false;
  invalid = false;

  #host: FieldElement;
  /** What the browser was last told, since telling it is slow. */
  #state?: PickerState;
  #name?: string;
  #customStates: string[] = [];

  constructor(host: FieldElement) {
    this.#host = host;
    this.internals = host.attachInternals();
  }

  get userInvalid(): boolean {
    return this.touched && this.invalid && this.internals.willValidate;
  }

  touch(touched: boolean): void {
    this.touched = touched;
    if (this.#state) this.sync(this.#state);
    this.#host.requestUpdate();
  }

  sync(state: PickerState): void {
    const { boundKey, selectedKeys, selectedOptions, unknownKeys, open, loading } = state;
    const host = this.#host;
    const { name, required, strict } = host;
    if (boundKey !== this.#state?.boundKey || name !== this.#name) this.#submit(boundKey, name);
    this.#state = state;

    const valueMissing = required && selectedKeys.every((key) => key === '');
    const badInput =
      strict && (unknownKeys.length > 0 || selectedOptions.some((option) => option.disabled || option.hidden));
    const message =
      this.customMessage || (valueMissing ? missingValueMessage() : badInput ? host.say('notSelectable') : '');
    if (message || this.invalid) {
      this.internals.setValidity(
        { valueMissing, badInput, customError: !!this.customMessage },
        message,
        host.control ?? undefined,
      );
    }
    this.invalid = !!message;

    const states = [
      !selectedKeys.length && 'blank',
      open && 'open',
      loading && 'loading',
      unknownKeys.length && 'unknown-key',
      this.userInvalid && 'user-invalid',
    ].filter(Boolean) as string[];
    for (const old of this.#customStates) if (!states.includes(old)) this.internals.states.delete(old);
    for (const current of states) this.internals.states.add(current);
    this.#customStates = states;
  }

  #submit(boundKey: BoundKey, name: string): void {
    this.#name = name;
    let value: FormData | string | null = boundKey === null ? null : String(boundKey);
    if (Array.isArray(boundKey)) {
      value = new FormData();
      if (name) for (const key of boundKey) value.append(name, String(key));
    }
    this.internals.setFormValue(value, boundKey === null ? NO_KEY : keyToText(boundKey));
  }
}
