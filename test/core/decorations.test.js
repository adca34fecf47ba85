import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';

const rows = [
  { id: 1, name: 'One', icon: 0, image: { url: '/1.png' }, color: 'red' },
  { id: 2, name: 'Two', icon: '', image: null, color: null },
];
const fields = { iconField: 'Icon', imageField: 'image.url', colorField: (row) => row.color };
const decorations = (settings) =>
  createConverter(rows, settings).options.map((option) =>
    Object.fromEntries(Object.entries(option).filter(([name]) => name in rows[0])),
  );

it('reads no icon, image or colour unless asked', () => assert.deepEqual(decorations(), [{}, {}]));

it('copies them as text, and an empty cell as none', () => {
  assert.deepEqual(decorations(fields), [{ icon: '0', image: '/1.png', color: 'red' }, {}]);
});

it('lets members set and remove them', () => {
  assert.deepEqual(decorations({ ...fields, members: { 1: { image: '', color: 'blue' }, 2: { icon: 2 } } }), [
    { icon: '0', color: 'blue' },
    { icon: '2' },
  ]);
});

it('keeps the list, with a warning, when no row has the field', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.deepEqual(decorations({ imageField: 'logo' }), [{}, {}]);
  assert.match(warn.mock.calls[0].arguments[0], /no field "logo".*Set image-field/);
});
