/** The composable alone, for an app that draws its own picker. It brings no element, and no Lit. */
export { usePicker } from './use-picker.js';
