window.contender = {
  mount(parent, options, key) {
    const select = document.createElement('select');
    for (const { value, label } of options) select.append(new Option(label, value, false, value === key));
    return parent.appendChild(select);
  },
  shown: (select) => select.selectedOptions[0]?.text,
};
