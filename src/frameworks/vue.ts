import type { ComponentPublicInstance, DefineComponent, HTMLAttributes, PublicProps, VNode } from 'vue';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, RecordOf } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { Field, Key, KeyType } from '../core/types.js';
import type { EnumLabelElement, EnumPickerElement } from '../elements/index.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import '../index.js';
import type {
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
    'enum-label': Tag<LabelProperties & OptionsListeners>;
    'enum-source': Tag<SourceProperties & OptionsListeners>;
  }
}

type Instance<Props, Element> = Omit<ComponentPublicInstance, '$props' | '$el' | '$slots'> & {
  $props: Props & PublicProps;
  $el: Element;
  $slots: { default?(): VNode[] };
};

interface Model<Bound> extends PickerListeners<Bound> {
  modelModifiers?: { number?: boolean };
  'onUpdate:modelValue'?: (key: Bound) => void;
}

type PickerProps<S, Multiple, KeyField, ValueField, Type, Flags> = Omit<
  HTMLAttributes,
  keyof PickerProperties | keyof Model<Key>
> &
  Omit<PickerProperties, 'value' | 'multiple' | TypingProp> &
  TypingProps<S, KeyField, ValueField, Type, Flags> & { multiple?: Multiple } & Model<
    NoInfer<Picked<Converted<KeyOfOptions<S, KeyField, ValueField>, Type, Flags>, Multiple>>
  >;

/** `<enum-picker>` as a component, for `v-model`. The key is typed from `options`. */
export const EnumPicker = fieldComponent(PICKER) as new <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: PickerProps<S, Multiple, KeyField, ValueField, Type, Flags>,
) => Instance<PickerProps<S, Multiple, KeyField, ValueField, Type, Flags>, EnumPickerElement>;

/** `<enum-label>` as a component. */
export const EnumLabel = displayComponent(LABEL) as new () => Instance<
  WithHtml<LabelProperties & OptionsListeners>,
  EnumLabelElement
>;
