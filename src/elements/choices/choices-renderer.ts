import type { ReactiveController, TemplateResult } from 'lit';
import { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import { clear, deselect, select } from '../../headless/actions/selection.js';
import type { PickerConfig, PickerState } from '../../headless/types.js';
import { focusedIn } from '../field/focus.js';
import { renderChoices, type ChoicesActions } from './view.js';
import type { FieldRenderer, FieldController } from '../field/field-controller.js';
import type { FieldElement } from '../field/field-element.js';
import { Labelling } from '../field/labelling.js';

const MAX_CHOICES = 200;

const isSubmitButton = (element: Element): element is HTMLElement => (element as HTMLInputElement).type === 'submit';

const isTooLong = ({ visibleOptions, total, partial }: PickerState): boolean =>
  partial || Math.max(visibleOptions.length, total) > MAX_CHOICES;

/** Draws a field as radio buttons or checkboxes, with every option in view. */
export class ChoicesRenderer implements ReactiveController, FieldRenderer {
  #host: FieldElement;
  #field: FieldController;
  #labelling: Labelling;
  #actions: ChoicesActions;
  #limitError: EnumError;
  #wasRemoved = false;
  #hasLoggedSelect = false;
  /** Set while it has focus, or lost that to a render and has nothing yet to give it to. */
  #ownsFocus = false;

  constructor(host: FieldElement, field: FieldController) {
    this.#host = host;
    this.#field = field;
    this.#labelling = new Labelling(host, field);
    const advice = `<${host.localName}> shows at most ${MAX_CHOICES} options. Use <enum-picker> for this list.`;
    this.#limitError = new EnumError('limit', advice);
    this.#actions = {
      focus: () => host.focus(),
      choose: (option) => this.#choose(option),
      clear: () => clear(field.store),
      retry: () => field.reload(),
      submit: () => [...(field.form.owner?.elements ?? [])].find(isSubmitButton)?.click(),
    };
    host.addController(this);
  }

  /** What takes focus: as for Tab, a radio button that is picked comes before the first. */
  get control(): HTMLElement | null {
    const root = this.#host.shadowRoot;
    return root?.querySelector('[type=radio]:checked') ?? root?.querySelector('input:enabled') ?? null;
  }

  get error(): EnumError | null {
    return isTooLong(this.#field.store.state) ? this.#limitError : null;
  }

  config(): PickerConfig {
    return { alwaysListed: true };
  }

  render(): TemplateResult {
    const view = this.#field.view();
    const { error } = view;
    const { disabled = false, readonly = false } = this.#field.store.config;
    const labelling = this.#labelling;
    return renderChoices(
      {
        ...view,
        items: itemsOf(view.state, !!error),
        disabled,
        readonly,
        autofocus: this.#host.autofocus,
        title: labelling.attribute('title') ?? undefined,
        required: view.required || labelling.required,
        invalid: view.invalid || labelling.invalid,
        canRetry: view.canRetry && error !== this.#limitError,
      },
      this.#actions,
    );
  }

  /** A loader's pages are dropped when the element is removed, and so are loaded again. */
  hostConnected(): void {
    if (this.#wasRemoved && this.#field.store.catalog.pages) this.#field.reload();
  }

  hostDisconnected(): void {
    this.#wasRemoved = true;
  }

  hostUpdate(): void {
    const { activeElement, body } = this.#host.ownerDocument;
    this.#ownsFocus = !!focusedIn(this.#host) || (this.#ownsFocus && !this.control && activeElement === body);
  }

  hostUpdated(): void {
    const { store, options } = this.#field;
    // Clear, Retry, and an item for a key that is not listed, go when they are used.
    if (this.#ownsFocus && !focusedIn(this.#host))
      (this.control ?? this.#host.shadowRoot!.querySelector('button'))?.focus();
    if (options.list.children.selects.length && !this.#hasLoggedSelect) {
      this.#hasLoggedSelect = true;
      console.error(
        `<${this.#host.localName}> does not keep a select in step. Give it the name and the options instead.`,
      );
    }
    if (store.state.hasMore && !this.#host.error) store.catalog.pages!.more();
  }

  #choose({ key }: EnumOption): void {
    const { store } = this.#field;
    const { state } = store;
    if (state.multiple && state.selectedKeys.includes(key)) deselect(store, key);
    else select(store, key);
    // If that was refused, the box has to be put back.
    this.#host.requestUpdate();
  }
}

/** A key that is not listed is kept, and so is shown too. It is shown as its text only once no label can be expected. */
function itemsOf(state: PickerState, failed: boolean): readonly EnumOption[] {
  const { visibleOptions, selectedKeys, selectedLabels, selectedOptions, loading } = state;
  const listed = isTooLong(state) ? [] : visibleOptions;
  if (!selectedLabels.length && loading && !failed) return listed;
  const listedKeys = new Set(listed.map(({ key }) => key));
  const others = selectedKeys.filter((key) => !listedKeys.has(key)).slice(0, MAX_CHOICES);
  const optionOf = (key: EnumOption['key']): EnumOption =>
    selectedOptions.find((option) => option.key === key) ?? { key, value: key, label: String(key) };
  return [...listed, ...others.map((key) => ({ ...optionOf(key), group: undefined }))];
}
