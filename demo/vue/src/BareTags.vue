<!-- The elements without the components. This file needs the compiler setting in vite.config.js. -->
<script setup lang="ts">
import 'enum-picker/choices';
import 'enum-picker/vue';
import { reactive, ref } from 'vue';
import { statuses } from './lists';

const status = ref<number | null>(8);
const history = ref<number[]>([]);
const growing = reactive(structuredClone(statuses));
</script>

<template>
  <h2>Bare tags</h2>
  <enum-picker id="bare-status" label="Status" :options="[...growing]" v-model="status" clearable />
  <enum-picker id="bare-history" label="History" :options="statuses" v-model="history" multiple />
  <enum-choices id="bare-choices" label="Set status" :options="statuses" v-model="status" />
  <enum-label id="bare-label" :options="statuses" :bound-key="status" />
  <p>
    <button id="bare-none" @click="status = null">Set null</button>
    <button id="bare-rename" @click="growing[1].label = 'Working'">Rename in place</button>
  </p>
  <pre id="bare-model">{{ JSON.stringify({ status, history }) }}</pre>

  <!-- @vue-expect-error The tags are type-checked. -->
  <enum-label v-if="false" show="colour" />
</template>
