/** What the elements have in common. `OptionsElement` exists only as a type: each element holds the shared code instead. */
import type { LitElement } from 'lit';
import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import type { Source } from '../../core/source.js';
import type { listProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';

export interface OptionsEventMap extends HTMLElementEventMap {
  /** The list has arrived or changed. `detail` is its converter. */
  'options-load': CustomEvent<Converter>;
  /** The options could not be read or loaded, or a callback threw. `detail` is the error. */
  'options-error': CustomEvent<EnumError>;
}

/** `addEventListener` or `removeEventListener`, for an element with these events. */
export type Listen<Element, Events> = (<Type extends keyof Events>(
  type: Type,
  listener: (this: Element, event: Events[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void) &
  ((type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions) => void);

export interface LoadsOptions {
  /** For a subclass that finds its own options. */
  loadOptions?(signal: AbortSignal): Source | Promise<Source>;
}

/** Any of the elements: it has a list of options. */
export declare abstract class OptionsElement<Events extends object = OptionsEventMap> extends LitElement {
  addEventListener: Listen<this, Events>;
  removeEventListener: Listen<this, Events>;
  get converter(): Converter | undefined;
  get error(): EnumError | null;
  reload(): void;
}
export interface OptionsElement<Events> extends Members<typeof listProperties>, LoadsOptions {}
