import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { PickerState } from '../../headless/types.js';
import type { pickerProperties } from '../properties.js';
import type { Members } from '../property-kinds.js';
import { renderPicker, type PickerActions } from '../views/picker.js';
import { Announcer } from './announcer.js';
import type { FieldController } from './field.js';
import { InputController } from './input.js';
import { Labelling } from './labelling.js';
import { ListWindow } from './list-window.js';
import { PopoverController } from './popover.js';
import { TemplateGuard } from './template.js';

type Shown = 'label' | 'placeholder' | 'autocomplete' | 'enterAdvances' | 'optionTemplate';
type Host = HTMLElement &
  ReactiveControllerHost &
  Pick<Members<typeof pickerProperties>, Shown> & {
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
  #window: ListWindow;
  #labelling: Labelling;
  #actions: PickerActions;
  #drawnOpen = false;

  constructor(host: Host, field: FieldController) {
    const { picker, say } = field;
    const state = (): PickerState => field.state;
    const input = new InputController(host, {
      picker,
      control: () => this.control,
      onAutofill: (text) => field.autofill(text),
      onKeyHandled: () => this.#window.reveal(),
    });
    // Before the window, which can measure only a list that is showing.
    new PopoverController(host, {
      popup: () => this.#find('[part=popup]'),
      anchor: () => this.#find('[part=control]')!,
      onPressOutside: picker.blur,
      onEscape: (event) => input.takeKey(event),
    });
    this.#window = new ListWindow(host, {
      state,
      listbox: () => this.#find('[role=listbox]'),
      onEndReached: picker.loadMore,
    });
    this.#labelling = new Labelling(host, field);
    this.announcer = new Announcer(host, { say, state, error: () => host.error });
    this.templates = new TemplateGuard(host);
    this.#host = host;
    this.#field = field;
    this.#actions = {
      focus: () => host.focus(),
      clickControl: (target) => input.clickControl(target),
      clickRow: (index) => input.clickRow(index),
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
    const { state, config, picker, say, form, source, select } = this.#field;
    const { error } = host;
    const controlProps = picker.getControlProps();
    if (this.#labelling.attribute('aria-required') === 'true') controlProps['aria-required'] = true;
    const view = {
      state,
      say,
      label: host.label,
      placeholder: host.placeholder || (source.list.children.placeholder ?? ''),
      autocomplete: host.autocomplete,
      title: this.#labelling.attribute('title') ?? undefined,
      autofocus: host.autofocus,
      wraps: !!select,
      required: !!config.required,
      clearable: !!config.clearable,
      invalid: form.userInvalid || this.#labelling.invalid,
      error,
      canRetry: source.list.remote && error?.code !== 'create-failed' && !controlProps['aria-disabled'],
      announcement: this.announcer.text,
      window: this.#window,
      controlProps,
      listProps: picker.getListProps(),
      optionProps: picker.getOptionProps,
    };
    return renderPicker(
      { ...view, customRow: (option) => this.templates.draw(() => host.optionTemplate?.(option)) },
      this.#actions,
    );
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

  #retry(): void {
    this.control!.focus();
    if (this.#field.state.hasMore) this.#field.picker.loadMore();
    else this.#host.reload();
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector(selector) ?? null;
  }
}
