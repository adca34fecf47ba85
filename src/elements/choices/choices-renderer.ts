import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import { clear, deselect, select } from '../../headless/actions/selection.js';
import type { PickerConfig, PickerState } from '../../headless/types.js';
import { focusedIn } from '../field/focus.js';
import { renderChoices, type ChoicesActions } from './view.js';
import type { Drawing, FieldController } from '../field/field-controller.js';
import { Labelling } from '../field/labelling.js';

const MAX_CHOICES = 200;

type Host = HTMLElement & ReactiveControllerHost & { readonly labels: NodeList; readonly error: EnumError | null };

const isSubmitButton = (element: Element): element is HTMLElement => (element as HTMLInputElement).type === 'submit';

const isTooLong = ({ visibleOptions, total, partial }: PickerState): boolean =>
  partial || Math.max(visibleOptions.length, total) > MAX_CHOICES;

/** Draws a field as radio buttons or checkboxes, with every option in view. */
export class ChoiceGroup implements ReactiveController, Drawing {
  #host: Host;
  #field: FieldController;
  #labelling: Labelling;
  #actions: ChoicesActions;
  #tooLong?: EnumError;
  #wasRemoved = false;
  #hasComplained = false;
  #hadFocus = false;

  constructor(host: Host, field: FieldController) {
    this.#host = host;
    this.#field = field;
    this.#labelling = new Labelling(host, field);
    this.#actions = {
      focus: () => host.focus(),
      choose: (option) => this.#choose(option),
      clear: () => clear(field.store),
      retry: () => field.reload(),
      submit: () => [...(field.form.form?.elements ?? [])].find(isSubmitButton)?.click(),
    };
    host.addController(this);
  }

  /** What takes focus: as for Tab, a radio button that is picked comes before the first. */
  get control(): HTMLElement | null {
    const root = this.#host.shadowRoot;
    return root?.querySelector('[type=radio]:checked') ?? root?.querySelector('input:enabled') ?? null;
  }

  get error(): EnumError | null {
    if (!isTooLong(this.#field.state)) return null;
    const advice = `<${this.#host.localName}> shows at most ${MAX_CHOICES} options. Use <enum-picker> for this list.`;
    return (this.#tooLong ??= new EnumError('limit', advice));
  }

  config(): PickerConfig {
    return { alwaysListed: true };
  }

  render(): TemplateResult {
    const { error } = this.#host;
    const view = this.#field.view(error);
    const { disabled = false, readonly = false } = this.#field.config;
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
        canRetry: view.canRetry && error !== this.#tooLong,
      },
      this.#actions,
    );
  }

  /** A loader's pages were let go with the element. */
  hostConnected(): void {
    if (this.#wasRemoved && this.#field.store.catalog.pages) this.#field.reload();
  }

  hostDisconnected(): void {
    this.#wasRemoved = true;
  }

  hostUpdate(): void {
    this.#hadFocus = !!focusedIn(this.#host);
  }

  hostUpdated(): void {
    const { state, store, source } = this.#field;
    // The Clear button, or an item for a key that is not listed, goes when it is used.
    if (this.#hadFocus && !focusedIn(this.#host)) this.control?.focus();
    if (source.list.children.selects.length && !this.#hasComplained) {
      this.#hasComplained = true;
      console.error(
        `<${this.#host.localName}> does not keep a select in step. Give it the name and the options instead.`,
      );
    }
    if (state.hasMore && !this.#host.error) store.catalog.pages!.more();
  }

  #choose({ key }: EnumOption): void {
    const { state, store } = this.#field;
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
