import { EnumChoicesElement } from '../elements/choices/choices-element.js';

/** For the moment of use. Importing `enum-picker/choices` would put the element in the bundle of every app. */
export function defineChoices(): void {
  if (globalThis.customElements && !customElements.get('enum-choices')) {
    customElements.define('enum-choices', EnumChoicesElement);
  }
}
