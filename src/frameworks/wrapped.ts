/** The elements that React and Vue have a component for. */
import { labelProperties, pickerProperties } from '../elements/properties/tables.js';
import type { PropertyTable } from '../elements/properties/kinds.js';
import { pickerFallback, labelFallback, type FallbackNode, type FallbackProps } from './first-html.js';

export interface Wrapped {
  /** The component's name, for developer tools. */
  name: string;
  tag: string;
  properties: PropertyTable;
  /** The types of its own events, by their React props' names. */
  events: Record<string, string>;
  fallback(props: FallbackProps): FallbackNode[];
  /** Registers an element that the main entry does not. */
  define?(): void;
}

export const LIST_EVENTS = { onOptionsLoad: 'options-load', onOptionsError: 'options-error' };

export const PICKER: Wrapped = {
  name: 'EnumPicker',
  tag: 'enum-picker',
  properties: pickerProperties,
  events: { ...LIST_EVENTS, onChange: 'change', onToggle: 'toggle', onQueryChange: 'query-change' },
  fallback: pickerFallback,
};

export const LABEL: Wrapped = {
  name: 'EnumLabel',
  tag: 'enum-label',
  properties: labelProperties,
  events: LIST_EVENTS,
  fallback: labelFallback,
};

/** Sets `options` last, so that new rows are read once, with their own settings. */
export function assign(element: Element, changes: Record<string, unknown>): void {
  const { options, ...others } = changes;
  Object.assign(element, others, 'options' in changes && { options });
}
