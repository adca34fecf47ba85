/** A program written against this release. It must go on compiling, so add to it and change nothing. */
import {
  createConverter,
  createPicker,
  defineEnum,
  defineMessages,
  EnumLabelElement,
  EnumPickerElement,
  EnumSourceElement,
  fromEnum,
  type BoundKey,
  type Converter,
  type EnumError,
  type EnumOption,
  type FieldElement,
  type Key,
  type OptionContext,
  type OptionsElement,
  type PickerConfig,
  type PickerState,
  type SearchField,
  type Settings,
} from 'enum-picker';
import type { EnumChoicesDirective, EnumPickerDirective } from 'enum-picker/angular';
import { EnumChoicesElement, type EnumChoicesEventMap } from 'enum-picker/choices';
import 'enum-picker/locales/de';
import {
  EnumChoices,
  EnumLabel,
  EnumPicker,
  usePicker,
  type EnumChoicesProps,
  type EnumLabelProps,
  type EnumPickerProps,
} from 'enum-picker/react';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import * as vue from 'enum-picker/vue';
import 'enum-picker/yaml';
import { css, html, type TemplateResult } from 'lit';
import { useRef, useState } from 'react';
import { h } from 'vue';

enum Status {
  Active = 8,
  OnLeave = 23,
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
interface Team {
  id: number;
  name: string;
  logo: string;
}
declare const teams: Team[];
declare const anyMembers: Record<string, Key>;

const settings: Settings = { imageField: 'logo', labelCase: 'sentence', nameToLabel: (name) => name.slice(1) };
const status = fromEnum(Status, { members: { OnLeave: { color: 'orange', icon: '!' } }, exclude: ['Active'] });
const colour = fromEnum(Colour, { keyField: 'value' });
export const statusKey: Status = status.validate('8');
export const statusName: 'Active' | 'OnLeave' = status.toValue(Status.Active);
export const colourName: 'Red' | 'Blue' = colour.parse('Red');
export const loose: Converter = fromEnum(anyMembers);
export const bits: number = fromEnum({ Read: 1, Write: 2 }, { flags: true }).combine([1, 2]);
export const items: { value: Status; label: string }[] = status.toSelectItems();
export const sorted = [Status.OnLeave, null].sort(status.compare);
export const checked = status.schema['~standard'].validate(8);
export const team: Team | undefined = createConverter(teams).with({ sort: 'label' }).recordOf(1);
export const country: 'DE' | 'AT' = defineEnum('Country', { DE: 'Germany', AT: 'Austria' }).parse('Austria');

defineMessages('xx', { loadFailed: 'a', maxSelected: (count) => count.toFixed(), notFound: (text) => text.trim() });

const fields: SearchField[] = ['label', 'description'];
const config: PickerConfig = { options: teams, settings, searchIn: fields, minQueryLength: 2, maxSelected: null };
const headless = createPicker(config);
headless.search('a', { isComposing: true });
export const { atLimit, charactersNeeded }: PickerState = headless.getState();
export const rowId: string = headless.getOptionProps(0).id;

export class TeamPicker extends EnumPickerElement<number[]> {
  loading = false;
  members: string[] = [];
  query = '';
  override maxTags = 3;
  override hint = 'Any team';
  override optionTemplate = (option: EnumOption, { query }: OptionContext) => html`${option.label} ${query}`;
  override selectedTemplate = (option: EnumOption) => option.icon;

  constructor() {
    super();
    this.tabIndex = 0;
  }
  adoptedCallback(): void {
    this.reload();
  }
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return super.createRenderRoot();
  }
}

export class PriorityChoices extends EnumChoicesElement<number | null> {
  static override styles = [...EnumChoicesElement.styles, css``];
  override appearance = 'segments' as const;
  override get error(): EnumError | null {
    return super.error;
  }
  protected override render(): TemplateResult {
    return html`${super.render()}`;
  }
}

export class Badge extends EnumLabelElement {
  override badge = true;
  override get converter(): Converter | undefined {
    return super.converter;
  }
  override disconnectedCallback(): void {
    super.disconnectedCallback();
  }
}

export class TeamSource extends EnumSourceElement {
  protected override willUpdate(): void {
    super.willUpdate();
  }
}

const choices = document.createElement('enum-choices');
choices.addEventListener('change', (event): BoundKey => event.detail);
export const field: FieldElement<EnumChoicesEventMap> = choices;
export const lists: OptionsElement[] = [document.createElement('enum-label'), document.createElement('enum-source')];

export async function drive(element: Element): Promise<string[]> {
  await pickOption(element, 'Active');
  return [...(await listedLabels(element)), ...shownLabels(element)];
}

export function Employee(props: { picker: EnumPickerProps<Status>; choices: EnumChoicesProps<number, true> }) {
  const [key, setKey] = useState<Status | null>(null);
  const [ids, setIds] = useState<number[]>([]);
  const ref = useRef<EnumPickerElement>(null);
  const { state } = usePicker({ options: status, boundKey: key, searchIn: 'key' });
  const label: EnumLabelProps = { options: status, boundKey: state.boundKey, badge: true };
  return (
    <>
      <EnumPicker ref={ref} options={Status} boundKey={key} onChange={setKey} hint="Now" inlineError />
      <EnumPicker options={status} defaultBoundKey="8" onChange={props.picker.onChange} />
      <EnumPicker options={fromEnum(Colour)} boundKey="unlisted" onChange={(key: Colour | null) => key} />
      <EnumPicker
        options={teams}
        multiple
        boundKey={ids}
        onChange={setIds}
        maxSelected={2}
        imageField={(row: Team) => row.logo}
        renderOption={(option, { selected }) => selected && <b>{(option.record as Team).name}</b>}
        renderSelected={({ label }: EnumOption) => label}
        onToggle={(event) => event.newState}
      />
      <EnumPicker<Team[], true> options={teams} multiple onChange={setIds} />
      <EnumPicker src="/teams" keyType="number" onChange={(key) => key?.toFixed()} />
      <EnumChoices options={teams} multiple appearance="segments" onChange={props.choices.onChange} />
      <EnumLabel {...label} />
      <enum-choices options="S, M" bound-key="S" inline-error />
    </>
  );
}

export const vueNodes = [
  new vue.EnumPicker({ options: Status, 'onUpdate:modelValue': (key: Status | null) => key }).$el.maxTags,
  new vue.EnumChoices({ options: teams, multiple: true, 'onUpdate:modelValue': (ids: number[]) => ids }),
  h(vue.EnumPicker, { options: teams, modelValue: 1, searchIn: 'label key' }),
  h(vue.EnumLabel, { options: status, boundKey: 8, badge: true }),
  vue.usePicker(() => ({ options: teams })).state.value.boundKey,
];

export function setUpDirectives(picker: EnumPickerDirective, choices: EnumChoicesDirective): void {
  picker.maxTags = 2;
  picker.writeValue(8);
  choices.appearance = 'segments';
  choices.registerOnChange((key: BoundKey) => key);
}
