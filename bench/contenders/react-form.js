/** Ten renders of a form whose fields get new rows and functions each time. */
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Select from 'react-select';
import { EnumPicker } from '../../dist/frameworks/react.js';

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

const renderAnew = (field) => async (options) => {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const propsOf = (key) => ({ key, options: options.map((row) => ({ ...row })), onChange() {} });
  async function render() {
    flushSync(() => root.render(Array.from({ length: 100 }, (_, key) => field(propsOf(key)))));
    await nextTask();
  }
  await render();
  return {
    async run() {
      for (let round = 0; round < 10; round++) await render();
    },
    isDone: () => true,
  };
};

window.tasks = {
  EnumPicker: renderAnew((props) => createElement(EnumPicker, { ...props, boundKey: props.options[1].value })),
  'react-select': renderAnew((props) => createElement(Select, { ...props, value: props.options[1] })),
};
