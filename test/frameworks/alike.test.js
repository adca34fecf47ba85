import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import { alike } from '../../dist/frameworks/alike.js';

it('takes data that a render made again for the same', () => {
  const render = () => [{ key: 1, tags: ['a'], onClick() {} }];
  assert.equal(alike(render(), render()), true);
  assert.equal(alike(createConverter(render()), createConverter(render())), true);
});

it('tells apart what differs only inside', () => {
  assert.equal(alike([{ key: 1, price: { net: 1 } }], [{ key: 1, price: { net: 2 } }]), false);
  assert.equal(
    alike(createConverter({ A: 1 }), createConverter({ A: 1 }, { translations: { de: { A: 'Ah' } } })),
    false,
  );
});
