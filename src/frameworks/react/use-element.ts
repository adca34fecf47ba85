import { useImperativeHandle, useRef, useState, type Ref, type RefObject } from 'react';
import { isOwnEvent } from '../own-event.js';
import { assign, type Wrapped } from '../wrapped.js';
import { actInTests } from './act.js';
import { Assignments } from './assignments.js';
import { useLayoutEffect } from './layout-effect.js';

type Props = Record<string, unknown>;

/** React 18 would write these as "false", which switches them on. */
const BOOLEAN_ATTRIBUTES = ['hidden', 'inert'];

function sortProps({ className, ...props }: Props, api: Wrapped): { properties: Props; attributes: Props } {
  const properties: Props = {};
  const attributes: Props = className === undefined ? {} : { class: className };
  for (const [name, value] of Object.entries(props)) {
    if (Object.hasOwn(api.properties, name)) properties[name] = value;
    else if (BOOLEAN_ATTRIBUTES.includes(name)) attributes[name] = value || undefined;
    // On a custom element React 19 writes `true` as "", which to ARIA means false.
    else if (name.startsWith('aria-') && typeof value === 'boolean') attributes[name] = String(value);
    else if (!Object.hasOwn(api.events, name)) attributes[name] = value;
  }
  return { properties, attributes };
}

/**
 * In a portal to an iframe or another window, React makes the element with that window's document, where the tag may not
 * be defined. An element is upgraded by the document that it belongs to, so it visits this one.
 */
function upgradeInOtherDocument(element: HTMLElement): void {
  const { ownerDocument, parentNode, nextSibling } = element;
  if (ownerDocument === document || 'boundKey' in element) return;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}

/** Sets an element's properties and listens to its events, which React 18 cannot. Returns the props for its tag. */
export function useElement<E extends HTMLElement>(
  api: Wrapped,
  props: Props,
  forwardedRef: Ref<E>,
): Props & { ref: RefObject<E | null> } {
  const ref = useRef<E>(null);
  const latest = useRef(props);
  const [assignments] = useState(() => new Assignments());
  const { properties, attributes } = sortProps(props, api);
  useLayoutEffect(() => upgradeInOtherDocument(ref.current!), []);
  useImperativeHandle(forwardedRef, () => ref.current!, []);

  useLayoutEffect(() => {
    const element = ref.current!;
    const changes = assignments.take(properties);
    // What the user can change is put back by every render.
    for (const name in properties) if (api.properties[name]!.kind === 'accessor') changes[name] = properties[name];
    assign(element, changes);
    latest.current = props;
  });

  useLayoutEffect(() => {
    const element = ref.current!;
    const stops = Object.entries(api.events).map(([name, type]) => {
      const listener = (event: Event): void => {
        const handler = latest.current[name] as EventListener | undefined;
        if (handler && isOwnEvent(event)) actInTests(() => handler(event));
      };
      element.addEventListener(type, listener);
      return () => element.removeEventListener(type, listener);
    });
    return () => stops.forEach((stop) => stop());
  }, [api]);

  // An element that upgrades before hydration may have given itself attributes.
  return { ...attributes, ref, suppressHydrationWarning: true };
}
