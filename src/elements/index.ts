export { EnumLabelElement, type LabelPart } from './label-element.js';
export { defineMessages, type Message, type Messages } from './messages.js';
export type { FieldElement } from './field-element.js';
export type { OptionsElement, OptionsEventMap } from './options-element.js';
export { defineFetch } from './page.js';
export { EnumPickerElement, type EnumPickerEventMap } from './picker-element.js';
export { EnumSourceElement } from './source-element.js';
