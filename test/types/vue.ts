import type { EnumPickerElement } from 'enum-picker';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/vue';
import { createApp, h } from 'vue';
import { exactly } from './exactly.js';

const options = [
  { key: 1, label: 'S' },
  { key: 2, label: 'M' },
] as const;

// A template's checker infers a component's types by constructing it, as here.
new EnumPicker({ options, 'onUpdate:modelValue': (key) => exactly<1 | 2 | null>()(key) });
new EnumPicker({ options, multiple: true, onChange: (event) => exactly<(1 | 2)[]>()(event.detail) });
new EnumPicker({ src: '/sizes.csv', keyType: 'number', 'onUpdate:modelValue': (key) => exactly<number | null>()(key) });
exactly<EnumPickerElement>()(new EnumPicker({ class: 'wide', labelField: (row) => row.name }).$el);
new EnumChoices({ options, appearance: 'segments', 'onUpdate:modelValue': (key) => exactly<1 | 2 | null>()(key) });
// @ts-expect-error only a picker has it
new EnumChoices({ searchable: true });
// @ts-expect-error the keys are numbers
new EnumPicker({ options, 'onUpdate:modelValue': (key: string | null) => key });
// @ts-expect-error no such type
new EnumPicker({ keyType: 'date' });

createApp({}).component('EnumPicker', EnumPicker).component('EnumLabel', EnumLabel);
h(EnumPicker, { options, modelValue: 1, searchable: true, multiple: true, keyType: 'number' });
h(EnumLabel, { options, boundKey: 1, show: 'description', badge: true });

const enumType = { Small: 1, Medium: 2 } as const;
new EnumPicker({ enumType, dependsOn: 'kind', 'onUpdate:modelValue': (key) => exactly<1 | 2 | null>()(key) });
new EnumPicker({ manualSearch: true, onQueryChange: (event) => exactly<string>()(event.detail) }).$slots.footer?.();
// @ts-expect-error no such position
new EnumPicker({ searchPosition: 'top' });
