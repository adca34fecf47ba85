/** Work whose cost could grow faster than it does. Each task sets the page up, and returns the part to be timed. */
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Select from 'react-select';
import '../../dist/choices.js';
import { EnumPicker } from '../../dist/frameworks/react.js';
import { defineEnum } from '../../dist/index.js';

const add = (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyAt = (options, index) => options[index % options.length].value;
const newEntry = (_, index) => `person${index}@example.com`;

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

function check(holds) {
  if (!holds) throw new Error('The task was not done.');
}

function mountLabels(options) {
  defineEnum('Cell', options);
  return () => times(10_000, (index) => add('enum-label', { enumName: 'Cell', boundKey: keyAt(options, index) }));
}

const labelsInTurn = (size) => (all) => {
  const options = all.slice(0, size);
  // Out of sight, so that drawing them does not hide the cost of reading the list.
  const box = add('div', { hidden: true });
  return async () => {
    for (let index = 0; index < 1000; index++) {
      box.append(Object.assign(document.createElement('enum-label'), { options, boundKey: keyAt(options, index) }));
      await nextTask();
    }
    check(box.lastChild.shadowRoot.textContent === options[999 % size].label);
  };
};

const appendOptions = (count) => async (options) => {
  const picker = add('enum-picker', { boundKey: 'kept' });
  await picker.updateComplete;
  return () => {
    for (const { value, label } of options.slice(0, count)) {
      picker.append(new Option(label, value));
      check(picker.value === 'kept');
    }
    check(picker.converter.options.length === count);
  };
};

const mountPicked = (options) => () =>
  add('enum-picker', { options, name: 'it', multiple: true, boundKey: options.map(({ value }) => value) });

const paste = (count, entryAt) => async (options) => {
  const picker = add('enum-picker', { options, multiple: true, searchable: true, creatable: entryAt === newEntry });
  await picker.updateComplete;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', times(count, (index) => entryAt(options, index)).join('\n'));
  return async () => {
    picker.shadowRoot
      .querySelector('input')
      .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    await nextTask();
    check(picker.value.length === count);
  };
};

const mountChoices = (count) => (options) => () =>
  times(count, () => add('enum-choices', { options, boundKey: options[1].value }));

/** Ten renders of a form whose fields get new rows and functions each time. */
const renderAnew = (field) => (options) => {
  const root = createRoot(add('div'));
  const form = () => times(100, (key) => field({ key, options: options.map((row) => ({ ...row })), onChange() {} }));
  const render = async () => {
    flushSync(() => root.render(form()));
    await nextTask();
  };
  return render().then(() => async () => {
    for (let round = 0; round < 10; round++) await render();
  });
};

window.tasks = {
  'define 20 enums': (options) => {
    mountLabels(options)();
    return () => times(20, (index) => defineEnum(`Other${index}`, ['a', 'b']));
  },
  'mount 10,000 labels': mountLabels,
  '10,000 rows': labelsInTurn(10_000),
  '10 rows': labelsInTurn(10),
  '2,000 options': appendOptions(2000),
  '200 options': appendOptions(200),
  'one toggle': async (options) => {
    const picker = mountPicked(options)();
    await picker.updateComplete;
    return () => {
      picker.shadowRoot.querySelector('[part~=tag] button').click();
      check(picker.value.length === options.length - 1);
    };
  },
  mount: mountPicked,
  '5,000 keys': paste(5000, keyAt),
  '500 keys': paste(500, keyAt),
  '5,000 new entries': paste(5000, newEntry),
  '500 new entries': paste(500, newEntry),
  '200 elements': mountChoices(200),
  '20 elements': mountChoices(20),
  EnumPicker: renderAnew((props) => createElement(EnumPicker, { ...props, boundKey: props.options[1].value })),
  'react-select': renderAnew((props) => createElement(Select, { ...props, value: props.options[1] })),
};
