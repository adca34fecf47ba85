import TomSelect from 'tom-select/base';
import 'tom-select/dist/css/tom-select.css';

window.contender = {
  // It draws 50 rows at most by default. Its 300 ms wait before each search is turned off.
  mount: (parent, options, key) =>
    new TomSelect(parent.appendChild(document.createElement('select')), {
      options,
      items: [key],
      valueField: 'value',
      labelField: 'label',
      searchField: ['label'],
      refreshThrottle: 0,
    }),
  enhanceAll: () =>
    [...document.querySelectorAll('select')].map((select) => new TomSelect(select, { refreshThrottle: 0 })),
  shown: (select) => select.control.textContent,
  input: (select) => select.control_input,
  firstRow: (select) => select.isOpen && select.dropdown_content.querySelector('.option')?.textContent,
};
