import Choices from 'choices.js';
import 'choices.js/public/assets/styles/choices.css';

window.contender = {
  // No sorting, 50 rows drawn, and substring matching in place of the slower fuzzy kind.
  mount(parent, choices, key) {
    const select = new Choices(parent.appendChild(document.createElement('select')), {
      choices,
      shouldSort: false,
      renderChoiceLimit: 50,
      searchResultLimit: 50,
      searchFields: ['label'],
      fuseOptions: { threshold: 0, ignoreLocation: true },
    });
    return select.setChoiceByValue(key);
  },
  shown: (select) => select.itemList.element.textContent,
  input: (select) => select.input.element,
  firstRow: (select) =>
    select.dropdown.isActive && select.choiceList.element.querySelector('[role=option]')?.textContent,
};
