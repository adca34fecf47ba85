import { LitElement } from 'lit';
import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import type { Source } from '../../core/source.js';
import { applyAttribute, PROPERTY_CHANGED, upgradeProperties } from '../properties/accessors.js';
import type { Members, PropertyTable } from '../properties/kinds.js';
import type { listProperties } from '../properties/tables.js';
import { adoptStylesInAnyDocument, isInOtherDocument } from './documents.js';

export interface OptionsEventMap extends HTMLElementEventMap {
  /** The list has arrived or changed. `detail` is its converter. */
  'options-load': CustomEvent<Converter>;
  /** The options could not be read or loaded, or a callback threw. `detail` is the error. */
  'options-error': CustomEvent<EnumError>;
}

/** `addEventListener` or `removeEventListener`, for an element with these events. */
type Listen<Element, Events> = (<Type extends keyof Events>(
  type: Type,
  listener: (this: Element, event: Events[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void) &
  ((type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions) => void);

/** The base of all four elements: it has a list of options, and properties that are declared in a table. */
export abstract class OptionsElement<Events extends object = OptionsEventMap> extends LitElement {
  declare addEventListener: Listen<this, Events>;
  declare removeEventListener: Listen<this, Events>;

  #table: PropertyTable;

  /** @internal */
  constructor(table: PropertyTable) {
    super();
    this.#table = table;
  }

  /** The converter for the list, in the element's locale. None before it has loaded, or with a loader. */
  abstract get converter(): Converter | undefined;

  /** What is wrong at present, if anything. */
  abstract get error(): EnumError | null;

  /** Reads or loads the options again. */
  abstract reload(): void;

  /** @internal */
  abstract [PROPERTY_CHANGED](name: string): void;

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    applyAttribute(this, this.#table, attribute, old, text);
    super.attributeChangedCallback(attribute, old, text);
  }

  override connectedCallback(): void {
    upgradeProperties(this, this.#table);
    super.connectedCallback();
    // A shadow root loses its style sheets when it moves to another document.
    if ((this.hasUpdated || isInOtherDocument(this)) && this.shadowRoot?.adoptedStyleSheets?.length === 0) {
      adoptStylesInAnyDocument(this);
    }
  }

  /** In another document the root is made without Lit's style sheets, which would be refused there. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!isInOtherDocument(this)) return super.createRenderRoot();
    return this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
  }
}

interface LoadsOptions {
  /** For a subclass that finds its own options. */
  loadOptions?(signal: AbortSignal): Source | Promise<Source>;
}

export interface OptionsElement<Events> extends Members<typeof listProperties>, LoadsOptions {}
