import { LitElement, type TemplateResult } from 'lit';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { EnumOption } from '../core/types.js';
import { copyOf } from '../headless/given-key.js';
import type { BoundKey, GivenKey, PickerConfig } from '../headless/types.js';
import { Combobox } from './controllers/combobox.js';
import { FieldController } from './controllers/field.js';
import { LABELLING_ATTRIBUTES } from './controllers/labelling.js';
import { ListEvents } from './controllers/list-events.js';
import { isOn, PropertyController } from './controllers/properties.js';
import type { List } from './controllers/source.js';
import { TabStop } from './controllers/tab-stop.js';
import { pickerProperties } from './properties.js';
import { attributesOf, type Members } from './property-kinds.js';
import { SelectLink } from './select/link.js';
import type { Listen, LoadsOptions, OptionsEventMap } from './types.js';
import { controlStyles } from './views/control-styles.js';
import { listStyles } from './views/list-styles.js';

export interface EnumPickerEventMap<Bound = BoundKey> extends Omit<OptionsEventMap, 'input' | 'change' | 'toggle'> {
  /** The user changed the key. `detail` is the key. Bubbles. */
  input: CustomEvent<Bound>;
  /** Follows `input`, with the same `detail`. Bubbles. */
  change: CustomEvent<Bound>;
  /** The list opened or closed. */
  toggle: ToggleEvent;
}

/**
 * A select that is bound to a key.
 *
 * @tagname enum-picker
 * @csspart label - The text of `label`.
 * @csspart control - The box.
 * @csspart input - The combobox in it: the label, or the search box.
 * @csspart tag - One of several keys.
 * @csspart clear - The clear button.
 * @csspart arrow - The arrow, which is a spinner while loading.
 * @csspart popup - The popover around the list.
 * @csspart listbox - The scrolling list.
 * @csspart group - A group's heading.
 * @csspart option - A row.
 * @csspart description - A row's description.
 * @csspart message - "No matches", "Loading…" or an error.
 * @csspart action - Select all, Select none and Retry.
 * @csspart active - Also on the row or tag that the keyboard is on.
 * @csspart selected - Also on a picked row.
 * @csspart error - Also on a message that is an error.
 * @cssprop --enum-picker-accent - The focus ring, the active row and the tick.
 * @cssprop --enum-picker-background - Behind the box and the list.
 * @cssprop --enum-picker-border - The border's colour.
 * @cssprop --enum-picker-color - The text.
 * @cssprop --enum-picker-error - Errors, and the border of an invalid picker.
 * @cssprop --enum-picker-height - The least height of the box and of a row.
 * @cssprop --enum-picker-list-height - The greatest height of the list.
 * @cssprop --enum-picker-muted - Placeholders, descriptions and headings.
 * @cssprop --enum-picker-radius - The corners.
 * @cssprop --enum-picker-required-background - Behind the box of a required picker.
 * @cssstate blank - Nothing is picked.
 * @cssstate open - The list is showing.
 * @cssstate loading - Options or labels are on their way.
 * @cssstate unknown-key - The loaded list lacks a bound key.
 * @cssstate user-invalid - Invalid, after a change or an attempt to submit.
 */
export class EnumPickerElement<Bound extends BoundKey = BoundKey> extends LitElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [controlStyles, listStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(pickerProperties), ...LABELLING_ATTRIBUTES, 'tabindex'];
  }

  static {
    PropertyController.define(this.prototype, pickerProperties, (element) => element.#properties);
  }

  declare addEventListener: Listen<this, EnumPickerEventMap<Bound>>;
  declare removeEventListener: Listen<this, EnumPickerEventMap<Bound>>;

  #properties = new PropertyController(this, pickerProperties, (name) => {
    if (name === 'optionTemplate') this.#combobox.templates.reset();
    this.#field.propertyChanged(name);
  });
  #field: FieldController = new FieldController(this, {
    config: (list) => this.#config(list),
    control: () => this.#combobox.control,
    link: (parts) => new SelectLink(this, parts),
    onUserChange: () => this.#combobox.announcer.userChanged(),
  });
  #combobox: Combobox = new Combobox(this, this.#field);
  #tabStop = new TabStop(this, this.#field);

  constructor() {
    super();
    new ListEvents(this, this.#field.source);
  }

  /** The key: an array with `multiple`, one number with flags, `null` for none. The attribute is the form's reset value. */
  get boundKey(): Bound {
    return copyOf(this.#field.state.boundKey) as Bound;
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
    return this.#field.source.list.converter;
  }

  /** What is wrong at present, if anything. */
  get error(): EnumError | null {
    return this.#field.error ?? this.#combobox.templates.error ?? null;
  }

  /** Whether the list is showing. */
  get open(): boolean {
    return this.#field.state.open;
  }

  set open(open: boolean) {
    if (isOn(open) === this.open) return;
    if (isOn(open)) this.#field.picker.open();
    else this.#field.picker.close();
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

  /** As on a select, 0 unless it is set. */
  override get tabIndex(): number {
    return this.#tabStop.index;
  }

  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  override focus(options?: FocusOptions): void {
    this.#renderNow();
    const { control } = this.#combobox;
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** Focuses the picker and opens its list. */
  showPicker(): void {
    this.focus();
    this.open = true;
  }

  /** Closes the list. */
  hidePicker(): void {
    this.open = false;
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
    if (document.activeElement === document.body) this.focus({ preventScroll: scrollY > 0 });
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    this.#field.attributeChanged(attribute);
    this.#properties.attributeChanged(attribute, old, text);
    super.attributeChangedCallback(attribute, old, text);
    // The tab stop's own writing needs no render.
    if (attribute !== 'tabindex' || text === null) this.requestUpdate();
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

  protected override render(): TemplateResult {
    return this.#combobox.render();
  }

  #config({ remote }: List): PickerConfig {
    const { clearable, creatable, filter } = this;
    // Known before the readers have loaded, so that the search box is there from the start.
    const searchable = this.searchable || (remote && this.src.includes('{query}'));
    return { searchable, clearable, creatable, filter, createOption: this.createOption?.bind(this) };
  }

  #renderNow(): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
  }
}

export interface EnumPickerElement<Bound> extends Members<typeof pickerProperties>, LoadsOptions {}
