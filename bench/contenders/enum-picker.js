import '../../dist/index.js';

const rowsOf = (picker) => picker.shadowRoot.querySelectorAll('[role=option]');
const inputOf = (picker) => picker.shadowRoot.querySelector('input');

window.contender = {
  mount(parent, options, boundKey) {
    const picker = Object.assign(document.createElement('enum-picker'), { options, boundKey, searchable: true });
    return parent.appendChild(picker);
  },
  shown: (picker) => inputOf(picker)?.value,
  input: inputOf,
  firstRow: (picker) => rowsOf(picker)[0]?.textContent,
};
