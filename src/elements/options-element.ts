import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Field, KeyType, MemberChoice, Settings, Source } from '../core/types.js';
import type { Loader, PickerConfig } from '../headless/types.js';
import type { Fetch } from '../sources/types.js';
import { SourceController } from './controllers/source.js';
import { PropertyElement } from './property-element.js';

export interface OptionsEventMap extends HTMLElementEventMap {
  /** The list has arrived or changed. `detail` is its converter. */
  'options-load': CustomEvent<Converter>;
  /** The options could not be read or loaded, or a callback threw. `detail` is the error. */
  'options-error': CustomEvent<EnumError>;
}

/** What the three elements share: where the options come from. The first source that is set wins. */
export abstract class OptionsElement<Events extends object = OptionsEventMap> extends PropertyElement {
  static {
    this.define({
      options: 'value',
      enumName: 'text',
      src: 'text',
      resolveSrc: 'text',
      encoding: 'text',
      loader: 'callback',
      fetch: 'callback',
      keyField: 'value',
      valueField: 'value',
      labelField: 'value',
      groupField: 'value',
      descriptionField: 'value',
      keyType: 'text',
      include: 'value',
      exclude: 'value',
      sort: 'value',
      humanize: 'flag',
      flags: 'flag',
    });
  }

  /** Any source; as text, JSON or the shorthand `S, M, L` or `8=Active, 23=On leave`. */
  declare options: Source | string | null | undefined;
  /** A name from `defineEnum` or `<enum-source>`. */
  declare enumName: string;
  /** The URL of a JSON, CSV, TSV, OpenAPI or JSON Schema file, or a template for a paged search. */
  declare src: string;
  /** With a template in `src`, the URL that finds a bound `{key}`, or several `{keys}`. */
  declare resolveSrc: string;
  /** The encoding of the file at `src`, where neither it nor its server says. */
  declare encoding: string;
  /** A list too large to send whole. */
  declare loader: Loader | null | undefined;
  /** Stands in for the global `fetch`. */
  declare fetch: Fetch | null | undefined;
  /** The rows' field that holds the key. */
  declare keyField: Field | null | undefined;
  /** The rows' field that holds the value. */
  declare valueField: Field | null | undefined;
  /** The rows' field that holds the label. */
  declare labelField: Field | null | undefined;
  /** The rows' field that holds the group. */
  declare groupField: Field | null | undefined;
  /** The rows' field that holds the description. */
  declare descriptionField: Field | null | undefined;
  /** Converts the keys to this type. */
  declare keyType: KeyType | '';
  /** Lists only these names or keys. */
  declare include: MemberChoice | string | null | undefined;
  /** Hides these names or keys. */
  declare exclude: MemberChoice | string | null | undefined;
  /** Orders the list by label, by key or by a comparator. */
  declare sort: Settings['sort'] | null;
  /** Turns labels such as `OnLeave` into "On Leave". */
  declare humanize: boolean;
  /** The keys are bits. */
  declare flags: boolean;

  declare addEventListener: (<Type extends keyof Events>(
    type: Type,
    listener: (this: this, event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    ((type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions) => void);
  declare removeEventListener: (<Type extends keyof Events>(
    type: Type,
    listener: (this: this, event: Events[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ) => void) &
    ((type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions) => void);

  /** @internal */
  readonly source = new SourceController(this as OptionsElement);
  /** @internal Until the element is first in a page or a form, changes wait to be applied together. */
  live = false;

  #stale = true;
  #told: { loaded?: Converter; error?: EnumError | null } = {};

  /** For a subclass that finds its own options. */
  loadOptions?(signal: AbortSignal): Source | Promise<Source>;

  /** The converter for the list, in the element's locale. None before it has loaded, or with a loader. */
  get converter(): Converter | undefined {
    this.sync();
    return this.source.converter;
  }

  /** What is wrong at present, if anything. */
  get error(): EnumError | null {
    return this.source.error ?? this.converter?.error ?? null;
  }

  /** Reads or loads the options again. */
  reload(): void {
    this.source.reload();
    this.invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.live = true;
    this.invalidate();
  }

  /** @internal */
  invalidate(name?: string): void {
    if (name! in OptionsElement.kinds) this.source.stale = true;
    this.#stale = true;
    this.requestUpdate();
    if (this.live) this.sync();
  }

  /** @internal Applies what has changed. Whatever reads derived state calls this first. */
  sync(): void {
    if (!this.source.pending && !this.#stale) return;
    this.#stale = false;
    this.source.sync();
    this.apply();
    this.requestUpdate();
  }

  /** @internal The source as the headless layer takes it. */
  get sourceConfig(): PickerConfig {
    const { converter, loader, loading, locale, settings } = this.source;
    return { options: converter, loader, loading, locale, settings: converter ? {} : settings };
  }

  /** @internal Passes the properties on to whatever holds the element's state. */
  abstract apply(): void;

  /** @internal */
  emit(type: string, detail: unknown, bubbles?: boolean): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
  }

  /** Told after a render, and after the page is parsed, so that passing states go untold and listeners are in time. */
  protected override updated(changes: Map<PropertyKey, unknown>): void {
    super.updated(changes);
    if (document.readyState === 'loading') return;
    const told = this.#told;
    const { loaded, error } = (this.#told = { loaded: this.source.loaded, error: this.error });
    if (loaded && loaded !== told.loaded) this.emit('options-load', this.converter);
    if (error && error !== told.error) this.emit('options-error', error);
  }
}
