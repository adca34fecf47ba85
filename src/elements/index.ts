export type { FieldElement } from './field/field-element.js';
export { EnumLabelElement } from './label/label-element.js';
export { defineMessages, type Message, type Messages } from './language/messages.js';
export type { OptionsElement, OptionsEventMap } from './options/options-element.js';
export { defineFetch } from './options/remote-source.js';
export { EnumPickerElement, type EnumPickerEventMap } from './picker/picker-element.js';
export type { LabelPart, OptionContext } from './properties/tables.js';
export { EnumSourceElement } from './source/source-element.js';
