import { html, nothing, type TemplateResult } from 'lit';
import { toEnumError, type EnumError } from '../core/error.js';
import type { EnumOption, Key } from '../core/types.js';
import { createPicker } from '../headless/picker.js';
import type { BoundKey, CreateOption, Filter, GivenKey, Picker, PickerState } from '../headless/types.js';
import { Announcer } from './controllers/announcer.js';
import { NO_KEY } from './controllers/form.js';
import { InputController } from './controllers/input.js';
import { ListWindow } from './controllers/list-window.js';
import { PopoverController } from './controllers/popover.js';
import { FieldElement } from './field-element.js';
import { passOnLabels } from './labelling.js';
import { speaker, type Messages, type Say } from './messages.js';
import type { OptionsEventMap } from './options-element.js';
import { controlStyles } from './views/control-styles.js';
import { renderControl } from './views/control.js';
import { listStyles } from './views/list-styles.js';
import { renderError, renderList } from './views/list.js';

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
export class EnumPickerElement<Bound extends BoundKey = BoundKey> extends FieldElement<EnumPickerEventMap<Bound>> {
  static override styles = [controlStyles, listStyles];

  static {
    this.define({
      label: 'text',
      placeholder: 'text',
      searchable: 'flag',
      multiple: 'flag',
      clearable: 'flag',
      creatable: 'flag',
      enterAdvances: 'flag',
      createOption: 'callback',
      optionTemplate: 'callback',
      filter: 'callback',
      messages: 'callback',
      boundKey: 'value',
      value: 'value',
      open: 'value',
    });
  }

  /** A visible label. */
  declare label: string;
  /** What shows while there is no key. */
  declare placeholder: string;
  /** Type to filter. */
  declare searchable: boolean;
  /** Binds an array of keys. */
  declare multiple: boolean;
  /** Adds a clear button. */
  declare clearable: boolean;
  /** Offers to add what was typed. */
  declare creatable: boolean;
  /** Enter moves on to the next field. */
  declare enterAdvances: boolean;
  /** Makes the option for typed text, perhaps by asking a server. */
  declare createOption: CreateOption | null | undefined;
  /** Draws a row: text, a node or a Lit template. */
  declare optionTemplate: ((option: EnumOption) => unknown) | null | undefined;
  /** Stands in for the built-in matching. */
  declare filter: Filter | null | undefined;
  /** Replaces built-in strings. */
  declare messages: Partial<Messages> | null | undefined;

