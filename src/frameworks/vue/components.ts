import { defineComponent, getCurrentInstance, mergeProps, nextTick } from 'vue';
import type { Key } from '../../core/types.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { fieldAttributes } from '../first-html.js';
import { isOwnEvent } from '../own-event.js';
import type { Wrapped } from '../wrapped.js';
import { propsOf, useElement } from './use-element.js';

type Field = HTMLElement & { boundKey: GivenKey };

interface FieldProps {
  boundKey?: GivenKey;
  modelValue?: GivenKey;
  modelModifiers?: { number?: boolean };
}

/** Only where nothing is lost: not `"007"`, `"12a"` or an integer past 2^53. */
function toNumber(key: Key | null): Key | null {
  const number = Number(key);
  return typeof key === 'string' && String(number) === key && Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? number
    : key;
}

/** The attributes, with the listeners to `input` and `change` made deaf to the fields in the picker's slots. */
function forOwnEvents(attrs: Record<string, unknown>): Record<string, unknown> {
  const guard = (listener: unknown) => (event: Event) =>
    isOwnEvent(event) ? (listener as EventListener | null)?.(event) : undefined;
  const names = Object.keys(attrs).filter((name) => /^on(Input|Change)(Capture|Passive)*$/.test(name));
  return { ...attrs, ...Object.fromEntries(names.map((name) => [name, [attrs[name]].flat().map(guard)])) };
}

/** The component for an element that only shows. Its entry gives it a type. */
export function displayComponent(wrapped: Wrapped): unknown {
  return defineComponent({
    name: wrapped.name,
    props: propsOf(wrapped),
    setup(props) {
      const render = useElement(wrapped);
      return () => render(props);
    },
  });
}

/** The component for a form control, with `v-model`. Its entry gives it a type. */
export function fieldComponent(wrapped: Wrapped): unknown {
  return defineComponent({
    name: wrapped.name,
    props: { ...propsOf(wrapped), modelValue: null, modelModifiers: null },
    emits: ['update:modelValue'],
    inheritAttrs: false,
    setup(given, { attrs, emit }) {
      const props = given as FieldProps;
      const instance = getCurrentInstance()!;
      const render = useElement(wrapped);

      /** For `.number`, `emit` would apply `parseFloat`, which makes one number of an array and rounds a bigint. */
      function emitNumbers(key: BoundKey): void {
        const numbers = Array.isArray(key) ? key.map(toNumber) : toNumber(key);
        for (const listener of [instance.vnode.props?.['onUpdate:modelValue'] ?? []].flat()) listener(numbers);
      }

      async function onInput(event: Event): Promise<void> {
        if (!isOwnEvent(event)) return;
        const element = event.currentTarget as Field;
        const key = element.boundKey as BoundKey;
        if (props.modelModifiers?.number) emitNumbers(key);
        else emit('update:modelValue', key);
        // A change that the parent refused is undone.
        await nextTick();
        if (props.modelValue !== undefined) element.boundKey = props.modelValue;
      }

      return () => {
        const { modelValue, modelModifiers: _, ...properties } = props;
        if (modelValue !== undefined) properties.boundKey = modelValue;
        return render(properties, mergeProps({ ...fieldAttributes(properties), onInput }, forOwnEvents(attrs)));
      };
    },
  });
}
