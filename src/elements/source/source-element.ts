import { css } from 'lit';
import type { Converter } from '../../core/converter.js';
import { same } from '../../core/equality.js';
import type { EnumError } from '../../core/error.js';
import { announce, nameEnum } from '../../core/registry.js';
import { OptionsController } from '../options/options-controller.js';
import { OptionsElement } from '../options/options-element.js';
import { OptionsEvents } from '../options/options-events.js';
import { defineAccessors, PROPERTY_CHANGED } from '../properties/accessors.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import { namedSourceProperties } from '../properties/tables.js';
import { namedSources, type SourceStatus } from './named-sources.js';

/**
 * Defines a named enum in markup, and draws nothing. The name stays defined after the element has gone.
 *
 * @tagname enum-source
 */
export class EnumSourceElement extends OptionsElement {
  static override styles = css`:host{display:none}`;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(namedSourceProperties)];
  }

  static {
    defineAccessors(this.prototype, namedSourceProperties);
  }

  #options = new OptionsController(this, () => this.#requestSync());
  /** What the users of its name were last given. */
  #published?: { name: string; converter?: Converter; status: SourceStatus };
  #reload = (): void => this.reload();

  constructor() {
    super(namedSourceProperties);
    new OptionsEvents(this, this.#options);
  }

  get converter(): Converter | undefined {
    this.#sync();
    return this.#options.list.converter;
  }

  get error(): EnumError | null {
    this.#sync();
    const { error, converter } = this.#options.list;
    return error ?? converter?.error ?? null;
  }

  reload(): void {
    this.#options.reload();
  }

  /** @internal */
  [PROPERTY_CHANGED](name: string): void {
    this.#options.propertyChanged(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#requestSync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#requestSync();
  }

  protected override willUpdate(): void {
    this.#sync();
  }

  /** A name that is in use is updated at once, since a form that uses it may be read in the same tick. */
  #requestSync(): void {
    this.requestUpdate();
    if (this.name && (this.isConnected || this.#published)) this.#sync();
  }

  /** Brings the list up to date, and passes whatever is new on to the users of the name. */
  #sync(): void {
    this.#options.sync();
    const { name } = this;
    const old = this.#published;
    const ownsOldName = !!old && namedSources().get(old.name) === old.status;
    if (!name || name === this.enumName) return;
    if (!this.isConnected && !(ownsOldName && name === old.name)) return;

    const converter = this.#options.list.unlocalized;
    const status = this.#status();
    const listIsNew = name !== old?.name || converter !== old.converter;
    if (!listIsNew && same(status, old.status, 3)) return;
    if (ownsOldName) namedSources().delete(old.name);
    namedSources().set(name, status);
    this.#published = { name, converter, status };
    if (converter && listIsNew) nameEnum(name, converter);
    else announce(name);
  }

  /** Out of the page it loads nothing, so only a loader still has a meaning. */
  #status(): SourceStatus {
    const { unlocalized, loader, settings, loading, error, isRemote } = this.#options.list;
    const paging = { loader, settings: loader && settings };
    if (!this.isConnected) return paging;
    const outdated = !unlocalized && (loading || !!error);
    return { ...paging, loading, error, outdated, reload: isRemote ? this.#reload : undefined };
  }
}

export interface EnumSourceElement extends Members<typeof namedSourceProperties> {}
