/** One form, as each framework writes it. A server and a browser both run this. */
import * as forReact from 'enum-picker/react';
import * as forVue from 'enum-picker/vue';
import { createElement, StrictMode, useState } from 'react';
import { h, ref } from 'vue';
import { statuses } from '../../support/lists.js';

const status = {
  id: 'status',
  name: 'status',
  label: 'Status',
  hint: 'As of today',
  options: statuses,
  required: true,
};
const history = {
  id: 'history',
  name: 'history',
  label: 'History',
  options: statuses,
  multiple: true,
  clearable: true,
};
const next = { id: 'next', name: 'next', options: statuses, appearance: 'segments' };
// Only a server has this wording.
const label = { id: 'label', options: statuses, labelField: globalThis.document ? 'label' : () => 'From the server' };

const sizeSelect = (make) =>
  make('select', { name: 'size' }, [make('option', { key: 1 }, 'S'), make('option', { key: 2 }, 'M')]);

export function ReactForm() {
  const [key, setKey] = useState(23);
  const fields = [
    createElement(forReact.EnumPicker, {
      ...status,
      boundKey: key,
      onChange: setKey,
      renderSelected: ({ label }) => label,
    }),
    createElement(
      forReact.EnumPicker,
      { ...history, defaultBoundKey: [29, 8] },
      createElement('a', { slot: 'footer', href: '#all' }, 'All'),
    ),
    createElement(forReact.EnumPicker, { id: 'size' }, sizeSelect(createElement)),
    createElement(forReact.EnumChoices, { ...next, defaultBoundKey: 8 }),
    createElement(forReact.EnumLabel, { ...label, boundKey: key }),
  ];
  return createElement(StrictMode, null, createElement('form', null, ...fields, createElement('button', null, 'Save')));
}

export const VueForm = {
  setup() {
    const key = ref(23);
    return () =>
      h('form', [
        h(
          forVue.EnumPicker,
          { ...status, modelValue: key.value, 'onUpdate:modelValue': (picked) => (key.value = picked) },
          { selected: ({ option }) => option.label },
        ),
        h(forVue.EnumPicker, { ...history, boundKey: [29, 8] }, { footer: () => [h('a', { href: '#all' }, 'All')] }),
        h(forVue.EnumPicker, { id: 'size' }, () => [sizeSelect(h)]),
        h(forVue.EnumChoices, { ...next, boundKey: 8 }),
        h(forVue.EnumLabel, { ...label, boundKey: key.value }),
        h('button', 'Save'),
      ]);
  },
};
