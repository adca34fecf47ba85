import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Select from 'react-select';

window.contender = {
  mount(parent, options, key) {
    const defaultValue = options.find(({ value }) => value === key);
    flushSync(() => createRoot(parent).render(createElement(Select, { options, defaultValue, classNamePrefix: 'it' })));
    return parent;
  },
  shown: (parent) => parent.querySelector('.it__single-value')?.textContent,
  input: (parent) => parent.querySelector('input'),
  firstRow: (parent) => parent.querySelector('.it__option')?.textContent,
};
