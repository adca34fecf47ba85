import type * as React from 'react';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, RecordOf } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { EnumOption, Field, Key, KeyType } from '../core/types.js';
import type { EnumChoicesElement } from '../elements/choices/choices-element.js';
import type { EnumLabelElement, EnumPickerElement, OptionContext } from '../elements/index.js';
import type { GivenKey } from '../headless/types.js';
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
  WithAttributes,
} from './props.js';
import { displayComponent, fieldComponent } from './react/components.js';
import { LABEL, PICKER } from './wrapped.js';

export { usePicker } from './react/use-picker.js';

type HtmlProps<Element> = Omit<
  React.HTMLAttributes<Element>,
  'onChange' | 'onToggle' | 'defaultValue' | keyof PickerProperties
>;
type TagProps<Element, Properties> = React.DetailedHTMLProps<
  Omit<React.HTMLAttributes<Element>, keyof Properties>,
  Element
> &
  WithAttributes<Properties>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how JSX tags are declared
  namespace JSX {
    interface IntrinsicElements {
      'enum-picker': TagProps<EnumPickerElement, PickerProperties>;
      'enum-choices': TagProps<EnumChoicesElement, ChoicesProperties>;
      'enum-label': TagProps<EnumLabelElement, LabelProperties>;
      'enum-source': TagProps<HTMLElement, SourceProperties>;
    }
  }
}

interface FieldProps<Element, K, Multiple> {
  ref?: React.Ref<Element>;
  multiple?: Multiple;
  /** Makes it controlled: it shows this key, whatever the user picks. */
  boundKey?: GivenKey;
  /** The first key when it is not controlled, and the one that a form reset brings back. A new one waits for that. */
  defaultBoundKey?: GivenKey;
  onChange?: NoInfer<(key: Picked<K, Multiple>) => void>;
  onOptionsLoad?: (event: CustomEvent<Converter>) => void;
  onOptionsError?: (event: CustomEvent<EnumError>) => void;
}

export type EnumPickerProps<K extends Key = Key, Multiple extends boolean = false> = HtmlProps<EnumPickerElement> &
  Omit<PickerProperties, 'boundKey' | 'value' | 'multiple'> &
  FieldProps<EnumPickerElement, K, Multiple> & {
    onToggle?: (event: ToggleEvent) => void;
    /** Draws a row, in place of `optionTemplate`. */
    renderOption?: ((option: EnumOption, context: OptionContext) => React.ReactNode) | null;
    /** Draws the picked option in the closed control, and each tag, in place of `selectedTemplate`. */
    renderSelected?: ((option: EnumOption) => React.ReactNode) | null;
  };

export type EnumChoicesProps<K extends Key = Key, Multiple extends boolean = false> = HtmlProps<EnumChoicesElement> &
  Omit<ChoicesProperties, 'boundKey' | 'value' | 'multiple'> &
  FieldProps<EnumChoicesElement, K, Multiple>;

export type EnumLabelProps = HtmlProps<EnumLabelElement> & LabelProperties & { ref?: React.Ref<EnumLabelElement> };

/** `<enum-picker>` for React 18 and 19. `onChange` gets the key, typed from `options`. */
export const EnumPicker = fieldComponent(PICKER) as <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: Omit<EnumPickerProps<Converted<KeyOfOptions<S, KeyField, ValueField>, Type, Flags>, Multiple>, TypingProp> &
    TypingProps<S, KeyField, ValueField, Type, Flags>,
) => React.ReactElement;

/** `<enum-choices>` for React 18 and 19, which registers the element when it is first rendered. */
export const EnumChoices = /* @__PURE__ */ fieldComponent(CHOICES) as <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: Omit<EnumChoicesProps<Converted<KeyOfOptions<S, KeyField, ValueField>, Type, Flags>, Multiple>, TypingProp> &
    TypingProps<S, KeyField, ValueField, Type, Flags>,
) => React.ReactElement;

/** `<enum-label>` for React. */
export const EnumLabel = displayComponent(LABEL) as (props: EnumLabelProps) => React.ReactElement;
