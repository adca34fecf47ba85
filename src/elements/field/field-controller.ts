import type { ReactiveController } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { Key } from '../../core/types.js';
import { configure } from '../../headless/actions/configure.js';
import { close } from '../../headless/actions/list.js';
import { select } from '../../headless/actions/selection.js';
import { copyOf } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';
import type { BoundKey, GivenKey, PickerConfig, PickerState } from '../../headless/types.js';
import { bearsOn, type Children } from '../options/children.js';
import { KeyIntent } from './key-intent.js';
import { marksOf } from '../decoration/decoration.js';
import { speaker, type Say } from '../language/messages.js';
import type { fieldProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';
import type { LinkParts, SelectLink } from '../select/link.js';
import type { FieldView } from './view.js';
import { FormController, NO_KEY } from './form.js';
import { SourceController, toListConfig, type List, type SourceHost } from '../options/options-controller.js';
import { Warnings } from './warnings.js';

type Host = SourceHost & Members<typeof fieldProperties> & { readonly hasUpdated: boolean };

/** How a field is drawn, as far as the field has to know. */
export interface Drawing {
  /** Whether the first render needs no more of a long list than the bound option. */
  readonly previews?: boolean;
  /** What takes focus. */
  readonly control: HTMLElement | null;
  /** The rest of the headless configuration. */
  config(list: List): PickerConfig;
  userChanged?(): void;
  /** For a field that can wrap a `<select>`. */
  link?(parts: LinkParts): SelectLink;
}

/** Long enough for the first render to be painted. */
const PREVIEW_MS = 40;

const fields = new WeakMap<Element, FieldController>();

/** The field that an element holds. */
export const fieldOf = (element: Element): FieldController => fields.get(element)!;

/**
 * A form control that is bound to a key, without its drawing. It gives the headless picker the element's list,
 * properties and key, and passes what that makes of them on to the form and to the element's events.
 */
export class FieldController<Drawn extends Drawing = Drawing> implements ReactiveController {
  readonly store: Store;
  readonly source: SourceController;
  readonly drawing: Drawn;
  readonly say: Say = (name, detail) => speaker(this.#host.messages, this.#list?.locale)(name, detail);

  #host: Host;
  #form: FormController;
  #warnings: Warnings;
  #intent = new KeyIntent();
  #link?: SelectLink;
  /** Until the element is first in a page or a form, changes wait to be applied together. */
  #live = false;
  #stale = true;
  #mayPreview: boolean;
  /** The list that the picker was last given. */
  #list?: List;
  /** The state that the form was last given. */
  #shown?: PickerState;

  constructor(host: Host, store: Store, draw: (field: FieldController) => Drawn) {
    store.config = { id: 'picker', onChange: () => this.#onUserChange() };
    store.listeners.add(this.#onState);
    this.store = store;
    this.#host = host;
    this.source = new SourceController(host, this.#onChange);
    this.source.watchChildren();
    this.#form = new FormController(host, this);
    this.#warnings = new Warnings(host);
    host.addController(this);
    fields.set(host, this);
    this.drawing = draw(this);
    this.#mayPreview = !!this.drawing.previews;
    this.#previewFor(null);
  }

  get state(): PickerState {
    this.#apply();
    return this.store.state;
  }

  /** The same as the state's. It does not wait for appended options to be read unless they could change it. */
  get boundKey(): BoundKey {
    const appended = this.#stale ? undefined : this.source.takeAppended();
    if (!appended || this.#link?.look(this.#list!)) return this.state.boundKey;
    const { boundKey, selectedKeys } = this.store.state;
    if (appended.some((option) => bearsOn(option, selectedKeys, this.#list!.settings))) return this.state.boundKey;
    this.#host.requestUpdate();
    return boundKey;
  }

  /** Whether the first render is to show a long list's bound label before the rest has been read. */
  get previewing(): boolean {
    return !!this.source.list.isPreview;
  }

  /** Ends a preview, for whatever needs all of the list. */
  readWhole(): void {
    if (!this.#mayPreview) return;
    this.#mayPreview = false;
    this.source.previewFor(undefined);
    this.#apply();
  }

  /** What the headless picker goes by, which is not only the element's properties. */
  get config(): PickerConfig {
    return this.store.config;
  }

  /** The select that it wraps, if any. */
  get select(): HTMLSelectElement | undefined {
    return this.#link?.select;
  }

  /** That select, if it is the form control in the element's place. */
  get holder(): HTMLSelectElement | undefined {
    return this.#link?.holder;
  }

  get control(): HTMLElement | null {
    return this.drawing.control;
  }

  get form(): FormController {
    this.#apply();
    return this.#form;
  }

  get error(): EnumError | null {
    const { error } = this.state;
    return this.source.list.error ?? error;
  }

  /** What any field's views are given. */
  view(error: EnumError | null): FieldView {
    const { state, config, say } = this;
    const form = this.#form;
    const { label, hint, inlineError } = this.#host;
    const { list } = this.source;
    const invalid = form.userInvalid;
    return {
      state,
      say,
      label,
      hint,
      error,
      invalid,
      required: !!config.required,
      clearable: !!config.clearable,
      complaint: inlineError && invalid ? form.judge.validationMessage : '',
      canRetry: list.remote && error?.code !== 'create-failed' && !config.disabled,
      marksOf: (option) => marksOf(option, list),
    };
  }

  setKey(key: GivenKey): void {
    this.#intent.assign(key);
    this.#previewFor(key);
    this.invalidate();
  }

  /** Call it before the attribute sets the key. */
  attributeChanged(attribute: string): void {
    if (attribute !== 'bound-key' && attribute !== 'value') return;
    this.#intent.setDefault(this.#host.getAttribute('bound-key') ?? this.#host.getAttribute('value'));
  }

  propertyChanged(name: string): void {
    this.source.propertyChanged(name);
    this.invalidate();
  }

  /** Something that the picker depends on has changed. */
  invalidate(): void {
    this.#stale = true;
    this.#host.requestUpdate();
    if (this.#live) this.#apply();
  }

  reload(): void {
    this.source.reload();
    if (this.source.list.loader) configure(this.store, {}, true);
  }

  formAssociated(form: HTMLFormElement | null): void {
    if (form && !this.#host.isConnected) this.hostConnected();
  }

  formReset(): void {
    this.readWhole();
    if (!this.holder) this.#intent.reset();
    this.#forgetUser();
    this.invalidate();
  }

  formRestored(state: unknown, reason: string): void {
    const { form, holder } = this.form;
    if (typeof state !== 'string' || holder) return;
    const mayRestore = (this.#host.autocomplete || form?.getAttribute('autocomplete'))?.toLowerCase() !== 'off';
    if (reason === 'autocomplete') this.autofill(state);
    else if (mayRestore) this.setKey(state === NO_KEY ? null : state);
  }

  /** The browser fills in a label or a key. */
  autofill(text: string): void {
    this.readWhole();
    const key = this.source.list.converter?.tryParse(text);
    if (key !== undefined) select(this.store, key);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#live = true;
    this.invalidate();
  }

  hostDisconnected(): void {
    close(this.store);
    this.store.catalog.stop();
  }

  hostUpdate(): void {
    if (this.#mayPreview && this.#host.hasUpdated) this.readWhole();
    this.#apply();
  }

  hostUpdated(): void {
    this.#form.followControl();
    this.#warnings.check(this.source.list, this.store.state);
    if (this.previewing) setTimeout(() => this.#host.requestUpdate(), PREVIEW_MS);
  }

  /** Whatever reads derived state comes through here first. */
  #apply(): void {
    const { list } = this.source;
    const listIsNew = list !== this.#list;
    if (listIsNew && this.#host.firstElementChild) this.#followChildren(list.children);
    const selectHasChanged = this.#link?.look(list);
    if (!this.#stale && !listIsNew && !selectHasChanged) return;
    this.#stale = false;
    this.#list = list;
    const host = this.#host;
    const shown = this.#shown;
    const { multiple, clearable, readonly, required } = host;
    const config = {
      multiple,
      clearable,
      readonly,
      required,
      disabled: host.disabled || host.matches?.(':disabled'),
      ...(listIsNew && toListConfig(list)),
      ...this.drawing.config(list),
    };
    const { selected, marked } = list.children;
    if (this.#link?.select) this.#link.configure(config);
    else configure(this.store, { ...config, ...this.#intent.take({ selected, marked, multiple }) });
    // A new name or `strict` matters to the form, though it leaves the state as it was.
    if (this.#shown === shown) this.#onState();
  }

  #forgetUser(): void {
    close(this.store);
    this.#form.setTouched(false);
  }

  #previewFor(key: GivenKey): void {
    if (this.#mayPreview) this.source.previewFor(Array.isArray(key) ? undefined : ((key as Key) ?? null));
  }

  #followChildren({ selects, fallbackInputs }: Children): void {
    if (selects.length && !this.#link) {
      const onReset = (): void => this.#forgetUser();
      this.#link = this.drawing.link?.({ store: this.store, intent: this.#intent, onChange: this.#onChange, onReset });
    }
    for (const input of fallbackInputs) input.toggleAttribute('disabled', true);
  }

  #onChange = (): void => this.invalidate();

  #onState = (): void => {
    const { state } = this.store;
    this.#shown = state;
    this.#intent.noteBound(state.boundKey);
    this.#form.show(state);
    this.#host.requestUpdate();
  };

  #onUserChange(): void {
    this.#intent.userPicked();
    if (this.#link?.select) this.#link.write();
    this.#form.setTouched(true);
    this.drawing.userChanged?.();
    const detail = copyOf(this.store.state.boundKey);
    const target = this.holder ?? this.#host;
    for (const type of ['input', 'change']) {
      target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    }
    this.#link?.afterChange();
  }
}
