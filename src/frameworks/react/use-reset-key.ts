import { useInsertionEffect, useRef, type RefObject } from 'react';
import type { GivenKey } from '../../headless/types.js';
import { keyAttribute } from '../first-html.js';
import { useLayoutEffect } from './layout-effect.js';

export type Field = HTMLElement & { boundKey: GivenKey; readonly form: HTMLFormElement | null };

/**
 * Makes a form reset go to `key`. The attribute that says so also sets the present key, so it is not
 * written until a reset begins.
 */
export function useResetKey(ref: RefObject<Field | null>, key: GivenKey): void {
  const latest = useRef(key);
  // React resets a form in the commit that ends its action, before the layout effects.
  useInsertionEffect(() => {
    latest.current = key;
  });

  useLayoutEffect(() => {
    const element = ref.current!;
    function onReset({ target }: Event): void {
      const text = keyAttribute(latest.current) ?? null;
      if (target !== element.form || text === element.getAttribute('bound-key')) return;
      const { boundKey } = element;
      if (text === null) element.removeAttribute('bound-key');
      else element.setAttribute('bound-key', text);
      // The first gives the text its type. The second is for a reset that is cancelled.
      element.boundKey = latest.current;
      element.boundKey = boundKey;
    }
    const root = element.getRootNode();
    root.addEventListener('reset', onReset, true);
    return () => root.removeEventListener('reset', onReset, true);
  }, [ref]);
}
