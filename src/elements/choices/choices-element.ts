import { allRows } from '../../headless/list/rows.js';
import { Store } from '../../headless/state/store.js';
import type { BoundKey } from '../../headless/types.js';
import { iconStyles } from '../decoration/view.js';
import { FieldController } from '../field/field-controller.js';
import { FieldElement } from '../field/field-element.js';
import { LABELLING_ATTRIBUTES } from '../field/labelling.js';
import { fieldStyles } from '../field/styles.js';
import { OptionsEvents } from '../options/options-events.js';
import type { EnumPickerEventMap } from '../picker/picker-element.js';
import { defineAccessors } from '../properties/accessors.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import { choicesProperties } from '../properties/tables.js';
import { ChoicesRenderer } from './choices-renderer.js';
import { choicesStyles } from './styles.js';

export type EnumChoicesEventMap<Bound = BoundKey> = Omit<EnumPickerEventMap<Bound>, 'toggle' | 'query-change'>;

/**
 * A short enum with every option in view: radio buttons, or checkboxes for several keys.
 *
 * @tagname enum-choices
 * @csspart label - The text of `label`.
 * @csspart control - What holds the options.
 * @csspart group - A group's heading.
 * @csspart option - One option, with its input.
 * @csspart selected - Also on a picked option.
 * @csspart input - The radio button or checkbox.
 * @csspart icon - An option's picture, icon or dot of colour.
 * @csspart description - An option's description.
 * @csspart hint - The text of `hint`.
 * @csspart message - "Loading…" or an error.
 * @csspart error - Also on a message that is an error.
 * @csspart action - Clear and Retry.
 * @cssprop --enum-picker-accent - The focus ring and what is picked.
 * @cssprop --enum-picker-background - Behind the segments.
 * @cssprop --enum-picker-border - The border's colour.
 * @cssprop --enum-picker-color - The text.
 * @cssprop --enum-picker-error - Errors, and the border of an invalid group.
 * @cssprop --enum-picker-height - The least height of a row of segments.
 * @cssprop --enum-picker-muted - Descriptions, the hint and headings.
 * @cssprop --enum-picker-radius - The corners.
 * @cssstate blank - Nothing is picked.
 * @cssstate loading - Options or labels are on their way.
 * @cssstate unknown-key - The loaded list lacks a bound key.
 * @cssstate user-invalid - Invalid, after a change or an attempt to submit.
 */
export class EnumChoicesElement<Bound extends BoundKey = BoundKey> extends FieldElement<
  EnumChoicesEventMap<Bound>,
  Bound
> {
  static override styles = [fieldStyles, iconStyles, choicesStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(choicesProperties), ...LABELLING_ATTRIBUTES];
  }

  static {
    defineAccessors(this.prototype, choicesProperties);
  }

  constructor() {
    super(choicesProperties);
    const field = new FieldController(this, new Store(allRows), (field) => new ChoicesRenderer(this, field));
    new OptionsEvents(this, field.options);
  }
}

export interface EnumChoicesElement<Bound> extends Members<typeof choicesProperties> {}
