import './enum-picker.js';

window.contender.enhance = (select) => {
  const picker = Object.assign(document.createElement('enum-picker'), { searchable: true });
  select.replaceWith(picker);
  picker.append(select);
  return picker;
};
