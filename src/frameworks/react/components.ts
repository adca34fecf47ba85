import {
  Children,
  cloneElement,
  createElement,
  isValidElement,
  forwardRef,
  Fragment,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isSlotName } from '../../elements/options/children.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { fieldAttributes, type FallbackNode, type FallbackProps } from '../first-html.js';
import type { Wrapped } from '../wrapped.js';
import { useLayoutEffect } from './layout-effect.js';
import { useElement } from './use-element.js';
import { useResetKey, type Field } from './use-reset-key.js';
import { useSlots, type RenderSlot } from './use-slots.js';

type Props = Record<string, unknown>;

interface FieldProps {
  boundKey?: GivenKey;
  defaultBoundKey?: GivenKey;
  autoFocus?: boolean;
  onChange?(key: BoundKey): void;
  onQueryChange?(query: string): void;
  renderOption?: RenderSlot | null;
  renderSelected?: RenderSlot | null;
}

const subscribe = () => () => {};
const never = (): boolean => false;
const always = (): boolean => true;

/** Drawn by a server and during hydration, and then no more. */
function Fallback({ wrapped, props }: { wrapped: Wrapped; props: FallbackProps }): ReactNode {
  const isFirstHtml = useSyncExternalStore(subscribe, never, always);
  if (!isFirstHtml) return null;
  return wrapped.fallback(props).map(renderFallback);
}

/** By hydration the element has disabled the inputs, and the browser may word a label otherwise. */
function renderFallback({ tag, attributes, text, children }: FallbackNode, key: number): ReactElement {
  return createElement(
    tag,
    { ...attributes, key, suppressHydrationWarning: true },
    children?.map(renderFallback) ?? text,
  );
}

/** The element gives its select a `slot`, perhaps before hydration. */
const excuseSelect = (child: ReactNode): ReactNode =>
  isValidElement<Props>(child) && child.type === 'select'
    ? cloneElement(child, { suppressHydrationWarning: true })
    : child;

const slotOf = (child: ReactNode): unknown => isValidElement<Props>(child) && child.props.slot;

function renderTag(wrapped: Wrapped, attributes: Props, props: Props, ...slotted: ReactNode[]): ReactElement {
  if (attributes.dangerouslySetInnerHTML) return createElement(wrapped.tag, attributes);
  const children = Children.map(attributes.children as ReactNode, excuseSelect);
  const slotNames = children?.map(slotOf) ?? [];
  const contents = { hasChildren: !slotNames.every(isSlotName), hasSummary: slotNames.includes('summary') };
  const fallback = createElement(Fallback, { wrapped, props: { ...props, ...contents } });
  return createElement(wrapped.tag, attributes, createElement(Fragment, null, children, fallback, ...slotted));
}

/** The component for an element that only shows. Its entry gives it a type. */
export function displayComponent(wrapped: Wrapped): unknown {
  const component = forwardRef<HTMLElement, Props>((props, ref) =>
    renderTag(wrapped, useElement(wrapped, props, ref), props),
  );
  return Object.assign(component, { displayName: wrapped.name });
}

/** The component for a form control, controlled or not. Its entry gives it a type. */
export function fieldComponent(wrapped: Wrapped): unknown {
  const component = forwardRef<Field, FieldProps>((props, ref) => {
    wrapped.define?.();
    const { boundKey, defaultBoundKey, onChange, onQueryChange, autoFocus, renderOption, renderSelected, ...rest } =
      props;
    const controlled = boundKey !== undefined || ('boundKey' in props && defaultBoundKey === undefined);
    const [first] = useState({ key: defaultBoundKey, autoFocus });
    const [, rerender] = useReducer((count: number) => count + 1, 0);

    function handleChange(event: CustomEvent<BoundKey>): void {
      if (controlled) rerender();
      onChange?.(event.detail);
    }
    const attributes = useElement(
      wrapped,
      {
        ...rest,
        onChange: handleChange,
        ...(onQueryChange && { onQueryChange: (event: CustomEvent<string>) => onQueryChange(event.detail) }),
      },
      ref,
    );
    const element = attributes.ref;
    useResetKey(element, controlled ? boundKey : defaultBoundKey);
    const rows = useSlots(element, 'optionTemplate', renderOption);
    const picked = useSlots(element, 'selectedTemplate', renderSelected);

    // Suspense and `<Activity>` run effects again when they show a component that they had hidden. That is no new mount.
    const hasMounted = useRef(false);
    useLayoutEffect(() => {
      if (hasMounted.current) return;
      hasMounted.current = true;
      if (first.key !== undefined) element.current!.boundKey = first.key;
      if (first.autoFocus) element.current!.focus();
    }, [first, element]);

    // After every render, so that a change that the parent refused is undone.
    useLayoutEffect(() => {
      if (controlled) element.current!.boundKey = boundKey;
    });

    const shown = { ...rest, boundKey: controlled ? boundKey : first.key };
    return renderTag(wrapped, { ...attributes, ...fieldAttributes(shown) }, shown, rows, picked);
  });
  return Object.assign(component, { displayName: wrapped.name });
}
