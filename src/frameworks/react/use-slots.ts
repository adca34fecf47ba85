import {
  createElement,
  Suspense,
  useReducer,
  useState,
  useSyncExternalStore,
  type ReactNode,
  type RefObject,
} from 'react';
import { flushSync } from 'react-dom';
import type { EnumOption } from '../../core/types.js';
import type { EnumPickerElement, OptionContext } from '../../elements/index.js';
import { drawInSlots, slotAttributes, type Slot, type TemplateName } from '../slots.js';
import { actInTests } from './act.js';
import { useLayoutEffect } from './layout-effect.js';

export type RenderSlot = (option: EnumOption, context: OptionContext & { record: unknown }) => ReactNode;

/** Not the picker's state, so that scrolling renders only the rows. */
class SlotStore {
  #slots: Slot[] = [];
  #listener?: () => void;

  get = (): Slot[] => this.#slots;

  subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  set(slots: Slot[]): void {
    if (!slots.length && !this.#slots.length) return;
    this.#slots = slots;
    this.#listener?.();
  }
}

function Contents({ store, render }: { store: SlotStore; render: RenderSlot }): ReactNode {
  // React subscribes after the paint, too late for a list that opens at once, unless a second render comes first.
  const [, renderAgain] = useReducer(() => true, false);
  useLayoutEffect(renderAgain, [renderAgain]);

  return useSyncExternalStore(store.subscribe, store.get, store.get).map((slot) => {
    const { name, option, query, selected } = slot;
    const content = render(option, { query, selected, record: option.record });
    if (content == null) return null;
    // Content that suspends must not hide the picker.
    const guarded = createElement(Suspense, { fallback: option.label }, content);
    return createElement('span', { ...slotAttributes(slot), key: name }, guarded);
  });
}

/** Has `render` draw in place of one of the picker's templates. Returns the children that this gives the picker. */
export function useSlots(
  ref: RefObject<HTMLElement | null>,
  template: TemplateName,
  render?: RenderSlot | null,
): ReactNode {
  const [store] = useState(() => new SlotStore());
  const isUsed = !!render;

  useLayoutEffect(() => {
    if (!isUsed) return undefined;
    return drawInSlots(ref.current as EnumPickerElement, template, (slots) => {
      const fill = (): void => store.set(slots);
      // Only rows are measured. The closed control may be drawn from an effect, where React cannot flush.
      const isMeasured = template === 'optionTemplate' && slots.length > 0;
      actInTests(isMeasured ? () => flushSync(fill) : fill);
    });
  }, [ref, template, store, isUsed]);

  return render && createElement(Contents, { store, render });
}
