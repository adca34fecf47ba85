import { computed, effectScope, isReactive, type ComputedRef } from 'vue';

/** One for each reactive object, so that the cells of a grid do not each depend on every row. */
const stamps = new WeakMap<object, ComputedRef<object>>();

function readDeeply(value: unknown, seen: Set<unknown>): void {
  if (!isReactive(value) || seen.has(value)) return;
  seen.add(value);
  const items = value instanceof Map || value instanceof Set ? value.values() : Object.values(value as object);
  for (const item of items) readDeeply(item, seen);
}

function stampOfReactive(value: object): object {
  if (!stamps.has(value)) {
    const restamp = (): object => {
      readDeeply(value, new Set());
      return {};
    };
    // Detached, so that it outlives the component that came first.
    effectScope(true).run(() => stamps.set(value, computed(restamp)));
  }
  return stamps.get(value)!.value;
}

/**
 * Items that are the same for as long as the value is, and nothing reactive in it changes. The running effect
 * comes to depend on all that. A plain array counts too, since filtering reactive rows gives one.
 */
export function stampOf(value: unknown): unknown[] {
  const parts = Array.isArray(value) && !isReactive(value) ? value : [value];
  return [value, ...parts.filter(isReactive).map(stampOfReactive)];
}
