import { close, open as openList } from '../../headless/actions/list.js';
import { matchRows } from '../../headless/list/rows.js';
import { Store } from '../../headless/state/store.js';
import type { BoundKey } from '../../headless/types.js';
import { iconStyles } from '../decoration/view.js';
import { FieldController } from '../field/field-controller.js';
import { FieldElement } from '../field/field-element.js';
import { LABELLING_ATTRIBUTES } from '../field/labelling.js';
import { fieldStyles } from '../field/styles.js';
import type { OptionsEventMap } from '../options/options-element.js';
import { OptionsEvents } from '../options/options-events.js';
import { defineAccessors, isOn } from '../properties/accessors.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import { pickerProperties } from '../properties/tables.js';
import { controlStyles } from './control/styles.js';
import { listStyles } from './list/styles.js';
import { PickerRenderer } from './picker-renderer.js';
import { TabStop } from './tab-stop.js';

export interface EnumPickerEventMap<Bound = BoundKey> extends Omit<OptionsEventMap, 'input' | 'change' | 'toggle'> {
  /** The user changed the key. `detail` is the key. Bubbles. */
  input: CustomEvent<Bound>;
  /** Follows `input`, with the same `detail`. Bubbles. */
  change: CustomEvent<Bound>;
  /** The list opened or closed. */
  toggle: ToggleEvent;
  /** The search text changed, or was emptied. `detail` is the text. */
  'query-change': CustomEvent<string>;
}

/**
 * A select that is bound to a key.
 *
 * @tagname enum-picker
 * @slot start - In the control, before the label or the tags.
 * @slot summary - In place of the tags, while something is picked.
 * @slot header - In the popup, above the rows.
 * @slot footer - In the popup, below the rows.
 * @slot empty - In place of "No matches" and "No options".
 * @csspart start - The box of that slot.
 * @csspart summary - The box of that slot.
 * @csspart header - The box of that slot.
 * @csspart footer - The box of that slot.
 * @csspart empty - The box of that slot.
 * @csspart search - The search box, where it is in the popup.
 * @csspart label - The text of `label`.
 * @csspart control - The box.
 * @csspart input - The combobox in it: the label, or the search box.
 * @csspart tag - One of several keys.
 * @csspart more - The button that shows the rest of the tags.
 * @csspart icon - An option's picture, icon or dot of colour.
 * @csspart clear - The clear button.
 * @csspart arrow - The arrow, which is a spinner while loading.
 * @csspart popup - The popover around the list.
 * @csspart listbox - The scrolling list.
 * @csspart group - A group's heading.
 * @csspart option - A row.
 * @csspart match - The letters of a row that the query matched.
 * @csspart description - A row's description.
 * @csspart hint - The text of `hint`.
 * @csspart message - "No matches", "Loading…" or an error.
 * @csspart action - Select all, Select none and Retry.
 * @csspart active - Also on the row or tag that the keyboard is on.
 * @csspart selected - Also on a picked row.
 * @csspart error - Also on a message that is an error.
 * @cssprop --enum-picker-accent - The focus ring, the active row and the tick.
 * @cssprop --enum-picker-background - Behind the box and the list.
 * @cssprop --enum-picker-border - The border's colour.
 * @cssprop --enum-picker-color - The text.
 * @cssprop --enum-picker-error - Errors, and the border of an invalid picker.
 * @cssprop --enum-picker-height - The least height of the box and of a row.
 * @cssprop --enum-picker-list-height - The greatest height of the list.
 * @cssprop --enum-picker-list-width - The width of the list.
 * @cssprop --enum-picker-muted - Placeholders, descriptions and headings.
 * @cssprop --enum-picker-radius - The corners.
 * @cssprop --enum-picker-required-background - Behind the box of a required picker.
 * @cssstate blank - Nothing is picked.
 * @cssstate open - The list is showing.
 * @cssstate loading - Options or labels are on their way.
 * @cssstate select-hidden - The select that it wraps is hidden or has gone, and so it is hidden too.
 * @cssstate unknown-key - The loaded list lacks a bound key.
 * @cssstate user-invalid - Invalid, after a change or an attempt to submit.
 */
export class EnumPickerElement<Bound extends BoundKey = BoundKey> extends FieldElement<
  EnumPickerEventMap<Bound>,
  Bound
> {
  static override styles = [fieldStyles, iconStyles, controlStyles, listStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(pickerProperties), ...LABELLING_ATTRIBUTES, 'tabindex'];
  }

  static {
    defineAccessors(this.prototype, pickerProperties);
  }

  #field: FieldController = new FieldController(this, new Store(matchRows), (field) => new PickerRenderer(this, field));
  #tabStop = new TabStop(this, this.#field);

  constructor() {
    super(pickerProperties);
    new OptionsEvents(this, this.#field.options);
  }

  /** Whether the list is showing. */
  get open(): boolean {
    this.#field.sync();
    return this.#field.store.state.open;
  }

  set open(open: boolean) {
    if (isOn(open) === this.open) return;
    if (isOn(open)) openList(this.#field.store);
    else close(this.#field.store);
  }

  /** What the user has typed to search for. */
  get searchQuery(): string {
    return this.#field.store.state.query;
  }

  /** As on a select, 0 unless it is set. */
  override get tabIndex(): number {
    this.#field.sync();
    return this.#tabStop.index;
  }

  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  /** Focuses the picker and opens its list. */
  showPicker(): void {
    this.focus();
    this.open = true;
  }

  /** Closes the list. */
  hidePicker(): void {
    this.open = false;
  }
}

export interface EnumPickerElement<Bound> extends Members<typeof pickerProperties> {}
