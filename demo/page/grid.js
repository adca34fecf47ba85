const rows = [
  { badge: 1041, Status: 8, Shift: 1, Country: 'AT' },
  { badge: 1042, Status: 29, Shift: 3, Country: 'JP' },
  { badge: 1043, Status: 99, Shift: 2, Country: 'BR' },
];

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

function showLabel(cell, row, enumName) {
  const button = create('button', { onclick: () => edit(cell, row, enumName) });
  button.append(create('enum-label', { enumName, boundKey: row[enumName] }));
  cell.replaceChildren(button);
  return button;
}

function edit(cell, row, enumName) {
  const picker = create('enum-picker', {
    enumName,
    boundKey: row[enumName],
    ariaLabel: enumName,
    searchable: enumName === 'Country',
  });
  picker.addEventListener('change', (event) => (row[enumName] = event.detail));
  picker.addEventListener('toggle', () => {
    if (picker.open) return;
    const hadFocus = picker.matches(':focus');
    const button = showLabel(cell, row, enumName);
    if (hadFocus) button.focus();
  });
  cell.replaceChildren(picker);
  picker.showPicker();
}

const body = document.querySelector('#grid').createTBody();
for (const row of rows) {
  const line = body.insertRow();
  line.insertCell().textContent = row.badge;
  for (const enumName of ['Status', 'Shift', 'Country']) showLabel(line.insertCell(), row, enumName);
}
