import * as Vue from 'vue';

/**
 * An id that a server and a browser agree on; none in Vue 3.4, which lacks `useId`, or outside a component.
 * Bundlers understand the `in` test: they neither refuse the missing name nor keep the rest of Vue.
 */
export const useIdIfAny = (): string | undefined =>
  'useId' in Vue && Vue.getCurrentInstance() ? Vue.useId() : undefined;
