import { wrapSelects } from '../../dist/index.js';
import './enum-picker.js';

window.contender.enhanceAll = () => {
  wrapSelects('select', { searchable: true });
  return [...document.querySelectorAll('enum-picker')];
};
