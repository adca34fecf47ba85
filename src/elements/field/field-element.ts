import { LitElement, type TemplateResult } from 'lit';
import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { windowOf } from '../options/documents.js';
import { OptionsElement } from '../options/options-element.js';
import { PROPERTY_CHANGED } from '../properties/accessors.js';
import type { Members } from '../properties/kinds.js';
import type { fieldProperties } from '../properties/tables.js';
import { fieldOf, type FieldController } from './field-controller.js';

/** The API of an element that is a form control. It has no state: each member asks the field that the element holds. */
export abstract class FieldElement<
  Events extends object = object,
  Bound extends BoundKey = BoundKey,
> extends OptionsElement<Events> {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** The key: an array with `multiple`, one number with flags, `null` for none. The attribute is the form's reset value. */
  get boundKey(): Bound {
    return this.#syncField().boundKey as Bound;
  }

  set boundKey(key: GivenKey) {
    fieldOf(this).setKey(key);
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
    return this.#syncField().selectedOptions;
  }

  get converter(): Converter | undefined {
    const { options, store } = this.#syncField();
    return store.config.manualSearch ? undefined : options.list.converter;
  }

  get error(): EnumError | null {
    return this.#syncField().error;
  }

  /** The form it belongs to. Set it to a form's id, as the attribute is. */
  get form(): HTMLFormElement | null {
    return this.#syncField().form.owner;
  }

  set form(id: string | null | undefined) {
    if (id === this.getAttribute('form')) return;
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return fieldOf(this).form.labels;
  }

  get validity(): ValidityState {
    return this.#syncField().form.validitySource.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#syncField().form.validitySource.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.#syncField().form.validitySource.willValidate;
  }

  checkValidity(): boolean {
    return this.#syncField().form.checkValidity();
  }

  reportValidity(): boolean {
    this.#renderIfFirst();
    return this.#syncField().form.validitySource.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#syncField().form.setCustomValidity(message);
  }

  override focus(options?: FocusOptions): void {
    this.#renderIfFirst();
    const { control } = fieldOf(this);
    if (control) control.focus(options);
    else super.focus(options);
  }

  reload(): void {
    this.#syncField().reload();
  }

  /** @internal */
  [PROPERTY_CHANGED](name: string): void {
    fieldOf(this).propertyChanged(name);
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    if (attribute === 'bound-key' || attribute === 'value') fieldOf(this).readDefaultKey();
    super.attributeChangedCallback(attribute, old, text);
    // The picker writes a `tabindex` after its first render, which is no reason for a second.
    if (attribute !== 'tabindex' || text === null) this.requestUpdate();
  }

  /** With `autofocus` it is drawn at once, for a dialog that is about to look for it. */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated || !(this.autofocus || fieldOf(this).select?.autofocus)) return;
    this.#renderIfFirst();
    // The browser passes over an element that was not yet defined when it came to it.
    const { activeElement, body } = this.ownerDocument;
    if (activeElement === body) this.focus({ preventScroll: windowOf(this).scrollY > 0 });
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    fieldOf(this).formAssociated(form);
  }

  /** @internal */
  formDisabledCallback(): void {
    fieldOf(this).requestSync();
  }

  /** @internal */
  formResetCallback(): void {
    fieldOf(this).formReset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    this.#syncField().formRestored(state, reason);
  }

  protected override render(): TemplateResult {
    return fieldOf(this).renderer.render();
  }

  /** Brings the field up to date, and returns it. */
  #syncField(): FieldController {
    const field = fieldOf(this);
    field.sync();
    return field;
  }

  /** Before the first render there is nothing to focus, or for the browser's message to point at. */
  #renderIfFirst(): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
  }
}

export interface FieldElement<Events, Bound> extends Members<typeof fieldProperties> {}
