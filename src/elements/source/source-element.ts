import { css, LitElement } from 'lit';
import type { Converter } from '../../core/converter.js';
import { same } from '../../core/equality.js';
import type { EnumError } from '../../core/error.js';
import { announce, nameEnum, registry } from '../../core/registry.js';
import { ListEvents } from '../options/options-events.js';
import { PropertyController } from '../properties/property-controller.js';
import { SourceController } from '../options/options-controller.js';
import type { SourceStatus } from '../options/page.js';
import { namedSourceProperties } from '../properties/tables.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import type { Listen, LoadsOptions, OptionsEventMap } from '../options/options-element.js';

const statuses = (): Map<string, SourceStatus> => (registry().sources ??= new Map());

/**
 * Defines a named enum in markup, and draws nothing. The name stays defined after the element has gone.
 *
 * @tagname enum-source
 */
export class EnumSourceElement extends LitElement {
  static override styles = css`:host{display:none}`;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(namedSourceProperties)];
  }

  static {
    PropertyController.define(this.prototype, namedSourceProperties, (element) => element.#properties);
  }

  declare addEventListener: Listen<this, OptionsEventMap>;
  declare removeEventListener: Listen<this, OptionsEventMap>;

  #properties = new PropertyController(this, namedSourceProperties, (name) => {
    this.#source.propertyChanged(name);
    this.#publish();
  });
  #source: SourceController = new SourceController(this, () => this.#publish());
  #published?: { name: string; loaded?: Converter; status: SourceStatus };
  #reload = (): void => this.reload();

  constructor() {
    super();
    new ListEvents(this, this.#source);
  }

  /** The converter for the list, in the element's locale. None before it has loaded, or with a loader. */
  get converter(): Converter | undefined {
    return this.#source.list.converter;
  }

  /** What is wrong at present, if anything. */
  get error(): EnumError | null {
    return this.#source.list.error ?? this.converter?.error ?? null;
  }

  /** Reads or loads the options again. */
  reload(): void {
    this.#source.reload();
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    this.#properties.attributeChanged(attribute, old, text);
    super.attributeChangedCallback(attribute, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#publish();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#publish();
  }

  /** Catches a change of children that a read of `converter` took note of first. */
  protected override willUpdate(): void {
    this.#publish();
  }

  /** Out of the page it loads nothing, so only a loader still has a meaning. */
  #status(): SourceStatus {
    const { loaded, loader, settings, loading, error, remote } = this.#source.list;
    const paging = { loader, settings: loader && settings };
    if (!this.isConnected) return paging;
    const outdated = !loaded && (loading || !!error);
    return { ...paging, loading, error, outdated, reload: remote ? this.#reload : undefined };
  }

  #publish(): void {
    this.requestUpdate();
    const { name } = this;
    const old = this.#published;
    const ownsOldName = !!old && statuses().get(old.name) === old.status;
    if (!name || name === this.enumName) return;
    if (!this.isConnected && !(ownsOldName && name === old.name)) return;

    const { loaded } = this.#source.list;
    const status = this.#status();
    const listIsNew = name !== old?.name || loaded !== old.loaded;
    if (!listIsNew && same(status, old.status, 3)) return;
    if (ownsOldName) statuses().delete(old.name);
    statuses().set(name, status);
    this.#published = { name, loaded, status };
    if (loaded && listIsNew) nameEnum(name, loaded);
    else announce(name);
  }
}

export interface EnumSourceElement extends Members<typeof namedSourceProperties>, LoadsOptions {}
