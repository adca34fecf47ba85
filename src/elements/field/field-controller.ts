import type { ReactiveController, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import { configure } from '../../headless/actions/configure.js';
import { close } from '../../headless/actions/list.js';
import { select } from '../../headless/actions/selection.js';
import { copyOf } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';
import type { BoundKey, GivenKey, PickerConfig } from '../../headless/types.js';
import { decorationOf } from '../decoration/decoration.js';
import { createMessageFormatter, type FormatMessage } from '../language/messages.js';
import { OptionsController, toListConfig, type ResolvedList } from '../options/options-controller.js';
import type { OptionsElement } from '../options/options-element.js';
import type { Members } from '../properties/kinds.js';
import type { fieldProperties } from '../properties/tables.js';
import type { SelectLink, SelectLinkParts } from '../select/link.js';
import { FormController } from './form.js';
import { KeyIntent } from './key-intent.js';
import { parseSavedState } from './saved-state.js';
import type { FieldView } from './view.js';
import { Warnings } from './warnings.js';

export type FieldHost = OptionsElement<object> & Members<typeof fieldProperties>;

/** Draws a field, as a picker or as choices. */
export interface FieldRenderer {
  /** What takes focus. */
  readonly control: HTMLElement | null;
  /** A fault that only this way of drawing has. */
  readonly error: EnumError | null;
  /** What it adds to the headless picker's configuration. */
  config(list: ResolvedList): PickerConfig;
  render(): TemplateResult;
  addExtras?(): void;
  propertyChanged?(name: string): void;
  userChangedKey?(): void;
  /** For a field that can wrap a `<select>`. */
  createSelectLink?(parts: SelectLinkParts): SelectLink;
}

/** Takes back what a select that has gone had configured. */
const NO_SELECT: PickerConfig = { rows: undefined, keepsOrder: false };

const fields = new WeakMap<Element, FieldController>();

/** The field that an element holds, for the base class that the element shares its members with. */
export const fieldOf = (element: Element): FieldController => fields.get(element)!;

/**
 * A form control that is bound to a key, without its drawing. Whatever changes calls `requestSync`. Then `sync` gives
 * the headless picker the element's list, properties and key, and passes the state that results on to the form.
 */
export class FieldController implements ReactiveController {
  readonly store: Store;
  readonly options: OptionsController;
  readonly form: FormController;
  readonly renderer: FieldRenderer;
  readonly message: FormatMessage = (name, detail) =>
    createMessageFormatter(this.#host.messages, this.options.list.locale)(name, detail);
  /** An option as the program gets it, with its real key in place of a row key. */
  readonly realOption = (option: EnumOption): EnumOption => this.#selectLink?.rows.optionOf(option) ?? option;

  #host: FieldHost;
  #warnings: Warnings;
  #intent = new KeyIntent();
  #selectLink?: SelectLink;
  #isOutdated = true;
  /** True once it has been in a page or a form. Until then no form can read it, so changes wait to be applied together. */
  #syncsAtOnce = false;
  /** The list that the headless picker was last given. */
  #list?: ResolvedList;

  constructor(host: FieldHost, store: Store, createRenderer: (field: FieldController) => FieldRenderer) {
    store.config = { id: 'picker', onChange: () => this.#onUserChange(), onOpening: () => this.#onOpening() };
    store.listeners.add(() => this.#onStateChange());
    this.store = store;
    this.#host = host;
    this.options = new OptionsController(host, () => this.requestSync());
    this.form = new FormController(host, this);
    this.#warnings = new Warnings(host);
    host.addController(this);
    fields.set(host, this);
    this.renderer = createRenderer(this);
  }

  /** The key as the program gets it: an array is a copy, and a wrapped select's row keys are made real. */
  get boundKey(): BoundKey {
    const { boundKey } = this.store.state;
    return this.#selectLink?.rows.hasRepeats ? this.#selectLink.rows.keyOf(boundKey) : copyOf(boundKey);
  }

  get selectedOptions(): readonly EnumOption[] {
    const { selectedOptions } = this.store.state;
    return this.#selectLink?.rows.hasRepeats ? selectedOptions.map(this.realOption) : selectedOptions;
  }

  /** The select that it wraps, if any. */
  get select(): HTMLSelectElement | undefined {
    return this.#selectLink?.select;
  }

  /** That select, if the form submits it in the element's place. */
  get submittingSelect(): HTMLSelectElement | undefined {
    return this.#selectLink?.submittingSelect;
  }

  get control(): HTMLElement | null {
    return this.renderer.control;
  }

  get error(): EnumError | null {
    return this.options.list.error ?? this.store.state.error ?? this.renderer.error;
  }

  /** Marks the field as changed. A form may be read in the same tick, so one that can be in a form is synced at once. */
  requestSync(): void {
    this.#isOutdated = true;
    this.#host.requestUpdate();
    if (this.#syncsAtOnce) this.sync();
  }

  /** Brings the list, the key and the form up to date. It runs before each render, and for the element's public members. */
  sync(): void {
    const host = this.#host;
    // Whatever its source, a field may have a select or a server's inputs among its children.
    this.options.watchChildren();
    this.options.sync();
    if (this.#isOutdated || this.options.list !== this.#list) this.renderer.addExtras?.();
    const { list } = this.options;
    const listIsNew = list !== this.#list;
    if (listIsNew) this.#takeOverChildren(list);
    const selectHasChanged = this.#selectLink?.syncFromSelect(list);
    if (!this.#isOutdated && !listIsNew && !selectHasChanged) return;

    this.#isOutdated = false;
    this.#list = list;
    const { multiple, clearable, readonly, required } = host;
    const disabled = host.disabled || host.matches?.(':disabled');
    const listConfig = listIsNew && toListConfig(list);
    const config = { multiple, clearable, readonly, required, disabled, ...listConfig, ...this.renderer.config(list) };
    if (this.#selectLink?.select) this.#selectLink.configure(config);
    else configure(this.store, { ...config, ...NO_SELECT, ...this.#intent.takeKey(list.children, multiple) });
    // A new `name` or `strict` matters to the form, though it leaves the state as it was.
    this.#onStateChange();
  }

  /** What the views of both renderers are given. */
  view(): FieldView {
    // The error is the element's, since a subclass may have its own.
    const { label, hint, inlineError, error } = this.#host;
    const { state, config } = this.store;
    const { list } = this.options;
    const invalid = this.form.userInvalid;
    return {
      state,
      message: this.message,
      label,
      hint,
      error,
      invalid,
      required: !!config.required,
      clearable: !!config.clearable,
      errorMessage: inlineError && invalid ? this.form.validitySource.validationMessage : '',
      canRetry: !!list.isRemote && error?.code !== 'create-failed' && !config.disabled,
      decorationOf: (option) => decorationOf(option, list),
    };
  }

  setKey(key: GivenKey): void {
    this.#intent.assign(key);
    this.requestSync();
  }

  /** Takes the key that a reset goes back to from the attributes. */
  readDefaultKey(): void {
    this.#intent.setDefault(this.#host.getAttribute('bound-key') ?? this.#host.getAttribute('value'));
  }

  propertyChanged(name: string): void {
    this.renderer.propertyChanged?.(name);
    this.options.propertyChanged(name);
  }

  reload(): void {
    this.options.reload();
    if (this.options.list.loader) configure(this.store, {}, true);
  }

  formAssociated(form: HTMLFormElement | null): void {
    if (form && !this.#host.isConnected) this.hostConnected();
  }

  formReset(): void {
    this.#intent.reset({ bySelect: !!this.submittingSelect });
    this.#resetInteraction();
    this.requestSync();
  }

  /** The browser gives back what was saved before a navigation, or fills the field in. */
  formRestored(saved: unknown, reason: string): void {
    if (typeof saved !== 'string') return;
    const select = this.submittingSelect;
    if (reason === 'autocomplete') return select ? undefined : this.autofill(saved);
    const { text, options } = parseSavedState(saved);
    const autocomplete =
      (select ?? this.#host).getAttribute('autocomplete') || this.form.owner?.getAttribute('autocomplete');
    // The browser restores a select by itself, unless it lacks the option.
    if (autocomplete?.toLowerCase() === 'off' || (select && !options.length)) return;
    for (const { key, label, isCreated } of options)
      if (isCreated) this.store.catalog.addCreated({ key, value: key, label });
    configure(this.store, { labels: new Map(options.map(({ key, label }) => [String(key), label])) });
    this.setKey(text);
  }

  /** Picks, as the user would, the option whose label or key the browser has filled in. */
  autofill(text: string): void {
    const key = this.options.list.converter?.tryParse(text);
    if (key !== undefined) select(this.store, key);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#syncsAtOnce = true;
    this.requestSync();
  }

  hostDisconnected(): void {
    close(this.store);
    this.store.catalog.stop();
  }

  hostUpdate(): void {
    this.sync();
  }

  hostUpdated(): void {
    this.form.updateAnchor();
    this.#warnings.check(this.options.list, this.store.state);
  }

  /** Wraps a select, and stops the inputs that a server rendered from sending the key a second time. */
  #takeOverChildren({ children }: ResolvedList): void {
    for (const input of children.fallbackInputs) input.toggleAttribute('disabled', true);
    if (!children.selects.length) return;
    this.#selectLink ??= this.renderer.createSelectLink?.({
      store: this.store,
      intent: this.#intent,
      onChange: () => this.requestSync(),
      onReset: () => this.#resetInteraction(),
      setHidden: (hidden) => this.form.setState('select-hidden', hidden),
    });
  }

  #resetInteraction(): void {
    close(this.store);
    this.form.setTouched(false);
  }

  #onStateChange(): void {
    this.#intent.learnDefaultTypes(this.store.state.boundKey);
    this.form.update();
    this.#host.requestUpdate();
  }

  /** Nothing tells of a style sheet that hides an option, or of a select that is set through its prototype. */
  #onOpening(): void {
    if (!this.#selectLink?.select) return;
    this.sync();
    this.#selectLink.readRows(true);
    this.requestSync();
  }

  #onUserChange(): void {
    this.#intent.userPicked();
    if (this.#selectLink?.select) this.#selectLink.writeToSelect({ byUser: true });
    this.form.setTouched(true);
    this.renderer.userChangedKey?.();
    const detail = this.boundKey;
    const target = this.submittingSelect ?? this.#host;
    for (const type of ['input', 'change']) {
      target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    }
    this.#selectLink?.afterUserChange();
  }
}
