import type { PickerState } from '../../headless/types.js';
import { keyToText } from '../attribute-text.js';
import type { EnumPickerElement } from '../picker-element.js';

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

  #host: EnumPickerElement;

  constructor(host: EnumPickerElement) {
    this.#host = host;
    this.internals = host.attachInternals();
  }

  get userInvalid(): boolean {
    return this.touched && this.internals.willValidate && !this.internals.validity.valid;
  }

  sync({ boundKey, selectedKeys, selectedOptions, unknownKeys, open, loading }: PickerState): void {
    const { internals } = this;
    const { name, required, strict, say, control } = this.#host;

    let value: FormData | string | null = boundKey === null ? null : String(boundKey);
    if (Array.isArray(boundKey)) {
      value = new FormData();
      if (name) for (const key of boundKey) value.append(name, String(key));
    }
    internals.setFormValue(value, boundKey === null ? NO_KEY : keyToText(boundKey));

    const valueMissing = required && selectedKeys.every((key) => key === '');
    const badInput =
      strict && (unknownKeys.length > 0 || selectedOptions.some((option) => option.disabled || option.hidden));
    const message = this.customMessage || (valueMissing ? missingValueMessage() : badInput ? say('notSelectable') : '');
    internals.setValidity({ valueMissing, badInput, customError: !!this.customMessage }, message, control ?? undefined);

    const states = {
      blank: !selectedKeys.length,
      open,
      loading,
      'unknown-key': unknownKeys.length,
      'user-invalid': this.userInvalid,
    };
    for (const [state, on] of Object.entries(states)) internals.states[on ? 'add' : 'delete'](state);
  }
}
