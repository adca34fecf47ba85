export type { FieldElement } from './field-element.js';
export { EnumLabelElement } from './label-element.js';
export { defineMessages, type Message, type Messages } from './messages.js';
export { defineFetch } from './page.js';
export { EnumPickerElement, type EnumPickerEventMap } from './picker-element.js';
export type { LabelPart, OptionContext } from './properties.js';
export { EnumSourceElement } from './source-element.js';
export type { OptionsElement, OptionsEventMap } from './types.js';
