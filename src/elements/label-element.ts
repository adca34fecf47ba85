import { nameOf } from '../core/drafts.js';
import type { EnumError } from '../core/error.js';
import type { EnumOption, Key } from '../core/types.js';
import { asArray, bind, type Binding } from '../headless/binding.js';
import { Catalog } from '../headless/catalog.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import { OptionsElement } from './options-element.js';

export type LabelPart = 'label' | 'short-label' | 'description' | 'value' | 'key';

const PARTS: Record<string, (option: EnumOption) => Key | undefined> = {
  'short-label': (option) => option.shortLabel ?? option.label,
  description: (option) => option.description,
  value: nameOf,
};

/**
 * Shows a key as text, for grids and read-only views.
 *
 * @tagname enum-label
 */
export class EnumLabelElement extends OptionsElement {
  static {
    this.define({ boundKey: 'value', show: 'text' });
  }

  /** What to show of the option; by default its label. */
  declare show: LabelPart | '';

  #key: GivenKey;
  #catalog = new Catalog(() => this.invalidate());
  #binding?: Binding;

  /** The key, or an array of keys. */
  get boundKey(): BoundKey {
    this.sync();
    return this.#binding!.boundKey;
  }

  set boundKey(key: GivenKey) {
    this.#key = key;
    this.invalidate();
  }

  override get error(): EnumError | null {
    return super.error ?? this.#catalog.error ?? null;
  }

  override reload(): void {
    this.#catalog.configure(this.sourceConfig, true);
    super.reload();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#catalog.stop();
  }

  /** @internal */
  apply(): void {
    const config = this.sourceConfig;
    const key = this.#key;
    this.#catalog.configure(config);
    const multiple = Array.isArray(key) || (typeof key === 'string' && key[0] === '[' && !this.#catalog.get(key));
    this.#binding = bind(key, this.#catalog, { ...config, multiple }, this.#binding);
  }

  protected override render(): string {
    const { boundKey, show } = this;
    const { selectedKeys, selectedLabels } = this.#binding!;
    // A combination of flags may have a name of its own.
    const named = !Array.isArray(boundKey) && boundKey !== null && this.#catalog.get(boundKey);
    if (show === 'key') return asArray(boundKey).join(', ');
    if (!named && !selectedLabels.length && !this.error) return '';
    const texts = (named ? [named.key] : selectedKeys).map((key) => {
      const option = this.#catalog.get(key);
      return option ? (PARTS[show] ? PARTS[show](option) : option.label) : show === 'description' ? undefined : key;
    });
    return texts.filter((text) => text !== undefined).join(', ');
  }
}
