import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/vue';
import { createApp, nextTick, reactive } from 'vue';
import { sleep, statuses } from '../../support/lists.js';

const rows = () => [1, 2, 3].map((key) => ({ key, label: `Row ${key}` }));

export default function () {
  let app;
  afterEach(() => app.unmount());

  function render(template, data) {
    const state = reactive(data);
    document.body.innerHTML = '<div></div>';
    app = createApp({ components: { EnumPicker, EnumChoices, EnumLabel }, template, setup: () => state });
    app.mount(document.body.firstChild);
    return [state, ...document.body.firstChild.children];
  }

  it('keeps 0, null, false and "" apart, both ways', async () => {
    const options = [0, false, '', 8].map((key) => ({ key, label: `Key ${key}!` }));
    const [state, picker, label] = render(
      '<EnumPicker :options="options" v-model="model" /><EnumLabel :options="options" :bound-key="model" />',
      { options, model: 8 },
    );
    for (const key of [0, null, false, '', 8, undefined]) {
      state.model = key;
      await nextTick();
      assert.deepEqual([picker.boundKey, label.boundKey], [key ?? null, key ?? null]);
    }
    for (const { key, label } of options) {
      await pickOption(picker, label);
      assert.equal(state.model, key);
    }
  });

  it('sees a key that was pushed to the model', async () => {
    const [state, picker] = render('<EnumPicker :options="options" v-model="model" multiple />', {
      options: rows(),
      model: [1],
    });
    state.model.push(2);
    await pickOption(picker, 'Row 3');
    assert.deepEqual([...state.model], [1, 2, 3]);
  });

  it('sees rows that are added or renamed in place, also through a filter or in a Map', async () => {
    const [state, picker, label, filtered, mapped] = render(
      `<EnumPicker :options="options" /><EnumLabel :options="options" :bound-key="1" />
       <EnumPicker :options="options.filter((row) => row.key < 3)" /><EnumPicker :options="map" />`,
      { options: rows(), map: new Map([[1, 'One']]) },
    );
    state.options.push({ key: 4, label: 'Row 4' });
    state.map.set(2, 'Two');
    assert.deepEqual(await listedLabels(picker), ['Row 1', 'Row 2', 'Row 3', 'Row 4']);
    assert.deepEqual(await listedLabels(mapped), ['One', 'Two']);
    state.options[0].label = 'First';
    assert.deepEqual(await listedLabels(filtered), ['First', 'Row 2']);
    assert.deepEqual(shownLabels(label), ['First']);
  });

  it('goes on following a list after the first component that used it has gone', async () => {
    const [state, , second] = render(
      '<EnumLabel v-if="both" :options="options" /><EnumLabel :options="options" :bound-key="1" />',
      { options: rows(), both: true },
    );
    state.both = false;
    await nextTick();
    state.options[0].label = 'First';
    await nextTick();
    assert.deepEqual(shownLabels(second), ['First']);
  });

  it('passes false, functions and arrays as they are, and takes them back', async () => {
    const [state, picker] = render(
      '<EnumPicker :options="options" :enter-advances="on" :label-field="labelOf" :exclude="hidden" :name="name" clearable />',
      { options: rows(), on: false, labelOf: (row) => `#${row.key}`, hidden: [2], name: 'row' },
    );
    assert.deepEqual([picker.enterAdvances, picker.clearable, picker.name], [false, true, 'row']);
    assert.deepEqual(await listedLabels(picker), ['#1', '#3']);
    Object.assign(state, { on: true, labelOf: undefined, name: undefined }).hidden.push(3);
    assert.deepEqual(await listedLabels(picker), ['Row 1']);
    assert.deepEqual([picker.enterAdvances, picker.hasAttribute('name')], [true, false]);
  });

  it('keeps an array an array with `.number`, and converts only what loses nothing', async () => {
    const options = ['1', '007', '12a', '9007199254740992', 2n ** 60n].map((key) => ({ key, label: `${key}` }));
    const [state, many, one] = render(
      '<EnumPicker :options="options" v-model.number="keys" multiple /><EnumPicker :options="options" v-model.number="key" />',
      { options, keys: [], key: null },
    );
    for (const { label } of options) await pickOption(many, label);
    await pickOption(one, '1');
    assert.deepEqual([[...state.keys], state.key], [[1, '007', '12a', '9007199254740992', 2n ** 60n], 1]);
    assert.deepEqual(shownLabels(one), ['1']);
  });

  it('undoes a change that the model refuses, but leaves a pick over `bound-key`', async () => {
    const [state, refusing, oneWay] = render(
      `<EnumPicker :options="statuses" :model-value="8" @update:model-value="heard.push($event)" />
       <EnumPicker :options="statuses" :bound-key="8" :title="heard.join()" />`,
      { statuses, heard: [] },
    );
    await pickOption(oneWay, 'Pending');
    await pickOption(refusing, 'On leave');
    assert.deepEqual([[...state.heard], shownLabels(refusing), shownLabels(oneWay)], [[23], ['Active'], ['Pending']]);
  });

  it('passes on attributes, children and listeners, with the model set before `change`', async () => {
    const [state, picker] = render(
      `<EnumPicker id="size" class="wide" name="size" v-model="model" @change="heard.push([$event.detail, model])">
         <option v-for="size in ['S', 'M']">{{ size }}</option>
       </EnumPicker>`,
      { model: 'S', heard: [] },
    );
    assert.deepEqual(
      [picker.id, picker.className, picker.querySelector('[data-enum-fallback]')],
      ['size', 'wide', null],
    );
    await pickOption(picker, 'M');
    assert.deepEqual(state.heard.flat(), ['M', 'M']);
  });

  it('binds choices', async () => {
    const [state, choices] = render('<EnumChoices :options="statuses" v-model="model" multiple />', {
      statuses,
      model: [8],
    });
    await pickOption(choices, 'On leave');
    assert.deepEqual(
      [[...state.model], shownLabels(choices)],
      [
        [8, 23],
        ['Active', 'On leave'],
      ],
    );
  });

  it('draws slots, with the label where one is empty, for as long as they are there', async () => {
    const [state, picker] = render(
      `<EnumPicker :options="statuses" :model-value="8">
         <template #option="{ option, selected }"><b v-if="option.key !== 23">{{ option.key }} {{ selected }}</b></template>
         <template v-if="rich" #selected="{ option }">{{ option.label }}!</template>
       </EnumPicker>`,
      { statuses, rich: true },
    );
    assert.deepEqual(
      [shownLabels(picker), await listedLabels(picker)],
      [['Active!'], ['8 true', 'On leave', '29 false']],
    );
    state.rich = false;
    await nextTick();
    assert.deepEqual([shownLabels(picker), picker.children.length], [['Active'], 0]);
  });

  it('settles with inline functions and a listener that sets state', async () => {
    const [state] = render(
      `<EnumPicker :options="options.map((row) => ({ ...row }))" :sort="(a, b) => b.key - a.key" :title="loads" @options-load="loads++" />`,
      { options: rows(), loads: 0 },
    );
    await sleep();
    assert.equal(state.loads, 1);
  });
}
