import type { ComponentPublicInstance, DefineComponent, HTMLAttributes, PublicProps, VNode } from 'vue';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, RecordOf } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { EnumOption, Field, Key, KeyType } from '../core/types.js';
import type { EnumChoicesElement } from '../elements/choices/choices-element.js';
import type { EnumLabelElement, EnumPickerElement, OptionContext } from '../elements/index.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import '../index.js';
import { CHOICES } from './choices.js';
import type {
  ChoicesProperties,
  KeyOfOptions,
  LabelProperties,
  Picked,
  PickerProperties,
  SourceProperties,
  TypingProp,
  TypingProps,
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
}

type WithHtml<Props> = Props & Omit<HTMLAttributes, keyof Props>;
type Tag<Props> = DefineComponent<WithHtml<Props>>;

declare module 'vue' {
  interface GlobalComponents {
    'enum-picker': Tag<PickerProperties & PickerListeners>;
    'enum-choices': Tag<ChoicesProperties & Omit<PickerListeners, 'onToggle'>>;
    'enum-label': Tag<LabelProperties & OptionsListeners>;
    'enum-source': Tag<SourceProperties & OptionsListeners>;
  }
}

type Instance<Props, Element, Slots = unknown> = Omit<ComponentPublicInstance, '$props' | '$el' | '$slots'> & {
  $props: Props & PublicProps;
  $el: Element;
  $slots: { default?(): VNode[] } & Slots;
};

interface Model<Bound> extends PickerListeners<Bound> {
  modelModifiers?: { number?: boolean };
  'onUpdate:modelValue'?: (key: Bound) => void;
}

type FieldProps<Properties, S, Multiple, KeyField, ValueField, Type, Flags> = Omit<
  HTMLAttributes,
  keyof Properties | keyof Model<Key>
> &
  Omit<Properties, 'value' | 'multiple' | TypingProp> &
  TypingProps<S, KeyField, ValueField, Type, Flags> & { multiple?: Multiple } & Model<
    NoInfer<Picked<Converted<KeyOfOptions<S, KeyField, ValueField>, Type, Flags>, Multiple>>
  >;

interface PickerSlots {
  /** Draws a row. */
  option?(scope: OptionContext & { option: EnumOption }): VNode[];
  /** Draws the picked option in the closed control, and each tag. */
  selected?(scope: { option: EnumOption }): VNode[];
}

/** `<enum-picker>` as a component, for `v-model`. The key is typed from `options`. */
export const EnumPicker = fieldComponent(PICKER) as new <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: FieldProps<PickerProperties, S, Multiple, KeyField, ValueField, Type, Flags>,
) => Instance<
  FieldProps<PickerProperties, S, Multiple, KeyField, ValueField, Type, Flags>,
  EnumPickerElement,
  PickerSlots
>;

/** `<enum-choices>` as a component, which registers the element when it is first used. */
export const EnumChoices = /* @__PURE__ */ fieldComponent(CHOICES) as new <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: FieldProps<ChoicesProperties, S, Multiple, KeyField, ValueField, Type, Flags>,
) => Instance<FieldProps<ChoicesProperties, S, Multiple, KeyField, ValueField, Type, Flags>, EnumChoicesElement>;

/** `<enum-label>` as a component. */
export const EnumLabel = displayComponent(LABEL) as new () => Instance<
  WithHtml<LabelProperties & OptionsListeners>,
  EnumLabelElement
>;
