import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import { usePicker } from 'enum-picker/vue';
import { createSSRApp, defineAsyncComponent, h, nextTick, reactive, ref, useId } from 'vue';
import { renderToString } from 'vue/server-renderer';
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

it('takes the ids that `useId` would give, also behind an async component', async () => {
  function render(nextId) {
    const Field = { setup: () => ({ ids: [nextId(), useId()] }), template: '<p>{{ ids.join() }}</p>' };
    const app = createSSRApp(() => [Field, defineAsyncComponent(async () => Field), Field].map((field) => h(field)));
    app.config.idPrefix = 'shop';
    return renderToString(app);
  }
  const ours = await render(() => usePicker({}).picker.getControlProps().id);
  assert.equal(ours, await render(() => `${useId()}-control`));
});
