<script setup lang="ts">
import { reactive, ref, version } from 'vue';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/vue';
import StatusChips from './StatusChips.vue';
import { permissions, Shift, statuses } from './lists';

const status = ref<number | null>(8);
const history = ref<number[]>([]);
const access = ref<number | null>(5);
const shift = ref(Shift.LateNight);
const growing = reactive(structuredClone(statuses));

function changeInPlace() {
  growing[1].label = 'Working';
  history.value.push(8);
}
</script>

<template>
  <h1>Vue {{ version }}</h1>
  <form>
    <label for="status">Status</label>
    <EnumPicker id="status" name="status" :options="statuses" v-model="status" clearable />
    <EnumPicker id="history" label="History" :options="statuses" v-model="history" multiple />
    <EnumPicker id="access" label="Access" :options="permissions" v-model="access" flags />
    <EnumPicker id="shift" label="Shift" :enum-type="Shift" :member-settings="{ LateNight: 'Nights' }" v-model="shift" />
    <EnumLabel id="label" :options="statuses" :bound-key="status" />

    <EnumPicker id="growing" label="Status" :options="growing" :bound-key="status" readonly />
    <EnumChoices id="choices" label="Set status" :options="statuses" v-model="status" />
    <EnumPicker id="drawn" label="Status, with its code" :options="statuses" v-model="status">
      <template #option="{ option, selected }">
        <span :class="{ current: selected }">{{ option.label }} <code>{{ option.key }}</code></span>
      </template>
      <template #selected="{ option }">
        <strong>{{ option.label }}</strong>
      </template>
    </EnumPicker>
    <StatusChips v-model="status" :options="growing" />

    <p>
      <button v-for="key in [0, 8, null]" :id="`set-${key}`" type="button" @click="status = key">Set {{ `${key}` }}</button>
      <button id="set-array" type="button" @click="history = [23, 0]">Set an array</button>
      <button id="in-place" type="button" @click="changeInPlace">Change in place</button>
    </p>
    <pre id="model">{{ JSON.stringify({ status, history, access }) }}</pre>
  </form>

  <!-- @vue-expect-error The props are type-checked. -->
  <EnumLabel v-if="false" show="colour" />
  <EnumPicker v-if="false">
    <template #option="{ option }">
      <!-- @vue-expect-error So are the slots. -->
      <b :title="option.title" />
    </template>
  </EnumPicker>
  <!-- @vue-expect-error The keys are numbers. -->
  <EnumPicker v-if="false" :options="statuses" @update:model-value="$event?.toUpperCase()" />
</template>
