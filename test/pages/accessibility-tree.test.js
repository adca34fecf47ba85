import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openFile, SCRIPT } from '../support/page.js';

/** The browser's own accessibility nodes, by role. */
async function treeOf(page) {
  const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
  const nameOf = (id) => nodes.find((node) => node.backendDOMNodeId === id).name.value;
  return (role) =>
    nodes
      .filter((node) => !node.ignored && node.role.value === role)
      .map(({ name, value, description, properties }) => ({
        name: name?.value.trim(),
        value: value?.value,
        description: description?.value,
        ...Object.fromEntries(
          properties.map(({ name, value }) => [
            name,
            name === 'activedescendant' ? nameOf(value.relatedNodes[0].backendDOMNodeId) : value.value,
          ]),
        ),
      }));
}

const picker = (attributes = '') =>
  `<enum-picker id="it" options="8=Active, 23=On leave" bound-key="8" ${attributes}></enum-picker>`;
const wrapping = (own, attributes = '') =>
  `<enum-picker ${own}><select ${attributes}><option>Active</select></enum-picker>`;

for (const searchable of ['', 'searchable']) {
  const namings = {
    'its label attribute': picker(`${searchable} label="Status" required`),
    'a label before it': `<label for="it">Status</label>${picker(searchable)}`,
    'a label after it': `${picker(searchable)}<script></script><label for="it">Status</label>`,
    'a wrapping label': `<label>Status ${picker(searchable)}</label>`,
    'a wrapping label with more in it': `<label><img alt="Status" src="data:,">\n<i hidden>x</i><i aria-hidden="true">*</i><i style="display:none">y</i>${picker(searchable)}</label>`,
    "its select's label": `<label for="s">Status</label>${wrapping(searchable, 'id="s"')}`,
    "its select's aria-label": wrapping(searchable, 'aria-label="Status"'),
    'a label around its select': `<label>Status ${wrapping(searchable)}</label>`,
    'aria-label': picker(`${searchable} aria-label="Status"`),
    'aria-labelledby': `<b id="name">Status</b>${picker(`${searchable} aria-labelledby="name"`)}`,
  };
  for (const [how, markup] of Object.entries(namings)) {
    it(`has its value, and its name from ${how} ${searchable}`, async () => {
      const [{ name, value, expanded }, ...others] = (await treeOf(await openFile(SCRIPT + markup)))('combobox');
      assert.deepEqual([name, value, expanded, others], ['Status', 'Active', false, []]);
    });
  }

  it(`is described, required and then invalid ${searchable}`, async () => {
    const page = await openFile(
      `${SCRIPT}<p id="hint">As of today</p><enum-picker label="Status" options="[" required aria-describedby="hint" ${searchable}></enum-picker>`,
    );
    const [before] = (await treeOf(page))('combobox');
    await page.$eval('enum-picker', (element) => element.reportValidity());
    const [after] = (await treeOf(page))('combobox');
    assert.match(before.description, /not valid JSON.* As of today/);
    assert.deepEqual([before.invalid ?? 'false', after.invalid], ['false', 'true']);
    // Chromium reports `required` to its developer tools for text fields only.
    assert.equal(
      searchable
        ? before.required
        : await page.$eval('enum-picker >>> [role=combobox]', (box) => box.ariaRequired === 'true'),
      true,
    );
  });
}

it('exposes the open list, its groups and its active row', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker label="Food" multiple bound-key="Pear, Leek">
    <optgroup label="Fruit"><option>Apple<option>Pear</optgroup><optgroup label="Greens"><option>Leek</optgroup></enum-picker>`);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  const find = await treeOf(page);
  const [{ expanded, activedescendant, value }] = find('combobox');
  assert.deepEqual([expanded, activedescendant, value], [true, 'Pear', 'Pear, Leek']);
  assert.deepEqual(
    find('listbox').map(({ name, multiselectable }) => [name, multiselectable]),
    [['Food', true]],
  );
  assert.deepEqual(
    find('group').map(({ name }) => name),
    ['Fruit', 'Greens'],
  );
  assert.deepEqual(
    find('option').map(({ name, selected }) => [name, selected]),
    [
      ['Apple', false],
      ['Pear', true],
      ['Leek', true],
    ],
  );
  assert.deepEqual(
    find('status').map(({ live }) => live),
    ['polite'],
  );
});
