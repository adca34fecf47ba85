import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { EnumLabel, EnumPicker } from 'enum-picker/react';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import { act, createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { statuses } from '../../support/lists.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

export default function () {
  let root;
  afterEach(() => act(() => root.unmount()));

  function render(node) {
    document.body.innerHTML = '<div></div>';
    root = createRoot(document.body.firstChild);
    act(() => root.render(node));
    return [...document.body.firstChild.children];
  }

  function Status({ accepts = () => true }) {
    const [key, setKey] = useState(8);
    const [count, setCount] = useState(0);
    return [
      h(EnumPicker, {
        key: 'picker',
        name: 'status',
        options: statuses,
        boundKey: key,
        onChange: (picked) => accepts(picked) && setKey(picked),
        onOptionsLoad: (event) => setCount(event.detail.options.length),
      }),
      h(EnumLabel, { key: 'label', options: statuses, boundKey: key }),
      h('output', { key: 'count' }, count),
    ];
  }

  it('gets options and key, and updates state with no `act` in the test', async () => {
    const [picker, label, count] = render(h(Status));
    assert.deepEqual([picker, label].map(shownLabels), [['Active'], ['Active']]);
    assert.deepEqual(await listedLabels(picker), ['Active', 'On leave', 'Pending']);
    await pickOption(picker, 'On leave');
    assert.deepEqual([picker.boundKey, shownLabels(label), count.textContent], [23, ['On leave'], '3']);
  });

  it('works inside `act` too, and undoes a refused change', async () => {
    const [picker] = render(h(Status, { accepts: (key) => key !== 23 }));
    await act(() => pickOption(picker, 'Pending'));
    await pickOption(picker, 'On leave');
    assert.deepEqual(shownLabels(picker), ['Pending']);
  });

  it("has only the program's children where no server rendered it", () => {
    const children = [h('option', { key: 1 }, 'S')];
    const pickers = render([
      h(EnumPicker, { key: 1, boundKey: 'S' }, children),
      h(EnumPicker, { key: 2, name: 'size', dangerouslySetInnerHTML: { __html: '<option>S</option>' } }),
    ]);
    for (const picker of pickers) assert.equal(picker.innerHTML, '<option>S</option>');
  });

  it('takes back a flag and a name that a render has dropped', () => {
    const [picker] = render(h(EnumPicker, { name: 'size', multiple: true, disabled: true }));
    assert.deepEqual([picker.name, picker.multiple, picker.disabled], ['size', true, true]);
    act(() => root.render(h(EnumPicker, { disabled: false })));
    assert.deepEqual([picker.hasAttribute('name'), picker.multiple, picker.disabled], [false, false, false]);
  });
}
