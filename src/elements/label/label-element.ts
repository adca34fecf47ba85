import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import { bind, type Binding } from '../../headless/key/binding.js';
import { copyOf } from '../../headless/key/given-key.js';
import { Catalog } from '../../headless/list/catalog.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { decorationOf } from '../decoration/decoration.js';
import { iconStyles } from '../decoration/view.js';
import { freshText } from '../field/text.js';
import { adoptStylesInAnyDocument } from '../options/documents.js';
import { OptionsController, toListConfig, type ResolvedList } from '../options/options-controller.js';
import { OptionsElement } from '../options/options-element.js';
import { OptionsEvents } from '../options/options-events.js';
import { defineAccessors, PROPERTY_CHANGED } from '../properties/accessors.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import { labelProperties } from '../properties/tables.js';
import { isSeveralKeys, labelContent } from './content.js';
import { TextChild } from './text-child.js';
import { badgeStyles, renderItems } from './view.js';

/**
 * Shows a key as text, for grids and read-only views.
 *
 * @tagname enum-label
 * @csspart badge - The pill of one key.
 * @csspart icon - An option's picture, icon or dot of colour.
 */
export class EnumLabelElement extends OptionsElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(labelProperties)];
  }

  static {
    defineAccessors(this.prototype, labelProperties);
  }

  #requestSync = (): void => {
    this.#isOutdated = true;
    this.requestUpdate();
  };
  #options = new OptionsController(this, this.#requestSync);
  #catalog = new Catalog(this.#requestSync);
  #textChild = new TextChild(this);
  #givenKey: GivenKey;
  #isOutdated = true;
  /** The key as of the last `#sync`, and the list that it was read against. */
  #binding?: Binding;
  #list?: ResolvedList;
  /** The document for which it has the styles of icons and badges. Labels of plain text never get them. */
  #styledIn?: Document;

  constructor() {
    super(labelProperties);
    new OptionsEvents(this, this.#options);
  }

  /** The key, or an array of keys. */
  get boundKey(): BoundKey {
    this.#sync();
    return copyOf(this.#binding!.boundKey);
  }

  set boundKey(key: GivenKey) {
    this.#textChild.keyWillChange(this.#givenKey);
    this.#givenKey = key;
    this.#requestSync();
  }

  get converter(): Converter | undefined {
    this.#sync();
    return this.#options.list.converter;
  }

  get error(): EnumError | null {
    this.#sync();
    const { error, converter } = this.#options.list;
    return error ?? converter?.error ?? this.#catalog.error ?? null;
  }

  reload(): void {
    this.#options.reload();
    if (this.#options.list.loader) this.#catalog.configure({}, true);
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
    this.#catalog.stop();
  }

  /** A subclass that has its own `render` gets text from this one, and so neither icons nor badges. */
  protected override render(): string {
    this.#sync();
    const { list } = this.#options;
    const content = labelContent(this.#binding!, this.#catalog, this.show, !!this.error);
    const text = content.map((item) => item.text).join(', ');
    const listIsKnown = !!list.converter?.allOptions.length || this.#binding!.selectedLabels.length > 0;
    const pageText = this.#textChild.update(this.#givenKey, listIsKnown ? text : undefined);
    if (pageText) return pageText;

    const items = content.map(({ text, option }) => ({ text, decoration: decorationOf(option, list) }));
    const isPlainText = !this.badge && items.every(({ decoration }) => Object.keys(decoration).length === 0);
    if (this.render !== EnumLabelElement.prototype.render) return text;
    if (isPlainText) return this.hasUpdated ? (freshText(text) as string) : text;
    // Lit's server renderer has a shadow root with no host, which takes no styles.
    if (this.shadowRoot?.host && this.#styledIn !== this.ownerDocument) {
      this.#styledIn = this.ownerDocument;
      adoptStylesInAnyDocument(this, [iconStyles, badgeStyles]);
    }
    return renderItems(items, this.badge) as string;
  }

  /** Brings the list and the key up to date. */
  #sync(): void {
    this.#options.sync();
    const { list } = this.#options;
    if (!this.#isOutdated && list === this.#list) return;
    if (list !== this.#list) this.#catalog.configure(toListConfig(list));
    const config = { settings: list.settings, multiple: isSeveralKeys(this.#givenKey, this.#catalog) };
    this.#binding = bind(this.#givenKey, this.#catalog, config, this.#binding?.boundKey);
    this.#list = list;
    this.#isOutdated = false;
  }
}

export interface EnumLabelElement extends Members<typeof labelProperties> {}
