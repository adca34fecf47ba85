import type { ReactiveController, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import { close, loadMore, open } from '../../headless/actions/list.js';
import { clear, deselect, selectAll } from '../../headless/actions/selection.js';
import { controlProps, listProps, optionProps } from '../../headless/aria.js';
import type { Store } from '../../headless/state/store.js';
import type { PickerConfig } from '../../headless/types.js';
import { requestExtras } from '../extras/loading.js';
import type { FieldController, FieldRenderer } from '../field/field-controller.js';
import { Labelling } from '../field/labelling.js';
import type { FieldView } from '../field/view.js';
import type { ResolvedList } from '../options/options-controller.js';
import { attributesOf } from '../properties/kinds.js';
import { extraProperties } from '../properties/tables.js';
import { SelectLink, type SelectLinkParts } from '../select/link.js';
import { Announcer } from './announcer.js';
import { HeldPickWatcher } from './control/held-pick.js';
import { InputController } from './control/input.js';
import { KeyboardController } from './control/keyboard.js';
import { longestLabels } from './control/longest-labels.js';
import { spareScreenKeyboard } from './control/screen-keyboard.js';
import { DEFAULT_MAX_TAGS } from './control/tags.js';
import type { Extras, PickerHost } from './extras.js';
import { Lingering } from './lingering.js';
import { OpenList } from './list/open-list.js';
import { QueryEvents } from './query-events.js';
import { TemplateController } from './templates.js';
import { renderPicker, type PickerActions, type PickerView } from './view.js';

const NO_ROWS = { start: 0, end: 0 };
/** Each click on "+N more" shows at most this many, since there may be a hundred thousand. */
const TAGS_PER_CLICK = 500;
const EXTRA_ATTRIBUTES = attributesOf(extraProperties);

/** Draws a field as a box with a list that opens. It holds the picker's controllers, and gives the views their data. */
export class PickerRenderer implements ReactiveController, FieldRenderer {
  readonly store: Store;
  /** Made once the picker has a property or a slot that needs them, and they have loaded. */
  extras?: Extras;

  #host: PickerHost;
  #field: FieldController;
  #templates: TemplateController;
  #input: InputController;
  #labelling: Labelling;
  #announcer = new Announcer();
  /** Made at the first opening, which most pickers in a page never have. */
  #openList?: OpenList;
  /** Made when the keyboard is first in the list or on a tag. */
  #lingering?: Lingering;
  /** Made when a pick first waits for a reply. */
  #heldPickWatcher?: HeldPickWatcher;
  /** Made at the first search. */
  #queryEvents?: QueryEvents;
  /** How many tags the user has asked to see, beyond `max-tags`. */
  #extraTags = 0;

  constructor(host: PickerHost, field: FieldController) {
    this.#host = host;
    this.#field = field;
    this.store = field.store;
    this.#templates = new TemplateController(host);
    this.#input = new InputController(host, this);
    new KeyboardController(host, this);
    field.store.config.reportedQuery = '';
    this.#labelling = new Labelling(host, field);
    host.addController(this);
  }

  /** The combobox: the search box, or the label in its place. A search box in the popup stands in for it. */
  get control(): HTMLElement | null {
    return this.extras?.searchBox ?? this.#host.shadowRoot?.querySelector('[role=combobox]') ?? null;
  }

  get error(): EnumError | null {
    return this.#templates.error;
  }

  config({ isRemote, loading }: ResolvedList): PickerConfig {
    const host = this.#host;
    const { creatable, filter, searchIn, minQueryLength, maxSelected, manualSearch, hideSelected, searchDelay } = host;
    // Known before the readers and the extras have loaded, so that the search box is there from the start.
    const searchable = host.searchable || host.searchPosition === 'popup' || (isRemote && host.src.includes('{query}'));
    const createOption = host.createOption?.bind(host);
    return {
      searchable,
      creatable,
      createOption,
      filter,
      searchIn,
      minQueryLength,
      maxSelected,
      manualSearch,
      hideSelected,
      searchDelay,
      loading: loading || host.optionsLoading,
      ...this.extras?.config(),
    };
  }

  createSelectLink(parts: SelectLinkParts): SelectLink {
    return new SelectLink(this.#host, parts);
  }

  propertyChanged(name: string): void {
    if (name === 'optionTemplate' || name === 'selectedTemplate') this.#templates.error = null;
  }

  userChangedKey(): void {
    this.#announcer.userChangedKey();
  }

  autofill(text: string): void {
    this.#field.autofill(text);
  }

  keyHandled(pickedRow: boolean): void {
    if (pickedRow) this.#input.selectText();
    this.#openList?.reveal();
  }

  retryIfFailed(): boolean {
    const { error, canRetry } = this.#field.view();
    if (!error || !canRetry) return false;
    this.#retry();
    return true;
  }

  reportNotFound(text: string): void {
    if (!this.store.state.atLimit) this.#announcer.append(this.#field.message('notFound', text));
    this.#host.requestUpdate();
  }

  /** Gives the picker its extras, if it needs them and they have loaded. */
  addExtras(): void {
    if (this.extras) return;
    const { options } = this.#field;
    const areNeeded =
      options.list.children.slotted.length || EXTRA_ATTRIBUTES.some((name) => this.#host.hasAttribute(name));
    const Loaded = areNeeded && requestExtras();
    if (!Loaded) return;
    this.extras = new Loaded(this.#host, this.#field);
    options.markOutdated();
  }

  hostConnected(): void {
    spareScreenKeyboard(this.#host.shadowRoot!);
  }

  hostUpdate(): void {
    const { open, query, selectedKeys, activeTag } = this.store.state;
    if (open || activeTag >= 0) this.#lingering ??= new Lingering(this.#host, this.store);
    if (query && !this.#queryEvents) this.#queryEvents = new QueryEvents(this.#host, this.store);
    if (open) this.#openList ??= new OpenList(this.#host, this.store);
    if (this.store.facts.heldPick && !this.#heldPickWatcher) {
      this.#heldPickWatcher = new HeldPickWatcher(this.#host, this.store);
    }
    if (selectedKeys.length <= (this.#host.maxTags ?? DEFAULT_MAX_TAGS)) this.#extraTags = 0;
  }

  hostUpdated(): void {
    this.#templates.afterRender();
  }

  render(): TemplateResult {
    const fieldView = this.#field.view();
    this.#announcer.update(fieldView, this.#host.maxSelected);
    const view = this.#view(fieldView);
    const actions = this.#actions();
    return renderPicker(...(this.extras?.adapt(view, actions) ?? [view, actions]));
  }

  #view(fieldView: FieldView): PickerView {
    const host = this.#host;
    const { state, config, catalog } = this.store;
    const { realOption } = this.#field;
    return {
      ...fieldView,
      invalid: fieldView.invalid || this.#labelling.invalid,
      placeholder: host.placeholder || (this.#field.options.list.children.placeholder ?? ''),
      autocomplete: host.autocomplete,
      autofocus: host.autofocus,
      title: this.#labelling.attribute('title') ?? undefined,
      wrapsSelect: !!this.#field.select,
      longest: catalog.pages ? [] : longestLabels(catalog.listed),
      maxSelected: host.maxSelected,
      maxTags: host.maxTags ?? DEFAULT_MAX_TAGS,
      extraTags: this.#extraTags,
      announcement: this.#announcer.text,
      lingering: this.#lingering?.state,
      window: this.#openList?.window ?? NO_ROWS,
      controlProps: controlProps(state, { ...config, required: config.required || this.#labelling.required }),
      listProps: () => listProps(state, config),
      optionProps: (index) => optionProps(state, config, index),
      optionOf: (key) => catalog.get(key) ?? state.selectedOptions.find((option) => option.key === key),
      customRow: (option, context) => this.#templates.draw(() => host.optionTemplate?.(realOption(option), context)),
      customSelected: (option) => option && this.#templates.draw(() => host.selectedTemplate?.(realOption(option))),
    };
  }

  #actions(): PickerActions {
    const { store } = this;
    return {
      focus: () => this.#host.focus(),
      clickControl: ({ target }) => this.#input.clickControl(target as Element),
      clickRow: (index, event) => {
        this.#input.selectText();
        this.#openList!.pointer.click(index, event);
      },
      pointAtRow: (index, event) => this.#openList!.pointer.move(index, event),
      showMoreTags: (more) => this.#showMoreTags(more),
      toggleList: () => (store.state.open ? close(store) : open(store)),
      remove: (key) => deselect(store, key),
      clear: () => clear(store),
      selectAll: (selected) => selectAll(store, selected),
      scroll: () => this.#openList!.window.followScroll(),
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
