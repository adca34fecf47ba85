import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import { loadMore } from '../../headless/actions/list.js';
import { clear, deselect, selectAll } from '../../headless/actions/selection.js';
import { controlProps, listProps, optionProps } from '../../headless/aria.js';
import type { Store } from '../../headless/state/store.js';
import type { BoundKey, PickerConfig } from '../../headless/types.js';
import type { pickerProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';
import { SelectLink, type LinkParts } from '../select/link.js';
import { renderPicker, type PickerActions, type PickerView } from './view.js';
import { Announcer } from './announcer.js';
import type { Drawing, FieldController } from '../field/field-controller.js';
import { InputController, type InputParts } from './control/input.js';
import { Labelling } from '../field/labelling.js';
import { Lingering } from './lingering.js';
import { OpenList } from './list/open-list.js';
import type { List } from '../options/options-controller.js';
import { TemplateGuard } from './templates.js';

const NO_ROWS = { start: 0, end: 0 };
const DEFAULT_MAX_TAGS = 10;
/** Each click on "+N more" shows at most this many, since there may be a hundred thousand. */
const TAGS_PER_CLICK = 500;

type Host = HTMLElement &
  ReactiveControllerHost &
  Members<typeof pickerProperties> & {
    readonly labels: NodeList;
    readonly boundKey: BoundKey;
    readonly error: EnumError | null;
    reload(): void;
  };

/** Draws a field as a box with a list that opens. It gives each smaller controller its parts, and the views their data. */
export class Combobox implements ReactiveController, Drawing, InputParts {
  readonly previews = true;
  readonly templates: TemplateGuard;

  #host: Host;
  #field: FieldController;
  #input: InputController;
  #labelling: Labelling;
  /** Made when it first has something to say, which for most pickers in a page is never. */
  #announcer?: Announcer;
  #list?: OpenList;
  #lingering?: Lingering;
  #extraTags = 0;

  constructor(host: Host, field: FieldController) {
    this.#host = host;
    this.#field = field;
    this.#input = new InputController(host, this);
    this.#labelling = new Labelling(host, field);
    this.templates = new TemplateGuard(host);
    host.addController(this);
  }

  get store(): Store {
    return this.#field.store;
  }

  /** What takes focus: the search box, or the label in its place. */
  get control(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('[role=combobox]') ?? null;
  }

  config({ remote }: List): PickerConfig {
    const host = this.#host;
    const { creatable, filter, searchIn, minQueryLength, maxSelected } = host;
    // Known before the readers have loaded, so that the search box is there from the start.
    const searchable = host.searchable || (remote && host.src.includes('{query}'));
    const createOption = host.createOption?.bind(host);
    return { searchable, creatable, createOption, filter, searchIn, minQueryLength, maxSelected };
  }

  link(parts: LinkParts): SelectLink {
    return new SelectLink(this.#host, parts);
  }

  userChanged(): void {
    this.#announcer?.userChanged();
  }

  autofill(text: string): void {
    this.#field.autofill(text);
  }

  keyHandled(): void {
    this.#list?.window.reveal();
  }

  pasteLeft(text: string): void {
    if (!this.store.state.atLimit) this.#announcer?.add(this.#field.say('notFound', text));
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const { store } = this;
    const { open, activeTag } = store.state;
    if (open || activeTag >= 0) this.#lingering ??= new Lingering(this.#host, store);
    if (open) this.#list ??= new OpenList(this.#host, { store, onEscape: (event) => this.#input.takeKey(event) });
  }

  render(): TemplateResult {
    return renderPicker(this.#view(), this.#actions());
  }

  #view(): PickerView {
    const host = this.#host;
    const { templates } = this;
    const { maxSelected } = host;
    const common = this.#field.view(this.#field.previewing ? null : host.error);
    const { state } = common;
    const { config, catalog } = this.store;
    const maxTags = host.maxTags ?? DEFAULT_MAX_TAGS;
    const required = config.required || this.#labelling.required;
    if (state.selectedKeys.length <= maxTags) this.#extraTags = 0;
    if (state.open || state.multiple || common.error) this.#announcer ??= new Announcer();
    return {
      ...common,
      invalid: common.invalid || this.#labelling.invalid,
      placeholder: host.placeholder || (this.#field.source.list.children.placeholder ?? ''),
      autocomplete: host.autocomplete,
      autofocus: host.autofocus,
      title: this.#labelling.attribute('title') ?? undefined,
      wraps: !!this.#field.select,
      maxSelected,
      maxTags,
      extraTags: this.#extraTags,
      announcement: this.#announcer?.next(common, maxSelected) ?? '',
      lingering: this.#lingering?.state,
      window: this.#list?.window ?? NO_ROWS,
      controlProps: controlProps(state, { ...config, required }),
      listProps: () => listProps(state, config),
      optionProps: (index) => optionProps(state, config, index),
      optionOf: (key) => catalog.get(key) ?? state.selectedOptions.find((option) => option.key === key),
      customRow: (option, context) => templates.draw(() => host.optionTemplate?.(option, context)),
      customSelected: (option) => option && templates.draw(() => host.selectedTemplate?.(option)),
    };
  }

  /** Made for each render, so that only those that are drawn are kept. */
  #actions(): PickerActions {
    const { store } = this;
    return {
      focus: () => this.#host.focus(),
      clickControl: ({ target }) => this.#input.clickControl(target as Element),
      clickRow: (index, event) => {
        this.#input.selectText();
        this.#list!.pointer.click(index, event);
      },
      pointAtRow: (index, event) => this.#list!.pointer.move(index, event),
      showMoreTags: (more) => this.#showMoreTags(more),
      remove: (key) => deselect(store, key),
      clear: () => clear(store),
      selectAll: (selected) => selectAll(store, selected),
      scroll: () => this.#list!.window.follow(),
      retry: () => this.#retry(),
    };
  }

  #showMoreTags(more: boolean): void {
    this.#extraTags = more ? this.#extraTags + TAGS_PER_CLICK : 0;
    this.#host.requestUpdate();
  }

  #retry(): void {
    this.control!.focus();
    if (this.store.state.hasMore) loadMore(this.store);
    else this.#host.reload();
  }
}
