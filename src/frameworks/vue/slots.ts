import {
  Comment,
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  onUnmounted,
  shallowRef,
  type Slots,
  type VNode,
} from 'vue';
import type { EnumPickerElement } from '../../elements/index.js';
import { SLOT_NAMES } from '../../elements/options/children.js';
import { drawInSlots, slotAttributes, type Slot, type TemplateName } from '../slots.js';

const TEMPLATES: Record<string, TemplateName> = { option: 'optionTemplate', selected: 'selectedTemplate' };

const isEmpty = (content: VNode[]): boolean => content.every(({ type }) => type === Comment);

/** A component of its own, so that scrolling renders only the rows. */
const Contents = defineComponent(
  (props: { template: TemplateName }, { slots }) => {
    const instance = getCurrentInstance()!;
    const drawn = shallowRef<Slot[]>([]);
    let stop: (() => void) | undefined;

    onMounted(() => {
      stop = drawInSlots(instance.parent!.subTree.el as EnumPickerElement, props.template, (next) => {
        drawn.value = next;
        instance.update();
      });
    });
    onUnmounted(() => stop?.());

    return () =>
      drawn.value.flatMap((slot) => {
        const { name, ...scope } = slot;
        const content = slots.default!({ ...scope, record: slot.option.record });
        return isEmpty(content) ? [] : h('span', { ...slotAttributes(slot), key: name }, content);
      });
  },
  { name: 'EnumPickerSlot', props: ['template'] },
);

/** The children that draw a picker's `#option` and `#selected`. */
export function renderSlots(slots: Slots): VNode[] {
  return Object.entries(TEMPLATES)
    .filter(([name]) => slots[name])
    .map(([name, template]) => h(Contents, { template, key: template }, { default: slots[name] }));
}

/** The children that fill the element's own slots, from `#footer` and the like. */
export function renderNamedSlots(slots: Slots): VNode[] {
  return SLOT_NAMES.flatMap((slot) => {
    const content = slots[slot]?.() ?? [];
    return isEmpty(content) ? [] : h('div', { slot, key: slot }, content);
  });
}
