import { adoptStyles, LitElement } from 'lit';
import type { Converter } from '../../core/converter.js';
import type { EnumError } from '../../core/error.js';
import type { Key } from '../../core/types.js';
import { bind, type Binding } from '../../headless/key/binding.js';
import { Catalog } from '../../headless/list/catalog.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import { ListEvents } from '../options/options-events.js';
import { PropertyController } from '../properties/property-controller.js';
import { SourceController, toListConfig, type List } from '../options/options-controller.js';
import { contentOf, isSeveral, labelContent, type LabelContent } from './content.js';
import { marksOf } from '../decoration/decoration.js';
import { labelProperties } from '../properties/tables.js';
import { attributesOf, type Members } from '../properties/kinds.js';
import type { Listen, LoadsOptions, OptionsEventMap } from '../options/options-element.js';
import { iconStyles } from '../decoration/view.js';
import { badgeStyles, renderItems } from './view.js';

const TEXT_NODE = 3;

/**
 * Shows a key as text, for grids and read-only views.
 *
 * @tagname enum-label
 * @csspart badge - The pill of one key.
 * @csspart icon - An option's picture, icon or dot of colour.
 */
export class EnumLabelElement extends LitElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(labelProperties)];
  }

  static {
    PropertyController.define(this.prototype, labelProperties, (element) => element.#properties);
  }

  declare addEventListener: Listen<this, OptionsEventMap>;
  declare removeEventListener: Listen<this, OptionsEventMap>;

  #onChange = (): void => this.requestUpdate();
  #properties = new PropertyController(this, labelProperties, (name) => {
    this.#source.propertyChanged(name);
    this.requestUpdate();
  });
  #source: SourceController = new SourceController(this, this.#onChange);
  /** Most labels never need one. */
  #catalog?: Catalog;
  /** The list that the catalog was last given. */
  #list?: List;
  #key: GivenKey;
  /** The key as last bound, which keeps its type when its option goes. */
  #typedKey?: BoundKey;
  #styled = false;

  constructor() {
    super();
    new ListEvents(this, this.#source);
  }

  /** The key, or an array of keys. */
  get boundKey(): BoundKey {
    return this.#bind().boundKey;
  }

  set boundKey(key: GivenKey) {
    this.#key = key;
    this.requestUpdate();
  }

  /** The converter for the list, in the element's locale. None before it has loaded, or with a loader. */
  get converter(): Converter | undefined {
    return this.#source.list.converter;
  }

  /** What is wrong at present, if anything. */
  get error(): EnumError | null {
    return this.#source.list.error ?? this.converter?.error ?? this.#catalog?.error ?? null;
  }

  /** Reads or loads the options again. */
  reload(): void {
    this.#source.reload();
    this.#catalog?.configure({}, true);
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    this.#properties.attributeChanged(attribute, old, text);
    super.attributeChangedCallback(attribute, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#catalog?.stop();
  }

  /** A subclass that has its own `render` gets text from this one, and so neither icons nor badges. */
  protected override render(): string {
    const { list } = this.#source;
    const { content, isKnown } = this.#read(list);
    const { firstChild, badge } = this;
    const child = firstChild?.nodeType === TEXT_NODE && !firstChild.nextSibling ? (firstChild as Text) : undefined;
    if (child?.data.trim() && !isKnown) return child.data;

    const text = content.map((item) => item.text).join(', ');
    if (child && isKnown && child.data !== text) child.data = text;
    const items = content.map(({ text, option }) => ({ text, marks: marksOf(option, list) }));
    const isRich = badge || items.some(({ marks }) => marks.icon || marks.image || marks.color);
    if (!isRich || this.render !== EnumLabelElement.prototype.render) return text;
    this.#addStyles();
    return renderItems(items, badge) as string;
  }

  /** Only when they are needed, since a grid may have ten thousand labels of plain text. */
  #addStyles(): void {
    if (this.#styled || !this.shadowRoot?.host) return;
    this.#styled = true;
    adoptStyles(this.shadowRoot, [iconStyles, badgeStyles, ...(this.constructor as typeof LitElement).elementStyles]);
  }

  #read({ converter }: List): { content: LabelContent[]; isKnown: boolean } {
    // The usual cell of a grid, one key of a list at hand, needs no binding.
    const option = this.#catalog || converter?.settings.flags ? undefined : converter?.get(this.#key as Key);
    if (option) {
      this.#typedKey = option.key;
      return { content: contentOf(option.key, option, this.show), isKnown: true };
    }
    const binding = this.#bind();
    return {
      content: labelContent(binding, this.#catalog!, this.show, !!this.error),
      isKnown: !!converter?.allOptions.length || binding.selectedLabels.length > 0,
    };
  }

  #bind(): Binding {
    const { list } = this.#source;
    const key = this.#key;
    this.#catalog ??= new Catalog(this.#onChange);
    const catalog = this.#catalog;
    if (list !== this.#list) catalog.configure(toListConfig(list));
    this.#list = list;
    const binding = bind(key, catalog, { settings: list.settings, multiple: isSeveral(key, catalog) }, this.#typedKey);
    this.#typedKey = binding.boundKey;
    return binding;
  }
}

export interface EnumLabelElement extends Members<typeof labelProperties>, LoadsOptions {}
