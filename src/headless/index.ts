export { createPicker } from './picker.js';
export type * from './types.js';