  /** @internal */
  readonly picker: Picker = createPicker({ id: 'picker', onChange: (key) => this.#onChange(key) });
  /** @internal */
  readonly input = new InputController(this as EnumPickerElement);
  /** @internal Comes before the window, which can measure only a list that is showing. */
  readonly popoverControl = new PopoverController(this as EnumPickerElement);
  /** @internal */
  readonly listWindow = new ListWindow(this as EnumPickerElement);

  #announcer = new Announcer(this as EnumPickerElement);
  /** A key from the program that the picker has yet to be given. */
  #given?: { boundKey: GivenKey };
  /** What decides the key until the program sets the property or the user picks. */
  #defaultFrom?: 'children' | 'attribute' = 'children';
  /** The attribute's key with the type that it was found to have, which a later list may not show. */
  #defaultKey: GivenKey;
  #templateError?: EnumError;
  /** The last two states, to tell what a change was. */
  #states: PickerState[] = [];
  #drawn: { open?: boolean; control?: Element | null; unknownKeys?: unknown } = {};

  constructor() {
    super();
    this.picker.subscribe(this.#onState);
  }

  /** The key: an array with `multiple`, one number with flags, `null` for none. The attribute is the form's reset value. */
  get boundKey(): Bound {
    const { boundKey } = this.#state;
    return (Array.isArray(boundKey) ? [...boundKey] : boundKey) as Bound;
  }

  set boundKey(boundKey: GivenKey) {
    this.#defaultFrom = undefined;
    this.#given = { boundKey };
    this.invalidate();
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
    return this.#state.selectedOptions;
  }

  override get error(): EnumError | null {
    const { error } = this.#state;
    return this.source.error ?? error ?? this.#templateError ?? null;
  }

  /** Whether the list is showing. */
  get open(): boolean {
    return this.#state.open;
  }

  set open(open: boolean) {
    this.sync();
    this.picker[open || (open as unknown) === '' ? 'open' : 'close']();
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

  override reload(): void {
    super.reload();
    if (this.source.loader) this.picker.reload();
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(attribute, old, text);
    if (attribute !== 'bound-key' && attribute !== 'value') return;
    this.#defaultFrom = 'attribute';
    this.#defaultKey = this.live ? this.boundKey : undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.picker.destroy();
    this.picker.subscribe(this.#onState);
    this.#onState();
  }

  /** @internal */
  formResetCallback(): void {
    const text = this.getAttribute('bound-key') ?? this.getAttribute('value');
    this.picker.close();
    this.#defaultFrom = text === null ? 'children' : 'attribute';
    this.#given = { boundKey: this.#defaultKey ?? text };
    this.formControl.touched = false;
    this.invalidate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (typeof state !== 'string') return;
    if (reason === 'autocomplete') this.input.autofill(state);
    else this.boundKey = state === NO_KEY ? null : state;
  }

  /** @internal */
  get say(): Say {
    return speaker(this.messages, this.source.locale);
  }

  /** @internal What `optionTemplate` draws for an option. If it throws, the row is drawn as usual. */
  customContent(option: EnumOption): unknown {
    try {
      return this.optionTemplate?.(option);
    } catch (cause) {
      if (!this.#templateError) queueMicrotask(() => this.requestUpdate());
      this.#templateError ??= toEnumError(cause);
      return undefined;
    }
  }

  /** @internal */
  override invalidate(name?: string): void {
    if (name === 'optionTemplate') this.#templateError = undefined;
    super.invalidate(name);
  }

  /** @internal */
  apply(): void {
    const { multiple, clearable, creatable, readonly, required, filter } = this;
    // Known before the readers have loaded, so that the search box is there from the start.
    const searchable = this.searchable || (this.source.remote && this.src.includes('{query}'));
    const { selected } = this.source.children;
    const given =
      this.#defaultFrom === 'children' && selected.length
        ? { boundKey: multiple ? selected : selected.at(-1) }
        : this.#given;
    const disabled = this.disabled || this.matches(':disabled');
    this.#given = undefined;
    this.picker.configure({
      ...this.sourceConfig,
      ...{ multiple, searchable, clearable, creatable, disabled, readonly, required, filter },
      createOption: this.createOption?.bind(this),
      ...given,
    });
    this.#onState();
  }

  protected override render(): TemplateResult {
    const state = this.#state;
    const self = this as EnumPickerElement;
    return html`${this.label ? html`<div part="label" @click=${() => this.focus()}>${this.label}</div>` : nothing}${renderControl(self, state)}
      ${state.open ? renderList(self, state) : renderError(self, state)}<span class="unseen" role="status">${this.#announcer.text}</span>`;
  }

  protected override updated(changes: Map<PropertyKey, unknown>): void {
    const { open, unknownKeys } = this.#state;
    const drawn = this.#drawn;
    this.#drawn = { open, unknownKeys, control: this.control };
    passOnLabels(this as EnumPickerElement);
    // The browser's message points at the combobox.
    if (drawn.control !== this.control && this.formControl.invalid) this.formControl.sync(this.#state);
    if (unknownKeys.length && unknownKeys !== drawn.unknownKeys) this.#warnOfValue(unknownKeys[0]!);
    if (open !== !!drawn.open)
      this.dispatchEvent(
        new ToggleEvent('toggle', { oldState: open ? 'closed' : 'open', newState: open ? 'open' : 'closed' }),
      );
    super.updated(changes);
  }

  get #state(): PickerState {
    this.sync();
    return this.picker.getState();
  }

  #onState = (): void => {
    const state = this.picker.getState();
    if (this.#defaultFrom === 'attribute' && !this.#given) this.#defaultKey = state.boundKey;
    if (state !== this.#states[1]) this.#states = [this.#states[1]!, state];
    this.formControl.sync(state);
    this.requestUpdate();
  };

  #onChange(key: BoundKey): void {
    if (this.#defaultFrom === 'attribute') this.#defaultKey = this.#states[0]!.boundKey;
    this.#defaultFrom = undefined;
    this.#announcer.changed(this.#states[0]!, this.#states[1]!);
    this.formControl.touch(true);
    this.emit('input', key, true);
    this.emit('change', key, true);
  }

  #warnOfValue(key: Key): void {
    const option = this.converter?.allOptions.find(({ value }) => value === key);
    if (option)
      console.warn(`<${this.localName}> is bound to "${key}", which is a value. Bind its key, ${option.key}.`);
  }
}
