import { EnumLabelElement, EnumPickerElement, EnumSourceElement } from './elements/index.js';

export * from './core/index.js';
export * from './elements/index.js';
export { wrapSelects } from './elements/select/wrap-selects.js';
export * from './headless/index.js';

declare global {
  interface HTMLElementTagNameMap {
    'enum-picker': EnumPickerElement;
    'enum-label': EnumLabelElement;
    'enum-source': EnumSourceElement;
  }
}

// Sources come first, so that the other two find their names when they upgrade.
const elements = { 'enum-source': EnumSourceElement, 'enum-picker': EnumPickerElement, 'enum-label': EnumLabelElement };

for (const [tag, element] of Object.entries(elements)) {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
