/** The entry of `enum-picker.min.js`, whose exports become the global `EnumPicker`. */
export * from './sources/index.js';
export * from './index.js';
export * from './choices.js';
