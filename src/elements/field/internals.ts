/** What a field uses of `ElementInternals`. */
export type Internals = Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
> & {
  readonly states: Pick<Set<string>, 'add' | 'delete'>;
  setFormValue(value: FormData | string | null, state?: string | null): void;
  setValidity(flags: ValidityStateFlags, message: string, anchor?: HTMLElement): void;
};

/** The element's own, except in the DOMs of unit tests (jsdom, happy-dom), which have no form-associated elements. */
export function internalsOf(host: HTMLElement): Internals {
  const internals = host.attachInternals?.() as Partial<ElementInternals> | undefined;
  return internals?.setFormValue ? (internals as ElementInternals) : new SimulatedInternals(host);
}

/** Marks the hidden inputs through which a simulated field is sent. */
const SIMULATED = 'data-enum-entry';

/** Stands in for `ElementInternals`: it sends the value through hidden inputs, and keeps the validity itself. */
class SimulatedInternals implements Internals {
  readonly states = new Set<string>();
  validity = { valid: true } as ValidityState;
  validationMessage = '';
  reportValidity = this.checkValidity;

  #host: HTMLElement & { formResetCallback?(): void };
  #onReset = (): void => this.#host.formResetCallback?.();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    return id ? (this.#host.ownerDocument.getElementById(id) as HTMLFormElement | null) : this.#host.closest('form');
  }

  get labels(): NodeList {
    const host = this.#host;
    const all = [...(host.getRootNode() as Document).querySelectorAll('label')];
    return all.filter((label) => (label.htmlFor ? label.htmlFor === host.id : label.contains(host))) as never;
  }

  get willValidate(): boolean {
    return !this.#host.matches('[disabled], [readonly]');
  }

  checkValidity(): boolean {
    const valid = this.validity.valid || !this.willValidate;
    if (!valid) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return valid;
  }

  setValidity(flags: ValidityStateFlags, message: string): void {
    this.validity = { ...flags, valid: !message } as ValidityState;
    this.validationMessage = message;
  }

  setFormValue(value: FormData | string | null): void {
    const host = this.#host;
    const name = host.getAttribute('name');
    for (const old of host.querySelectorAll(`[${SIMULATED}]`)) old.remove();
    this.form?.addEventListener('reset', this.#onReset);
    if (!name || value === null || host.hasAttribute('disabled')) return;
    for (const text of typeof value === 'string' ? [value] : value.getAll(name)) {
      const input = Object.assign(host.ownerDocument.createElement('input'), { type: 'hidden', name, value: text });
      input.toggleAttribute(SIMULATED);
      host.append(input);
    }
  }
}
