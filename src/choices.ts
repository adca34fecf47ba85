/** The entry `enum-picker/choices`, which registers `<enum-choices>` and needs no other. */
import { EnumChoicesElement } from './elements/choices/choices-element.js';

export { EnumChoicesElement, type EnumChoicesEventMap } from './elements/choices/choices-element.js';

declare global {
  interface HTMLElementTagNameMap {
    'enum-choices': EnumChoicesElement;
  }
}

if (globalThis.customElements && !customElements.get('enum-choices')) {
  customElements.define('enum-choices', EnumChoicesElement);
}
