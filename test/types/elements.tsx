import { EnumPickerElement, type BoundKey, type EnumError } from 'enum-picker';
import { EnumChoices, EnumLabel, EnumPicker, usePicker } from 'enum-picker/react';
import { exactly } from './exactly.js';

const element = document.createElement('enum-picker');
element.addEventListener('change', (event) => exactly<BoundKey>()(event.detail));
element.addEventListener('options-error', (event) => exactly<EnumError>()(event.detail));
element.addEventListener('click', (event) => exactly<number>()(event.clientX));
document.body.append(element);
export const plain: HTMLElement = element;
// @ts-expect-error read-only
element.selectedOption = null;

export class CategoryPicker extends EnumPickerElement {
  override async loadOptions(signal: AbortSignal) {
    return (await fetch('/categories', { signal })).json();
  }
  override createOption = (name: string) => ({ id: 1, name });
}

const sizes = [
  { key: 1, label: 'S' },
  { key: 2, label: 'M' },
] as const;
declare const products: { id: number; sku: string; name: string }[] | undefined;
declare const setSize: (size: 1 | 2 | ((before: 1 | 2) => 1 | 2)) => void;
interface Countries {
  AT: string;
}
declare const countries: Countries;
enum Colour {
  Red = 'red',
}

export const tags = [
  <EnumPicker options={products ?? []} onChange={(key) => exactly<number | null>()(key)} />,
  <EnumPicker options={products} valueField="sku" onChange={(key) => exactly<string | null>()(key)} />,
  <EnumPicker options={products} keyField={(row: { sku: string }) => row.sku} onChange={(key: string | null) => key} />,
  <EnumPicker options="S, M" onChange={(key) => exactly<string | null>()(key)} />,
  <EnumPicker options={countries} onChange={(key) => exactly<'AT' | null>()(key)} />,
  // @ts-expect-error a string enum without fromEnum
  <EnumPicker options={Colour} />,
  <EnumPicker options={sizes} boundKey={1} onChange={(key) => exactly<1 | 2 | null>()(key)} />,
  <EnumPicker options={sizes} multiple onChange={(keys) => exactly<(1 | 2)[]>()(keys)} />,
  <EnumPicker src="/sizes.csv" keyType="number" className="wide" onChange={(key) => exactly<number | null>()(key)} />,
  <EnumLabel options={sizes} boundKey={1} show="description" />,
  <enum-picker options="S, M" bound-key="S" searchable />,
  <EnumLabel options={sizes} boundKey={1} colorField="color" badge />,
  <EnumPicker
    hint="Any"
    maxTags={2}
    renderOption={({ label }, { selected }) => selected && <b>{label}</b>}
    renderSelected={({ label }) => label}
  />,
  <EnumChoices options={sizes} appearance="segments" onChange={(key) => exactly<1 | 2 | null>()(key)} />,
  <EnumChoices options={sizes} multiple onChange={(keys) => exactly<(1 | 2)[]>()(keys)} />,
  <enum-choices options="S, M" bound-key="S" inline-error />,
  <EnumPicker options={sizes} onChange={setSize} />,
  <EnumPicker options={sizes} clearable={false} onChange={(key: 1 | 2) => key} />,
  <EnumPicker options={sizes} clearable onChange={(key) => exactly<1 | 2 | null>()(key)} />,
  // @ts-expect-error it can be cleared
  <EnumPicker options={sizes} clearable onChange={setSize} />,
  // @ts-expect-error a select among the children may have a placeholder
  <EnumPicker keyType="number" onChange={(key: number) => key}>
    <select />
  </EnumPicker>,
  // @ts-expect-error 2 is a key too
  <EnumPicker options={sizes} onChange={(key: 1) => key} />,
  // @ts-expect-error there are several keys
  <EnumPicker options={sizes} multiple onChange={setSize} />,
  <EnumPicker
    options={products}
    renderOption={(option, { record }) => (exactly<unknown>()(option.record), record.sku)}
    renderSelected={(_, { record }) => record.name}
  />,
  // @ts-expect-error a product has no such field
  <EnumPicker options={products} renderOption={(_, { record }) => record.price} />,
  // @ts-expect-error only a picker has it
  <EnumChoices renderOption={() => null} />,
  // @ts-expect-error only a picker has it
  <EnumChoices searchable />,
  // @ts-expect-error an option is not a node
  <EnumPicker renderOption={(option) => option} />,
  // @ts-expect-error the keys are numbers
  <EnumPicker options={sizes} onChange={(key: string | null) => key} />,
  // @ts-expect-error no such type
  <enum-picker key-type="date" />,
];

exactly<readonly (1 | 2)[]>()(usePicker({ options: sizes }).state.selectedKeys);

element.addEventListener('query-change', (event) => exactly<string>()(event.detail));
// @ts-expect-error read-only
element.searchQuery = '';

const Size = { Small: 1, Medium: 2 } as const;

export const fitted = [
  <EnumPicker manualSearch optionsLoading searchDelay={100} onQueryChange={(query) => exactly<string>()(query)} />,
  <EnumPicker multiple singleLine hideSelected entrySeparators="," searchPosition="popup" listPlacement="top-end" />,
  <EnumPicker enumType={Size} onChange={(key) => exactly<1 | 2>()(key)} />,
  <EnumPicker enumType={Size} dependsOn="kind" onChange={(key) => exactly<1 | 2 | null>()(key)} />,
  // @ts-expect-error no such placement
  <EnumPicker listPlacement="left" />,
  // @ts-expect-error only a picker has it
  <EnumChoices dependsOn="kind" />,
];
