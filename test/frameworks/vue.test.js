import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import { usePicker } from 'enum-picker/vue';
import { nextTick, reactive, ref } from 'vue';
import { statuses } from '../support/lists.js';

it('keeps a converter usable in reactive state', () => {
  assert.equal(ref(createConverter(statuses)).value.toLabel(8), 'Active');
});

it('undoes a refused change, and unsets what the configuration has dropped', async () => {
  const config = reactive({ options: statuses, boundKey: 8, disabled: true });
  const { picker, state } = usePicker(config);
  delete config.disabled;
  await nextTick();
  picker.select(23);
  assert.equal(state.value.boundKey, 23);
  await nextTick();
  assert.equal(state.value.boundKey, 8);
});
