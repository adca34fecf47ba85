import { LitElement } from 'lit';
import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import { copyOf } from '../../headless/key/given-key.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { fieldOf, type FieldController } from './field-controller.js';
import type { fieldProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';
import type { Listen, LoadsOptions } from '../options/options-element.js';

/** The API of an element that is a form control. It has no state: each member asks the field that the element holds. */
export abstract class FieldElement<
  Events extends object = object,
  Bound extends BoundKey = BoundKey,
> extends LitElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  declare addEventListener: Listen<this, Events>;
  declare removeEventListener: Listen<this, Events>;

  get #field(): FieldController {
    return fieldOf(this);
  }

  /** The key: an array with `multiple`, one number with flags, `null` for none. The attribute is the form's reset value. */
  get boundKey(): Bound {
    return copyOf(this.#field.boundKey) as Bound;
  }

  set boundKey(key: GivenKey) {
    this.#field.setKey(key);
  }

  /** The same as `boundKey`, for `v-model` and form libraries. */
  get value(): Bound {
    return this.boundKey;
  }

  set value(key: GivenKey) {
    this.boundKey = key;
  }

  /** The option of the bound key, if the list has it; with several keys, the first. */
  get selectedOption(): EnumOption | null {
    return this.selectedOptions[0] ?? null;
  }

  /** The options of the bound keys that the list has. */
  get selectedOptions(): readonly EnumOption[] {
    return this.#field.state.selectedOptions;
  }

  /** The converter for the list, in the element's locale. None before it has loaded, or with a loader. */
  get converter(): Converter | undefined {
    this.#field.readWhole();
    return this.#field.source.list.converter;
  }

  /** What is wrong at present, if anything. */
  get error(): EnumError | null {
    return this.#field.error;
  }

  /** The form it belongs to. Set it to a form's id, as the attribute is. */
  get form(): HTMLFormElement | null {
    return this.#field.form.form;
  }

  set form(id: string | null | undefined) {
    if (id === this.getAttribute('form')) return;
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return this.#field.form.labels;
  }

  get validity(): ValidityState {
    return this.#field.form.judge.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#field.form.judge.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.#field.form.judge.willValidate;
  }

  checkValidity(): boolean {
    return this.#field.form.checkValidity();
  }

  reportValidity(): boolean {
    this.#renderNow();
    return this.#field.form.judge.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#field.form.setCustomValidity(message);
  }

  override focus(options?: FocusOptions): void {
    this.#renderNow();
    const { control } = this.#field;
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** Reads or loads the options again. */
  reload(): void {
    this.#field.reload();
  }

  /** With `autofocus` it is drawn at once, for a dialog that is about to look for it. */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated || !(this.autofocus || this.#field.select?.autofocus)) return;
    this.#renderNow();
    // The browser passes over an element that was not yet defined when it came to it.
    if (document.activeElement === document.body) this.focus({ preventScroll: window.scrollY > 0 });
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#field.formAssociated(form);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#field.invalidate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#field.formReset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    this.#field.formRestored(state, reason);
  }

  #renderNow(): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
  }
}

export interface FieldElement<Events, Bound> extends Members<typeof fieldProperties>, LoadsOptions {}
