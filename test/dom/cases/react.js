import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/react';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import { act, createElement as h, lazy, useState } from 'react';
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

  it('binds choices, and undoes a refused change', async () => {
    const heard = [];
    const [choices] = render(h(EnumChoices, { options: statuses, boundKey: 8, onChange: (key) => heard.push(key) }));
    await pickOption(choices, 'On leave');
    assert.deepEqual([heard, shownLabels(choices)], [[23], ['Active']]);
  });

  it('draws rows and tags, with the label where it is given nothing, until the functions go', async () => {
    const Never = lazy(() => new Promise(() => {}));
    const props = { options: statuses, defaultBoundKey: [8], multiple: true };
    const renderOption = ({ key }) => ({ 8: h('b', null, 'Eight'), 23: null, 29: h(Never) })[key];
    const renderSelected = ({ key }) => h(EnumLabel, { options: statuses, boundKey: key, show: 'key' });
    const [picker] = render(h(EnumPicker, { ...props, renderOption, renderSelected }));
    assert.deepEqual([shownLabels(picker), await listedLabels(picker)], [['8'], ['Eight', 'On leave', 'Pending']]);
    await pickOption(picker, 'On leave');
    assert.deepEqual(shownLabels(picker), ['8', '23']);
    act(() => root.render(h(EnumPicker, props)));
    assert.deepEqual([shownLabels(picker), picker.children.length], [['Active', 'On leave'], 0]);
  });

  it('leaves a select in a row alone, and settles around options with rows that never repeat', async () => {
    let renders = 0;
    const renderOption = () => h('p', { title: ++renders }, h('select', null, h('option', null, 'X')));
    const [picker] = render(h(EnumPicker, { renderOption }, h('option', null, 'S'), h('option', null, 'M')));
    picker.open = true;
    assert.deepEqual(await listedLabels(picker), ['X', 'X']);
    assert.deepEqual([picker.converter.options.map(({ key }) => key), renders], [['S', 'M'], 2]);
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
