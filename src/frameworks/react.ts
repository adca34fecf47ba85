import * as React from 'react';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, NotStringEnum, RecordOf } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { Field, Key, KeyType } from '../core/types.js';
import type { EnumLabelElement, EnumPickerElement } from '../elements/index.js';
import { labelProperties, pickerProperties } from '../elements/properties.js';
import { keyToText } from '../headless/given-key.js';
import type { GivenKey } from '../headless/types.js';
import '../index.js';
import type { KeyOfOptions, LabelProperties, PickerProperties, SourceProperties, WithAttributes } from './props.js';
import { useLayoutEffect } from './react/layout-effect.js';
import { useElement } from './react/use-element.js';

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

type Picked<K, Multiple> = Multiple extends true ? K[] : K | null;

export type EnumPickerProps<K extends Key = Key, Multiple extends boolean = false> = HtmlProps<EnumPickerElement> &
  Omit<PickerProperties, 'boundKey' | 'value' | 'multiple'> & {
    ref?: React.Ref<EnumPickerElement>;
    multiple?: Multiple;
    /** Makes the picker controlled: it shows this key, whatever the user picks. */
    boundKey?: GivenKey;
    /** The first key of an uncontrolled picker, and the one that a form reset brings back. */
    defaultBoundKey?: GivenKey;
    onChange?: NoInfer<(key: Picked<K, Multiple>) => void>;
    onToggle?: (event: ToggleEvent) => void;
    onOptionsLoad?: (event: CustomEvent<Converter>) => void;
    onOptionsError?: (event: CustomEvent<EnumError>) => void;
  };

export type EnumLabelProps = HtmlProps<EnumLabelElement> & LabelProperties & { ref?: React.Ref<EnumLabelElement> };

const LIST_EVENTS = { onOptionsLoad: 'options-load', onOptionsError: 'options-error' };
const PICKER = { properties: pickerProperties, events: { ...LIST_EVENTS, onChange: 'change', onToggle: 'toggle' } };
const LABEL = { properties: labelProperties, events: LIST_EVENTS };

/** `<enum-picker>` for React 18 and 19. `onChange` gets the key, typed from `options`. */
export const EnumPicker = React.forwardRef<EnumPickerElement, EnumPickerProps>(function EnumPicker(props, ref) {
  const { boundKey, defaultBoundKey, onChange, autoFocus, ...rest } = props;
  const controlled = boundKey !== undefined || ('boundKey' in props && defaultBoundKey === undefined);
  const [first] = React.useState({ key: defaultBoundKey, autoFocus });
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);

  function handleChange(event: CustomEvent<Key | null>): void {
    if (controlled) rerender();
    onChange?.(event.detail);
  }
  const tag = useElement(PICKER, { ...rest, onChange: handleChange }, ref);
  const element = tag.ref;

  useLayoutEffect(() => {
    if (first.key !== undefined) element.current!.boundKey = first.key;
    if (first.autoFocus) element.current!.focus();
  }, [first, element]);

  // After every render, so that a change that the parent refused is undone.
  useLayoutEffect(() => {
    if (controlled) element.current!.boundKey = boundKey;
  });

  // The attribute is what a form reset goes back to, and React resets a form after each action.
  const resetKey = controlled ? boundKey : first.key;
  return React.createElement('enum-picker', {
    ...tag,
    'bound-key': resetKey == null ? undefined : keyToText(resetKey),
  });
}) as <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<S>> | undefined = undefined,
  ValueField extends Field<RecordOf<S>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: Omit<
    EnumPickerProps<Converted<KeyOfOptions<S, KeyField, ValueField>, Type, Flags>, Multiple>,
    'options' | 'keyField' | 'valueField' | 'keyType' | 'flags'
  > & {
    options?: (S & NotStringEnum<S>) | null;
    keyField?: KeyField | ((row: RecordOf<S>) => unknown);
    valueField?: ValueField | ((row: RecordOf<S>) => unknown);
    keyType?: Type;
    flags?: Flags;
  },
) => React.ReactElement;

/** `<enum-label>` for React. */
export const EnumLabel = React.forwardRef<EnumLabelElement, EnumLabelProps>(function EnumLabel(props, ref) {
  return React.createElement('enum-label', useElement(LABEL, props, ref));
}) as unknown as (props: EnumLabelProps) => React.ReactElement;
