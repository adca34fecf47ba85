/** Adds the form's ticket to the top of the table. Its cells are given keys, and find their own labels. */
const form = document.querySelector('form');
const rows = document.querySelector('tbody');

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const row = rows.firstElementChild.cloneNode(true);
  const number = row.querySelector('small');
  number.textContent = `#${Number(number.textContent.slice(1)) + 1}`;
  row.cells[0].replaceChildren(number, form.elements.summary.value);
  for (const label of row.querySelectorAll('enum-label')) {
    label.boundKey = form.elements[label.enumName.toLowerCase()].boundKey;
  }
  rows.prepend(row);
  form.reset();
  form.querySelector('output').value = `${number.textContent} is in the table.`;
});
