import { LitElement } from 'lit';
import { FormController } from './controllers/form.js';
import type { Say } from './messages.js';
import { OptionsElement } from './options-element.js';

/** What the picker has in common with a native form control. */
export abstract class FieldElement<Events extends object = object> extends OptionsElement<Events> {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static {
    this.define({
      name: 'text',
      form: 'text',
      autocomplete: 'text',
      required: 'flag',
      disabled: 'flag',
      readonly: 'flag',
      strict: 'flag',
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby', 'aria-describedby'];
  }

  /** The name of the form entry. */
  declare name: string;
  /** The autofill hint, as on native controls. */
  declare autocomplete: string;
  /** The form is invalid without a key. */
  declare required: boolean;
  /** Inert, and not submitted. */
  declare disabled: boolean;
  /** Focusable and submitted, but the user cannot change it. */
  declare readonly: boolean;
  /** Once the list has loaded, a key that is not selectable is invalid. It is still kept. */
  declare strict: boolean;

  /** @internal */
  readonly formControl = new FormController(this as FieldElement);
  /** @internal */
  abstract readonly say: Say;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.formControl.touch(true));
  }

  /** The form it belongs to. Set it to a form's id, as the attribute is. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  set form(id: string | null | undefined) {
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return this.formControl.internals.labels;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#internals.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  checkValidity(): boolean {
    const { touched } = this.formControl;
    const valid = this.#internals.checkValidity();
    this.formControl.touch(touched);
    return valid;
  }

  reportValidity(): boolean {
    this.#renderNow();
    return this.#internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.formControl.customMessage = message;
    this.invalidate();
  }

  override focus(options?: FocusOptions): void {
    this.#renderNow();
    super.focus(options);
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(attribute, old, text);
    this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    if (!form || this.isConnected) return;
    this.live = true;
    this.sync();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.invalidate();
  }

  /** @internal */
  get control(): HTMLElement | null {
    return this.renderRoot?.querySelector('[role=combobox]');
  }

  get #internals(): ElementInternals {
    this.sync();
    return this.formControl.internals;
  }

  #renderNow(): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
  }
}
