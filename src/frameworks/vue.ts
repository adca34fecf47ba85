import type { ComponentPublicInstance, DefineComponent, HTMLAttributes, PublicProps, VNode } from 'vue';
import type { Converter } from '../core/converter.js';
import type { EnumType } from '../core/enum-types.js';
import type { EnumError } from '../core/error.js';
import type { RecordOf, WithChildren } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { EnumOption, Field, Key, KeyType } from '../core/types.js';
import type { EnumChoicesElement } from '../elements/choices/choices-element.js';
import type { EnumLabelElement, EnumPickerElement, OptionContext } from '../elements/index.js';
import type { SlotName } from '../elements/options/children.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import '../extras.js';
import '../index.js';
import { CHOICES } from './choices.js';
import type {
  ChoicesProperties,
  FlagProp,
  KeyOfProps,
  KeyProp,
  LabelProperties,
  PickedFrom,
  PickerProperties,
  RecordOfProps,
  SourceProperties,
  TypedLabelProps,
  TypingProp,
  TypingProps,
  WithCreated,
} from './props.js';
import { displayComponent, fieldComponent } from './vue/components.js';
import { LABEL, PICKER } from './wrapped.js';

export { usePicker } from './vue/use-picker.js';

interface OptionsListeners {
  onOptionsLoad?: (event: CustomEvent<Converter>) => void;
  onOptionsError?: (event: CustomEvent<EnumError>) => void;
}

interface PickerListeners<Bound = BoundKey> extends OptionsListeners {
  /** The key, as `v-model` gives it. */
  modelValue?: GivenKey;
  onInput?: (event: CustomEvent<Bound>) => void;
  onChange?: (event: CustomEvent<Bound>) => void;
  onToggle?: (event: ToggleEvent) => void;
  onQueryChange?: (event: CustomEvent<string>) => void;
}

type WithHtml<Props> = Props & Omit<HTMLAttributes, keyof Props>;
type Tag<Props> = DefineComponent<WithHtml<Props>>;

declare module 'vue' {
  interface GlobalComponents {
    'enum-picker': Tag<PickerProperties & PickerListeners>;
    'enum-choices': Tag<ChoicesProperties & Omit<PickerListeners, 'onToggle' | 'onQueryChange'>>;
    'enum-label': Tag<LabelProperties & OptionsListeners>;
    'enum-source': Tag<SourceProperties & OptionsListeners>;
  }
}

type Instance<Props, Element, Slots = unknown> = Omit<ComponentPublicInstance, '$props' | '$el' | '$slots'> & {
  $props: Props & PublicProps;
  $el: Element;
  $slots: { default?(): VNode[] } & Slots;
};

interface Model<Given, Bound> extends Omit<PickerListeners<Bound>, 'modelValue'> {
  /** The key, as `v-model` gives it. */
  modelValue?: Given;
  boundKey?: Given;
  modelModifiers?: { number?: boolean };
  'onUpdate:modelValue'?: (key: Bound) => void;
}

/** The props whose types follow from the source. `K` is the key's type. */
type KeyProps<S, E, K, Multiple, Flags, Clearable, Parent> = {
  multiple?: Multiple;
  clearable?: FlagProp<E, Clearable>;
} & Model<
  KeyProp<S, E, NoInfer<K>, NoInfer<Multiple>, NoInfer<Flags>>,
  NoInfer<PickedFrom<S, E, K, Multiple, [Parent] extends [never] ? Clearable : true>>
>;

type FieldProps<Properties, S, Multiple, KeyField, ValueField, Type, Flags, E, Clearable, Creatable, Children, Parent> =
  Omit<HTMLAttributes, keyof Properties | keyof Model<Key, Key>> &
    Omit<Properties, 'value' | 'boundKey' | 'multiple' | 'clearable' | 'creatable' | 'dependsOn' | TypingProp> &
    TypingProps<S, E, KeyField, ValueField, Type, Flags, Children> &
    KeyProps<
      S,
      E,
      WithCreated<S, E, KeyOfProps<S, E, KeyField, ValueField, Type, Flags, Children>, NoInfer<Creatable>>,
      Multiple,
      Flags,
      Clearable,
      Parent
    > & {
      dependsOn?: 'dependsOn' extends keyof Properties ? Parent : never;
      creatable?: 'creatable' extends keyof Properties ? FlagProp<E, Creatable> : never;
    };

/** A form control whose key is typed from its `options` or its `enumType`. */
type FieldComponent<Properties, Element> = new <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  ValueField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
  const E extends EnumType = never,
  Clearable extends boolean = false,
  Creatable extends boolean = false,
  Children extends string = never,
  Parent extends string = never,
>(
  props: FieldProps<
    Properties,
    S,
    Multiple,
    KeyField,
    ValueField,
    Type,
    Flags,
    E,
    Clearable,
    Creatable,
    Children,
    Parent
  >,
) => Instance<
  FieldProps<Properties, S, Multiple, KeyField, ValueField, Type, Flags, E, Clearable, Creatable, Children, Parent>,
  Element,
  Element extends EnumPickerElement ? PickerSlots<RecordOfProps<S, Children>> : unknown
>;

interface PickerSlots<Row> extends Partial<Record<SlotName, () => VNode[]>> {
  /** Draws a row. */
  option?(scope: OptionContext & { option: EnumOption; record: Row }): VNode[];
  /** Draws the picked option in the closed control, and each tag. */
  selected?(scope: { option: EnumOption; record: Row }): VNode[];
}

/** `<enum-picker>` as a component, for `v-model`. */
export const EnumPicker = fieldComponent(PICKER) as FieldComponent<PickerProperties, EnumPickerElement>;

/** `<enum-choices>` as a component, which registers the element when it is first used. */
export const EnumChoices = /* @__PURE__ */ fieldComponent(CHOICES) as FieldComponent<
  ChoicesProperties,
  EnumChoicesElement
>;

type LabelProps<E, KeyField, Type, Flags> = TypedLabelProps<
  WithHtml<LabelProperties & OptionsListeners>,
  E,
  KeyField,
  Type,
  Flags
>;

/** `<enum-label>` as a component. */
export const EnumLabel = displayComponent(LABEL) as new <
  const E extends EnumType = never,
  KeyField extends string | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props?: LabelProps<E, KeyField, Type, Flags>,
) => Instance<LabelProps<E, KeyField, Type, Flags>, EnumLabelElement>;
