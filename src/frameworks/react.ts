import type * as React from 'react';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, RecordOf } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { Field, Key, KeyType } from '../core/types.js';
import type { EnumLabelElement, EnumPickerElement } from '../elements/index.js';
import type { GivenKey } from '../headless/types.js';
import '../index.js';
import type {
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
      'enum-label': TagProps<EnumLabelElement, LabelProperties>;
      'enum-source': TagProps<HTMLElement, SourceProperties>;
    }
  }
}

export type EnumPickerProps<K extends Key = Key, Multiple extends boolean = false> = HtmlProps<EnumPickerElement> &
  Omit<PickerProperties, 'boundKey' | 'value' | 'multiple'> & {
    ref?: React.Ref<EnumPickerElement>;
    multiple?: Multiple;
    /** Makes the picker controlled: it shows this key, whatever the user picks. */
    boundKey?: GivenKey;
    /** The first key of an uncontrolled picker, and the one that a form reset brings back. A new one waits for that. */
    defaultBoundKey?: GivenKey;
    onChange?: NoInfer<(key: Picked<K, Multiple>) => void>;
    onToggle?: (event: ToggleEvent) => void;
    onOptionsLoad?: (event: CustomEvent<Converter>) => void;
    onOptionsError?: (event: CustomEvent<EnumError>) => void;
  };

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

/** `<enum-label>` for React. */
export const EnumLabel = displayComponent(LABEL) as (props: EnumLabelProps) => React.ReactElement;
