/** A program written against the release. It must go on compiling, so add to it and change nothing. */
import {
  createConverter,
  createPicker,
  defineMessages,
  EnumLabelElement,
  EnumPickerElement,
  EnumSourceElement,
  type BoundKey,
  type Converter,
  type EnumError,
  type EnumOption,
  type EnumPickerEventMap,
  type FieldElement,
  type GivenKey,
  type KeyPress,
  type Loader,
  type Messages,
  type OptionsElement,
  type PickerConfig,
  type Settings,
} from 'enum-picker';
import { EnumLabel, EnumPicker, usePicker, type EnumPickerProps } from 'enum-picker/react';
import { readOptions, urlLoader } from 'enum-picker/sources';
import { css, html, type PropertyValues, type TemplateResult } from 'lit';

interface Product {
  id: number;
  name: string;
}
declare const products: Product[];

const settings: Settings = { labelField: (row: Product) => row.name, sort: 'label', humanize: false };
const converter = createConverter(products);
export const product = converter.get(1)?.record as Product;
export const unrelated = converter.options[0].record as { price: bigint };
export const anyConverter: Converter = converter;
export const option: EnumOption<number> = { key: 1, value: 'One', label: 'One', record: 'anything' };
export const loader: Loader = urlLoader('/products?q={query}', { resolveSrc: '/products/{key}' });
export const fromFile: Converter = readOptions('id,name', { pointer: '#/rows', encoding: 'utf-8' });

const messages: Messages = {
  noMatches: 'a',
  noOptions: 'b',
  loading: () => 'c',
  partial: 'd',
  clear: 'e',
  retry: 'f',
  selectAll: 'g',
  selectNone: 'h',
  blank: 'i',
  notSelectable: 'j',
  add: (text) => text.trim(),
  remove: '{label}',
  added: '{label}',
  removed: '{label}',
  more: (count) => count.toFixed(),
  results: '{count}',
  selected: '{count}',
  error: (error) => error.code,
};
defineMessages('xx', messages);

export class ProductPicker extends EnumPickerElement<number | null> {
  static override styles = [...EnumPickerElement.styles, css``];
  static override properties = { shop: {} };
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'region'];
  }

  override messages = messages;
  override searchable = true;
  override createOption = async (name: string) => ({ id: 1, name });
  override optionTemplate = (option: EnumOption) => html`${(option.record as Product).name}`;

  override async loadOptions(signal: AbortSignal): Promise<Product[]> {
    return (await fetch('/products', { signal })).json();
  }
  override get boundKey(): number | null {
    return super.boundKey;
  }
  override set boundKey(key: GivenKey) {
    super.boundKey = key;
  }
  override get error(): EnumError | null {
    return super.error;
  }
  override reload(): void {
    super.reload();
  }
  override checkValidity(): boolean {
    return super.checkValidity() && this.validity.valid;
  }
  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('change', (event) => event.detail?.toFixed());
  }
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
  }
  protected override render(): TemplateResult {
    return html`${super.render()}<slot></slot>`;
  }
  protected override updated(changes: Map<PropertyKey, unknown>): void {
    super.updated(changes);
  }
}

export class LoudLabel extends EnumLabelElement {
  protected override render(): string {
    return super.render().toUpperCase();
  }
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
  }
}

export class ProductSource extends EnumSourceElement {
  override name = 'Product';
  override loadOptions = () => products;
}

const picker = document.createElement('enum-picker');
picker.form = 'order';
picker.keyType = '';
picker.sort = null;
picker.options = undefined;
export const form: HTMLFormElement | null = picker.form;
export const texts: string[] = [picker.name, picker.label, picker.src, picker.validationMessage];
export const field: FieldElement<EnumPickerEventMap> = picker;
export const lists: OptionsElement[] = [document.createElement('enum-label'), document.createElement('enum-source')];
export const isValid = (element: FieldElement): boolean => element.required && element.reportValidity();
export const watch = (element: OptionsElement): void =>
  element.addEventListener('options-load', (event) => event.detail.keys());
export type ListClass = typeof OptionsElement;

const config: PickerConfig = { options: products, settings, onChange: (key: BoundKey) => key };
const press: KeyPress = { key: 'Enter' };
export const handled: boolean = createPicker(config).keydown(press);

export function Order(props: EnumPickerProps<number>) {
  const { state } = usePicker({ options: products, boundKey: 1 });
  return (
    <>
      <EnumPicker options={products} boundKey={state.boundKey} label={props.label} onChange={props.onChange} />
      <EnumPicker options="S, M" form="order" messages={messages} optionTemplate={(option) => option.label} />
      <EnumLabel options={products} boundKey={[1, 2]} show="value" />
      <enum-source name="Size" options="S, M" key-type="string" />
    </>
  );
}
