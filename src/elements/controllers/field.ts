import type { ReactiveController } from 'lit';
import type { EnumError } from '../../core/error.js';
import { createPicker } from '../../headless/picker.js';
import type { BoundKey, GivenKey, Picker, PickerConfig, PickerState } from '../../headless/types.js';
import { KeyIntent } from '../key-intent.js';
import { speaker, type Messages, type Say } from '../messages.js';
import type { fieldProperties } from '../properties.js';
import type { Members } from '../property-kinds.js';
import { FormController, NO_KEY } from './form.js';
import { SourceController, toListConfig, type List, type SourceHost } from './source.js';

type Host = SourceHost & Members<typeof fieldProperties> & { multiple: boolean; messages?: Partial<Messages> | null };

interface FieldParts {
  /** The rest of the headless configuration, which depends on how the field is drawn. */
  config(list: List): PickerConfig;
  /** What takes focus. */
  control(): HTMLElement | null;
  onUserChange?(): void;
}

/**
 * A form control that is bound to a key, without its drawing. It gives the headless picker the element's list,
 * properties and key, and passes what that makes of them on to the form and to the element's events.
 */
export class FieldController implements ReactiveController {
  readonly picker: Picker = createPicker({ id: 'picker', onChange: (key) => this.#onUserChange(key) });
  readonly source: SourceController;
  readonly say: Say = (name, detail) => speaker(this.#host.messages, this.#list?.locale)(name, detail);

  #host: Host;
  #parts: FieldParts;
  #form: FormController;
  #intent = new KeyIntent();
  /** Until the element is first in a page or a form, changes wait to be applied together. */
  #live = false;
  #stale = true;
  /** The list that the picker was last given. */
  #list?: List;
  #warnedOf?: PickerState['unknownKeys'];

  constructor(host: Host, parts: FieldParts) {
    this.#host = host;
    this.#parts = parts;
    this.source = new SourceController(host, () => this.invalidate());
    this.#form = new FormController(host, { say: this.say, anchor: parts.control });
    this.picker.subscribe(this.#onState);
    host.addController(this);
  }

  get state(): PickerState {
    this.#apply();
    return this.picker.getState();
  }

  get form(): FormController {
    this.#apply();
    return this.#form;
  }

  get error(): EnumError | null {
    const { error } = this.state;
    return this.source.list.error ?? error;
  }

  setKey(key: GivenKey): void {
    this.#intent.assign(key);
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
    if (this.source.list.loader) this.picker.reload();
  }

  formAssociated(form: HTMLFormElement | null): void {
    if (form && !this.#host.isConnected) this.hostConnected();
  }

  formReset(): void {
    this.picker.close();
    this.#intent.reset();
    this.#form.setTouched(false);
    this.invalidate();
  }

  formRestored(state: unknown, reason: string): void {
    if (typeof state !== 'string') return;
    if (reason === 'autocomplete') this.autofill(state);
    else this.setKey(state === NO_KEY ? null : state);
  }

  /** The browser fills in a label or a key. */
  autofill(text: string): void {
    this.#apply();
    const key = this.source.list.converter?.tryParse(text);
    if (key !== undefined) this.picker.select(key);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#live = true;
    this.invalidate();
  }

  hostDisconnected(): void {
    this.picker.destroy();
    this.picker.subscribe(this.#onState);
    this.#onState();
  }

  hostUpdated(): void {
    const { unknownKeys } = this.state;
    if (unknownKeys.length && unknownKeys !== this.#warnedOf) this.#warnIfValue(unknownKeys[0]);
    this.#warnedOf = unknownKeys;
  }

  /** Whatever reads derived state comes through here first. */
  #apply(): void {
    const { list } = this.source;
    const listIsNew = list !== this.#list;
    if (!this.#stale && !listIsNew) return;
    this.#stale = false;
    this.#list = list;
    const host = this.#host;
    const { multiple, readonly, required } = host;
    this.picker.configure({
      multiple,
      readonly,
      required,
      disabled: host.disabled || host.matches(':disabled'),
      ...(listIsNew && toListConfig(list)),
      ...this.#parts.config(list),
      ...this.#intent.take({ selected: list.children.selected, multiple }),
    });
    this.#onState();
  }

  #onState = (): void => {
    const state = this.picker.getState();
    this.#intent.noteBound(state.boundKey);
    this.#form.show(state);
    this.#host.requestUpdate();
  };

  #onUserChange(key: BoundKey): void {
    this.#intent.userPicked();
    this.#form.setTouched(true);
    this.#parts.onUserChange?.();
    for (const type of ['input', 'change']) {
      this.#host.dispatchEvent(new CustomEvent(type, { detail: key, bubbles: true, composed: true }));
    }
  }

  #warnIfValue(key: unknown): void {
    const option = this.source.list.converter?.allOptions.find(({ value }) => value === key);
    if (!option) return;
    console.warn(`<${this.#host.localName}> is bound to "${key}", which is a value. Bind its key, ${option.key}.`);
  }
}
