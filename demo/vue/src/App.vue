<script setup lang="ts">
import { reactive, ref } from 'vue';
import StatusChips from './StatusChips.vue';
import { permissions, statuses } from './lists';

const status = ref<number | null>(8);
const history = ref<number[]>([]);
const access = ref<number | null>(5);
const growing = reactive(structuredClone(statuses));

function changeInPlace() {
  growing[1].label = 'Working';
  history.value.push(8);
}
</script>

<template>
  <h1>Vue</h1>
  <form>
    <enum-picker id="status" label="Status" :options="statuses" v-model="status" clearable />
    <enum-picker id="history" label="History" :options="statuses" v-model="history" multiple />
    <enum-picker id="access" label="Access" :options="permissions" v-model="access" flags />
    <enum-label id="label" :options="statuses" :bound-key="status" />

    <enum-picker id="growing" label="Status" :options="[...growing]" :bound-key="status" readonly />
    <StatusChips v-model="status" :options="growing" />

    <p>
      <button v-for="key in [0, 8, null]" :id="`set-${key}`" type="button" @click="status = key">Set {{ `${key}` }}</button>
      <button id="set-array" type="button" @click="history = [23, 0]">Set an array</button>
      <button id="in-place" type="button" @click="changeInPlace">Change in place</button>
    </p>
    <pre id="model">{{ JSON.stringify({ status, history, access }) }}</pre>
  </form>

  <!-- @vue-expect-error The tags are type-checked. -->
  <enum-label v-if="false" show="colour" />
</template>
