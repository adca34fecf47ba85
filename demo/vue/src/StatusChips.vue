<!-- A picker drawn from nothing, on the headless API. -->
<script setup lang="ts">
import { usePicker } from 'enum-picker/vue';

const props = defineProps<{ options: { key: number; label: string }[] }>();
const status = defineModel<number | null>();

const { picker, state } = usePicker(() => ({
  id: 'chips',
  options: props.options,
  boundKey: status.value,
  onChange: (key) => (status.value = key as number | null),
}));
</script>

<template>
  <div id="chips">
    <div
      v-bind="picker.getControlProps()"
      aria-label="Status, as chips"
      @click="state.open ? picker.close() : picker.open()"
      @blur="picker.blur()"
      @keydown="picker.keydown($event) && $event.preventDefault()"
    >
      {{ state.inputText || 'Choose…' }} ▾
    </div>
    <div v-if="state.open" v-bind="picker.getListProps()" aria-label="Statuses" @mousedown.prevent>
      <span
        v-for="(option, index) in state.visibleOptions"
        :key="option.key"
        v-bind="picker.getOptionProps(index)"
        :style="{ padding: '8px', borderRadius: '16px', outline: index === state.activeIndex ? 'solid' : 'none' }"
        @click="picker.choose(index)"
      >
        {{ option.label }}
      </span>
    </div>
  </div>
</template>
