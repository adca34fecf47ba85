import { createComponent, type EventName } from '@lit/react';
import * as React from 'react';
import type { Converter } from '../core/converter.js';
import type { EnumError } from '../core/error.js';
import type { Converted, KeyOf, NotStringEnum, RecordOf } from '../core/inference.js';
import type { Field, Key, KeyType, Source } from '../core/types.js';
import { keyToText } from '../elements/attribute-text.js';
import { createPicker } from '../headless/picker.js';
import type { BoundKey, GivenKey, Picker, PickerConfig, PickerState } from '../headless/types.js';
import '../index.js';
import { EnumLabelElement, EnumPickerElement } from '../elements/index.js';
import { alike } from './alike.js';
import { replacing } from './replacing.js';
import type { KeyOfOptions, LabelProperties, PickerProperties, SourceProperties, WithAttributes } from './props.js';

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

/** React 18 warns of a layout effect on the server, where neither kind runs. */
const useLayoutEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** The same object for as long as each render makes equal data. */
function useStable<T>(value: T): T {
  const ref = React.useRef(value);
  const stable = alike(ref.current, value) ? ref.current : value;
  useLayoutEffect(() => void (ref.current = stable));
  return stable;
}

const events = {
  onOptionsLoad: 'options-load' as EventName<CustomEvent<Converter>>,
  onOptionsError: 'options-error' as EventName<CustomEvent<EnumError>>,
};

const PickerTag = createComponent({
  react: React,
  tagName: 'enum-picker',
  elementClass: EnumPickerElement,
  events: {
    ...events,
    onChange: 'change' as EventName<CustomEvent<BoundKey>>,
    onToggle: 'toggle' as EventName<ToggleEvent>,
  },
}) as React.ElementType;

/** `<enum-picker>` for React 18 and 19. `onChange` gets the key, typed from `options`. */
export const EnumPicker = React.forwardRef<EnumPickerElement, EnumPickerProps>(function EnumPicker(props, ref) {
  const { boundKey, defaultBoundKey, onChange, options, autoFocus, ...rest } = props;
  const controlled = boundKey !== undefined || ('boundKey' in props && defaultBoundKey === undefined);
  const element = React.useRef<EnumPickerElement>(null);
  const [first] = React.useState({ key: defaultBoundKey, autoFocus });
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);
  React.useImperativeHandle(ref, () => element.current!, []);

  useLayoutEffect(() => {
    if (first.key !== undefined) element.current!.boundKey = first.key;
    if (first.autoFocus) element.current!.focus();
  }, [first]);

  // After every render, so that a change that the parent refused is undone.
  useLayoutEffect(() => {
    if (controlled) element.current!.boundKey = boundKey;
  });

  // The attribute is what a form reset goes back to, and React resets a form after each action.
  const resetKey = controlled ? boundKey : first.key;
  return React.createElement(PickerTag, {
    ...rest,
    ref: element,
    options: useStable(options),
    'bound-key': resetKey == null ? undefined : keyToText(resetKey),
    onChange(event: CustomEvent<Key | null>) {
      if (controlled) rerender();
      onChange?.(event.detail);
    },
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
export const EnumLabel = createComponent({
  react: React,
  tagName: 'enum-label',
  elementClass: EnumLabelElement,
  events,
}) as unknown as (props: EnumLabelProps) => React.ReactElement;

/**
 * A headless picker that follows `config`, and its state. With `boundKey` it is controlled.
 * A `loader`, and any function in `settings`, must keep its identity between renders.
 */
export function usePicker<const S extends Source = Source>(
  config: PickerConfig<KeyOf<S>> & { options?: (S & NotStringEnum<S>) | null },
): { picker: Picker<KeyOf<S>>; state: PickerState<KeyOf<S>> };
export function usePicker(config: PickerConfig): { picker: Picker; state: PickerState } {
  const id = React.useId();
  const current = { id, ...config, options: useStable(config.options), settings: useStable(config.settings) };
  // The loader waits for an effect, since a render must not start requests.
  const [picker] = React.useState(() =>
    createPicker({ ...current, loader: undefined, searchable: config.searchable || !!config.loader }),
  );
  const state = React.useSyncExternalStore(picker.subscribe, picker.getState, picker.getState);
  const previous = React.useRef(config);

  useLayoutEffect(() => {
    picker.configure({ searchable: undefined, ...replacing(previous.current, current) });
    previous.current = current;
  });
  // Not a layout effect: those are also undone while Suspense hides the component.
  React.useEffect(() => picker.destroy, [picker]);
  return { picker, state };
}
