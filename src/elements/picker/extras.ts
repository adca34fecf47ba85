/** The picker's side of `enum-picker/extras`, the features that few pickers use and that are therefore loaded on demand. */
import type { PickerConfig } from '../../headless/types.js';
import type { FieldController } from '../field/field-controller.js';
import type { FieldElement } from '../field/field-element.js';
import type { Members } from '../properties/kinds.js';
import type { pickerProperties } from '../properties/tables.js';
import type { PickerActions, PickerView } from './view.js';

export type PickerHost = FieldElement & Members<typeof pickerProperties>;

/** All the places where the extras take part in one picker. */
export interface Extras {
  /** The search box in the popup, while that shows. */
  readonly searchBox: HTMLElement | undefined;
  /** What they add to the headless picker's configuration. */
  config(): PickerConfig;
  /** The picker's view and actions, with the slots and the other changes that they make. */
  adapt(view: PickerView, actions: PickerActions): [PickerView, PickerActions];
  /** Whether focus may move there without the list closing. */
  isInPopup(target: EventTarget | null): boolean;
  /** Takes an Escape or a Tab before the page does. Returns whether that is all that the picker is to do with it. */
  handleKey(event: KeyboardEvent): boolean;
}

export type ExtrasClass = new (host: PickerHost, field: FieldController) => Extras;
