import '@vaadin/combo-box';

window.contender = {
  mount: (parent, items, value) =>
    parent.appendChild(Object.assign(document.createElement('vaadin-combo-box'), { items, value })),
  shown: (box) => box.querySelector('input')?.value,
  input: (box) => box.querySelector('input'),
  // Its rows are recycled, so the first in view is not the first in the DOM.
  firstRow: (box) =>
    box.opened &&
    [...box.querySelectorAll('vaadin-combo-box-item:not([hidden])')].sort((a, b) => a.index - b.index)[0]?.textContent,
};
