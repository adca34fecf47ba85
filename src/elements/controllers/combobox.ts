import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import { loadMore } from '../../headless/actions/list.js';
import { clear, deselect, selectAll } from '../../headless/actions/selection.js';
import { controlProps, listProps, optionProps } from '../../headless/aria.js';
import type { PickerState } from '../../headless/types.js';
import type { pickerProperties } from '../properties.js';
import type { Members } from '../property-kinds.js';
import { renderPicker, type PickerActions, type PickerView } from '../views/picker.js';
import { Announcer } from './announcer.js';
import type { FieldController } from './field.js';
import { InputController } from './input.js';
import { Labelling } from './labelling.js';
import { Lingering } from './lingering.js';
import { OpenList } from './open-list.js';
import { TemplateGuard } from './template.js';

const NO_ROWS = { start: 0, end: 0 };
const DEFAULT_MAX_TAGS = 10;
/** Each click on "+N more" shows at most this many, since there may be a hundred thousand. */
const TAGS_PER_CLICK = 500;

type Host = HTMLElement &
  ReactiveControllerHost &
  Members<typeof pickerProperties> & {
    readonly labels: NodeList;
    readonly error: EnumError | null;
    reload(): void;
  };

/** Draws a field as a box with a list that opens. It gives each smaller controller its parts, and the views their data. */
export class Combobox implements ReactiveController {
  readonly announcer: Announcer;
  readonly templates: TemplateGuard;

  #host: Host;
  #field: FieldController;
  #input: InputController;
  #labelling: Labelling;
  #list?: OpenList;
  #lingering?: Lingering;
  #extraTags = 0;
  #state = (): PickerState => this.#field.state;

  constructor(host: Host, field: FieldController) {
    const { store, say } = field;
    this.#host = host;
    this.#field = field;
    this.#input = new InputController(host, {
      store,
      control: () => this.control,
      onAutofill: (text) => field.autofill(text),
      onKeyHandled: () => this.#list?.window.reveal(),
      onPasteLeft: (text) => field.state.atLimit || this.announcer.add(say('notFound', text)),
    });
    this.#labelling = new Labelling(host, field);
    this.announcer = new Announcer(host, {
      say,
      state: this.#state,
      error: () => this.#error,
      limit: () => host.maxSelected,
    });
    this.templates = new TemplateGuard(host);
    host.addController(this);
  }

  get #error(): EnumError | null {
    return this.#field.previewing ? null : this.#host.error;
  }

  /** What takes focus: the search box, or the label in its place. */
  get control(): HTMLElement | null {
    return this.#find('[role=combobox]');
  }

  hostUpdate(): void {
    const { open, activeTag } = this.#field.state;
    if (open || activeTag >= 0) this.#lingering ??= new Lingering(this.#host, this.#state);
    if (!open) return;
    this.#list ??= new OpenList(this.#host, {
      store: this.#field.store,
      state: this.#state,
      onEscape: (event) => this.#input.takeKey(event),
    });
  }

  render(): TemplateResult {
    return renderPicker(this.#view(), this.#actions());
  }

  #view(): PickerView {
    const host = this.#host;
    const { templates } = this;
    const common = this.#field.view(this.#error);
    const { state } = common;
    const { config, catalog } = this.#field.store;
    const maxTags = host.maxTags ?? DEFAULT_MAX_TAGS;
    const required = config.required || this.#labelling.required;
    if (state.selectedKeys.length <= maxTags) this.#extraTags = 0;
    return {
      ...common,
      invalid: common.invalid || this.#labelling.invalid,
      placeholder: host.placeholder || (this.#field.source.list.children.placeholder ?? ''),
      autocomplete: host.autocomplete,
      autofocus: host.autofocus,
      title: this.#labelling.attribute('title') ?? undefined,
      wraps: !!this.#field.select,
      maxSelected: host.maxSelected,
      maxTags,
      extraTags: this.#extraTags,
      announcement: this.announcer.text,
      lingering: this.#lingering?.state,
      window: this.#list?.window ?? NO_ROWS,
      controlProps: controlProps(state, { ...config, required }),
      listProps: listProps(state, config),
      optionProps: (index) => optionProps(state, config, index),
      optionOf: (key) => catalog.get(key) ?? state.selectedOptions.find((option) => option.key === key),
      customRow: (option, context) => templates.draw(() => host.optionTemplate?.(option, context)),
      customSelected: (option) => option && templates.draw(() => host.selectedTemplate?.(option)),
    };
  }

  /** Made for each render, so that only those that are drawn are kept. */
  #actions(): PickerActions {
    const { store } = this.#field;
    return {
      focus: () => this.#host.focus(),
      clickControl: (target) => this.#input.clickControl(target),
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
    if (this.#field.state.hasMore) loadMore(this.#field.store);
    else this.#host.reload();
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector(selector) ?? null;
  }
}
