import { LitElement } from 'lit';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import { nameOf } from '../core/option.js';
import type { EnumOption, Key } from '../core/types.js';
import { bind, type Binding } from '../headless/binding.js';
import { Catalog } from '../headless/catalog.js';
import { asArray } from '../headless/given-key.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import { ListEvents } from './controllers/list-events.js';
import { PropertyController } from './controllers/properties.js';
import { SourceController, toListConfig, type List } from './controllers/source.js';
import { labelProperties } from './properties.js';
import { attributesOf, type Members } from './property-kinds.js';
import type { Listen, LoadsOptions, OptionsEventMap } from './types.js';

/** What `show` takes from an option. An unknown key stands for itself, but has no description. */
function textOf(key: Key, option: EnumOption | undefined, show: string): Key | undefined {
  if (show === 'description') return option?.description;
  if (!option) return key;
  if (show === 'value') return nameOf(option);
  return show === 'short-label' ? (option.shortLabel ?? option.label) : option.label;
}

/**
 * Shows a key as text, for grids and read-only views.
 *
 * @tagname enum-label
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
  #catalog = new Catalog(this.#onChange);
  /** The list that the catalog was last given. */
  #list?: List;
  #key: GivenKey;
  /** The key as last bound, which keeps its type when its option goes. */
  #typedKey?: BoundKey;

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
    return this.#source.list.error ?? this.converter?.error ?? this.#catalog.error ?? null;
  }

  /** Reads or loads the options again. */
  reload(): void {
    this.#source.reload();
    this.#catalog.configure({}, true);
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
    this.#catalog.stop();
  }

  protected override render(): string {
    const { boundKey, selectedKeys, selectedLabels } = this.#bind();
    const { show } = this;
    if (show === 'key') return asArray(boundKey).join(', ');
    // A combination of flags may have a name of its own.
    const named = boundKey === null || Array.isArray(boundKey) ? undefined : this.#catalog.get(boundKey);
    if (!named && !selectedLabels.length && !this.error) return '';
    const texts = (named ? [named.key] : selectedKeys).map((key) => textOf(key, this.#catalog.get(key), show));
    return texts.filter((text) => text !== undefined).join(', ');
  }

  #bind(): Binding {
    const { list } = this.#source;
    const key = this.#key;
    if (list !== this.#list) this.#catalog.configure(toListConfig(list));
    this.#list = list;
    const isArrayText = typeof key === 'string' && key.startsWith('[') && !this.#catalog.get(key);
    const config = { settings: list.settings, multiple: Array.isArray(key) || isArrayText };
    const binding = bind(key, this.#catalog, config, this.#typedKey);
    this.#typedKey = binding.boundKey;
    return binding;
  }
}

export interface EnumLabelElement extends Members<typeof labelProperties>, LoadsOptions {}
