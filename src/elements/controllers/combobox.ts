import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import { pickerFor } from '../../headless/picker.js';
import type { Picker, PickerState } from '../../headless/types.js';
import type { pickerProperties } from '../properties.js';
import type { Members } from '../property-kinds.js';
import { renderPicker, type PickerActions, type PickerView } from '../views/picker.js';
import { Announcer } from './announcer.js';
import type { FieldController } from './field.js';
import { InputController } from './input.js';
import { Labelling } from './labelling.js';
import { Lingering } from './lingering.js';
import { ListWindow } from './list-window.js';
import { PointerController } from './pointer.js';
import { PopoverController } from './popover.js';
import { TemplateGuard } from './template.js';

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
  readonly picker: Picker;
  readonly announcer: Announcer;
  readonly templates: TemplateGuard;

  #host: Host;
  #field: FieldController;
  #window: ListWindow;
  #labelling: Labelling;
  #lingering: Lingering;
  #actions: PickerActions;
  #drawnOpen = false;
  #extraTags = 0;

  constructor(host: Host, field: FieldController) {
    const { store, say } = field;
    const picker = pickerFor(store);
    const state = (): PickerState => field.state;
    const input = new InputController(host, {
      store,
      picker,
      control: () => this.control,
      onAutofill: (text) => field.autofill(text),
      onKeyHandled: () => this.#window.reveal(),
      onPasteLeft: (text) => state().atLimit || this.announcer.add(say('notFound', text)),
    });
    const pointer = new PointerController(host, { store, content: () => this.#find('.content')! });
    // Before the window, which can measure only a list that is showing.
    new PopoverController(host, {
      popup: () => (state().open ? this.#find('[part=popup]') : null),
      anchor: () => this.#find('[part=control]')!,
      onPressOutside: picker.blur,
      onEscape: (event) => input.takeKey(event),
    });
    this.#window = new ListWindow(host, {
      state,
      listbox: () => this.#find('[role=listbox]'),
      isPointing: () => store.facts.reach === 'pointer',
      onEndReached: picker.loadMore,
    });
    this.#labelling = new Labelling(host, field);
    this.#lingering = new Lingering(host, state);
    this.announcer = new Announcer(host, { say, state, error: () => host.error, limit: () => host.maxSelected });
    this.templates = new TemplateGuard(host);
    this.picker = picker;
    this.#host = host;
    this.#field = field;
    this.#actions = {
      focus: () => host.focus(),
      clickControl: (target) => input.clickControl(target),
      clickRow(index, event) {
        input.selectText();
        pointer.click(index, event);
      },
      pointAtRow: (index, event) => pointer.move(index, event),
      showMoreTags: (more) => this.#showMoreTags(more),
      remove: picker.deselect,
      clear: picker.clear,
      selectAll: picker.selectAll,
      scroll: () => this.#window.follow(),
      retry: () => this.#retry(),
    };
    host.addController(this);
  }

  /** What takes focus: the search box, or the label in its place. */
  get control(): HTMLElement | null {
    return this.#find('[role=combobox]');
  }

  render(): TemplateResult {
    const host = this.#host;
    const { picker, templates } = this;
    const common = this.#field.view(host.error);
    const { selectedKeys, selectedOptions } = common.state;
    const maxTags = host.maxTags ?? DEFAULT_MAX_TAGS;
    const controlProps = picker.getControlProps();
    if (this.#labelling.attribute('aria-required') === 'true') controlProps['aria-required'] = true;
    if (selectedKeys.length <= maxTags) this.#extraTags = 0;
    const view: PickerView = {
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
      lingering: this.#lingering.state,
      window: this.#window,
      controlProps,
      listProps: picker.getListProps(),
      optionProps: picker.getOptionProps,
      optionOf: (key) => picker.getOption(key) ?? selectedOptions.find((option) => option.key === key),
      customRow: (option, context) => templates.draw(() => host.optionTemplate?.(option, context)),
      customSelected: (option) => option && templates.draw(() => host.selectedTemplate?.(option)),
    };
    return renderPicker(view, this.#actions);
  }

  hostUpdated(): void {
    const { open } = this.#field.state;
    if (open === this.#drawnOpen) return;
    this.#drawnOpen = open;
    const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
    // The DOMs of unit tests have no `ToggleEvent`.
    const event = globalThis.ToggleEvent
      ? new ToggleEvent('toggle', states)
      : Object.assign(new Event('toggle'), states);
    this.#host.dispatchEvent(event);
  }

  #showMoreTags(more: boolean): void {
    this.#extraTags = more ? this.#extraTags + TAGS_PER_CLICK : 0;
    this.#host.requestUpdate();
  }

  #retry(): void {
    this.control!.focus();
    if (this.#field.state.hasMore) this.picker.loadMore();
    else this.#host.reload();
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector(selector) ?? null;
  }
}
