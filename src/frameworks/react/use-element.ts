import { useImperativeHandle, useRef, useState, type Ref, type RefObject } from 'react';
import type { PropertyTable } from '../../elements/property-kinds.js';
import { Assignments } from './assignments.js';
import { useLayoutEffect } from './layout-effect.js';

type Props = Record<string, unknown>;

/** What an element takes besides attributes. */
export interface ElementApi {
  properties: PropertyTable;
  /** The types of its events, by their props' names. */
  events: Record<string, string>;
}

/** React 18 would write these as "false", which switches them on. */
const BOOLEAN_ATTRIBUTES = ['hidden', 'inert'];

function sortProps({ className, ...props }: Props, api: ElementApi): { properties: Props; attributes: Props } {
  const properties: Props = {};
  const attributes: Props = className === undefined ? {} : { class: className };
  for (const [name, value] of Object.entries(props)) {
    if (Object.hasOwn(api.properties, name)) properties[name] = value;
    else if (BOOLEAN_ATTRIBUTES.includes(name)) attributes[name] = value || undefined;
    else if (!Object.hasOwn(api.events, name)) attributes[name] = value;
  }
  return { properties, attributes };
}

/** Sets an element's properties and listens to its events, which React 18 cannot. Returns the props for its tag. */
export function useElement<E extends HTMLElement>(
  api: ElementApi,
  props: Props,
  forwardedRef: Ref<E>,
): Props & { ref: RefObject<E | null> } {
  const ref = useRef<E>(null);
  const latest = useRef(props);
  const [assignments] = useState(() => new Assignments());
  const { properties, attributes } = sortProps(props, api);
  useImperativeHandle(forwardedRef, () => ref.current!, []);

  useLayoutEffect(() => {
    const element = ref.current!;
    const changes = assignments.take(properties);
    // What the user can change is put back by every render.
    for (const name in properties) if (api.properties[name]!.kind === 'accessor') changes[name] = properties[name];
    const { options, ...others } = changes;
    Object.assign(element, others);
    // Last, so that new rows are read once, with their own settings.
    if ('options' in changes) Object.assign(element, { options });
    latest.current = props;
  });

  useLayoutEffect(() => {
    const element = ref.current!;
    const stops = Object.entries(api.events).map(([name, type]) => {
      const listener = (event: Event): void => (latest.current[name] as EventListener | undefined)?.(event);
      element.addEventListener(type, listener);
      return () => element.removeEventListener(type, listener);
    });
    return () => stops.forEach((stop) => stop());
  }, [api]);

  // An element that upgrades before hydration may have given itself attributes.
  return { ...attributes, ref, suppressHydrationWarning: true };
}
