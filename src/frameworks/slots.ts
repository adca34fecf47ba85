/**
 * Lets a framework draw rows and tags. The picker's template returns a named `<slot>`, and the framework fills that
 * with a child of the picker. So the content stays in the app's tree, and within reach of the page's CSS.
 */
import { html, type TemplateResult } from 'lit';
import { same } from '../core/equality.js';
import type { EnumOption } from '../core/types.js';
import { keepInside } from '../elements/field/keep-inside.js';
import { SLOTTED } from '../elements/options/children.js';
import { AFTER_RENDER } from '../elements/picker/templates.js';
import type { EnumPickerElement, OptionContext } from '../elements/index.js';

export type TemplateName = 'optionTemplate' | 'selectedTemplate';

/** A row or a tag that is drawn. */
export interface Slot extends OptionContext {
  name: string;
  option: EnumOption;
}

/** Those of the `<span>` that fills a slot. */
export const slotAttributes = ({ name }: Slot): Record<string, string> => ({ slot: name, [SLOTTED]: '' });

const PICKED: OptionContext = { query: '', selected: true };

const keepFocus = (event: Event): void => event.preventDefault();

/** The `input` and `change` of a checkbox in a row would pass for the picker's own. */
const renderSlot = ({ name, option }: Slot): TemplateResult =>
  html`<slot name=${name} @mousedown=${keepFocus} @input=${keepInside} @change=${keepInside}>${option.label}</slot>`;

/**
 * Takes over one of a picker's templates, until the function that it returns is called. `fill` gets all that is
 * drawn, whenever that has changed. Rows are measured as soon as it returns, so it has to draw them at once.
 */
export function drawInSlots(
  picker: EnumPickerElement,
  template: TemplateName,
  fill: (slots: Slot[]) => void,
): () => void {
  let filled: Slot[] | undefined;
  let drawn: Slot[] = [];

  function draw(option: EnumOption, context = PICKED): TemplateResult {
    // A wrapped select may have several rows with one key.
    const repeats = drawn.filter((slot) => slot.option.key === option.key).length;
    const slot = { ...context, option, name: `${template}${repeats || ''} ${option.key}` };
    drawn.push(slot);
    return renderSlot(slot);
  }

  function onRender(): void {
    const slots = drawn;
    drawn = [];
    if (same(slots, filled, 2)) return;
    filled = slots;
    fill(slots);
  }

  picker[template] = Object.assign(draw, { [AFTER_RENDER]: onRender });
  return () => {
    if (picker[template] === draw) picker[template] = undefined;
  };
}
