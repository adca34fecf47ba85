import {
  getCurrentInstance,
  h,
  inject,
  onMounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  type ComponentObjectPropsOptions,
  type VNode,
} from 'vue';
import { same } from '../../core/equality.js';
import { isSlotName } from '../../elements/options/children.js';
import type { FallbackNode } from '../first-html.js';
import { assign, type Wrapped } from '../wrapped.js';
import { renderNamedSlots, renderSlots } from './slots.js';
import { stampOf } from './stamp.js';

type Props = Record<string, unknown>;

/** `v-model` takes the place of `value`, and whether the list is open is the user's affair. */
const NOT_PROPS = ['value', 'open'];

/** A flag is a Boolean, so that its bare attribute is true. One that is not given stays unset. */
export function propsOf({ properties }: Wrapped): ComponentObjectPropsOptions {
  const rows = Object.entries(properties).filter(([name]) => !NOT_PROPS.includes(name));
  return Object.fromEntries(
    rows.map(([name, { kind }]) => [name, kind === 'flag' ? { type: Boolean, default: undefined } : null]),
  );
}

/** The browser may word a label otherwise than the server. */
function renderFallback({ tag, attributes, text, children }: FallbackNode): VNode {
  const mismatch = { 'data-allow-mismatch': text === undefined ? undefined : 'text' };
  return h(tag, { ...attributes, ...mismatch }, children?.map(renderFallback) ?? text);
}

/**
 * Gives the render function of a component that is one element. It sets the properties itself, since Vue would
 * write `null` as `0` or `""`, and pass over an array that was changed in place.
 */
export function useElement(wrapped: Wrapped): (properties: Props, attributes?: Props) => VNode {
  wrapped.define?.();
  const instance = getCurrentInstance()!;
  // A component that is being hydrated has its node from the start.
  const isFirstHtml = shallowRef(!!inject(ssrContextKey, null) || !!instance.vnode.el);
  const stamps = new Map<string, unknown[]>();
  let changes: Props = {};

  function note(name: string, value: unknown): void {
    const stamp = stampOf(value);
    if (!same(stamp, stamps.get(name) ?? [undefined])) changes[name] = value;
    stamps.set(name, stamp);
  }

  function flush(): void {
    const due = changes;
    changes = {};
    isFirstHtml.value = false;
    assign(instance.subTree.el as Element, due);
  }
  onMounted(flush);
  onUpdated(flush);

  return (properties, attributes) => {
    for (const [name, value] of Object.entries(properties)) note(name, value);
    const children = instance.slots.default?.() ?? [];
    const lang = instance.attrs.lang as string | undefined;
    const slotted = renderNamedSlots(instance.slots);
    const slotNames = [...children, ...slotted].map((child) => child.props?.slot);
    const contents = { hasChildren: !slotNames.every(isSlotName), hasSummary: slotNames.includes('summary') };
    const own = isFirstHtml.value
      ? wrapped.fallback({ ...properties, lang, ...contents }).map(renderFallback)
      : renderSlots(instance.slots);
    return h(wrapped.tag, attributes, [...children, ...slotted, ...own]);
  };
}
