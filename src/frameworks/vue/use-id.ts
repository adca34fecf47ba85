import { getCurrentInstance } from 'vue';

/**
 * The next id in the series of Vue's `useId`, which a server and a browser agree on; none in Vue 3.4, which has no such series.
 * Importing `useId` would fail there, and looking for it in the namespace makes bundlers keep all of Vue.
 */
export function useIdIfAny(): string | undefined {
  const instance = getCurrentInstance();
  const series = (instance as { ids?: [boundary: string, next: number] } | null)?.ids;
  if (!series) return undefined;
  const prefix = instance!.appContext.config.idPrefix || 'v';
  return `${prefix}-${series[0]}${series[1]++}`;
}
