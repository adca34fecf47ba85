import type * as React from 'react';
import type { Converter } from '../core/converter.js';
import type { EnumType } from '../core/enum-types.js';
import type { EnumError } from '../core/error.js';
import type { RecordOf, WithChildren } from '../core/inference.js';
import type { Source } from '../core/source.js';
import type { EnumOption, Field, Key, KeyType } from '../core/types.js';
import type { EnumChoicesElement } from '../elements/choices/choices-element.js';
import type { EnumLabelElement, EnumPickerElement, OptionContext } from '../elements/index.js';
import type { GivenKey } from '../headless/types.js';
import '../extras.js';
import '../index.js';
import { CHOICES } from './choices.js';
import type {
  ChoicesProperties,
  FlagProp,
  HandlerOfKey,
  KeyOfProps,
  KeyProp,
  LabelProperties,
  Picked,
  PickedFrom,
  PickerProperties,
  RecordOfProps,
  SourceProperties,
  TypedLabelProps,
  TypingProp,
  TypingProps,
  WithAttributes,
  WithCreated,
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
    /** Gets the search text whenever that changes, also when it is emptied. */
    onQueryChange?: (query: string) => void;
    /** Draws a row, in place of `optionTemplate`. */
    renderOption?: ((option: EnumOption, context: OptionContext) => React.ReactNode) | null;
    /** Draws the picked option in the closed control, and each tag, in place of `selectedTemplate`. */
    renderSelected?: ((option: EnumOption) => React.ReactNode) | null;
  };

export type EnumChoicesProps<K extends Key = Key, Multiple extends boolean = false> = HtmlProps<EnumChoicesElement> &
  Omit<ChoicesProperties, 'boundKey' | 'value' | 'multiple'> &
  FieldProps<EnumChoicesElement, K, Multiple>;

export type EnumLabelProps = HtmlProps<EnumLabelElement> & LabelProperties & { ref?: React.Ref<EnumLabelElement> };

/** The props whose types follow from the source. `K` is the key's type. */
interface KeyProps<S, E, K, Multiple, Flags, Clearable, Creatable, Content, Parent> {
  multiple?: Multiple;
  clearable?: Clearable | FlagProp<E, never>;
  children?: Content | ([E] extends [never] ? React.ReactNode : never);
  /** Makes it controlled: it shows this key, whatever the user picks. */
  boundKey?: KeyProp<S, E, WithCreated<S, E, K, Creatable>, NoInfer<Multiple>, NoInfer<Flags>>;
  /** The first key when it is not controlled, and the one that a form reset brings back. A new one waits for that. */
  defaultBoundKey?: KeyProp<S, E, WithCreated<S, E, K, Creatable>, NoInfer<Multiple>, NoInfer<Flags>>;
  /** A select among the children may have a placeholder, to which the user can clear. So does a change of a parent. */
  onChange?:
    | NoInfer<
        (
          key: PickedFrom<
            S,
            E,
            WithCreated<S, E, K, Creatable>,
            Multiple,
            [Content | Parent] extends [never] ? Clearable : true
          >,
        ) => void
      >
    | NoInfer<[E, Content | Parent, Clearable | Multiple] extends [never, never, false] ? HandlerOfKey<K> : never>;
}

/** The props that draw, whose `record` is typed from `options`. */
interface RenderProps<Row> {
  /** Draws a row, in place of `optionTemplate`. */
  renderOption?: ((option: EnumOption, context: OptionContext & { record: Row }) => React.ReactNode) | null;
  /** Draws the picked option in the closed control, and each tag, in place of `selectedTemplate`. */
  renderSelected?: ((option: EnumOption, context: { record: Row }) => React.ReactNode) | null;
}

/** A form control whose key is typed from its `options` or its `enumType`. */
type FieldComponent<Props> = <
  const S extends Source | string = never,
  Multiple extends boolean = false,
  KeyField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  ValueField extends Field<RecordOf<WithChildren<S, Children>>> | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
  const E extends EnumType = never,
  Clearable extends boolean = false,
  Creatable extends boolean = false,
  Content extends React.ReactNode = never,
  Children extends string = never,
  Parent extends string = never,
>(
  props: Omit<
    Props,
    | TypingProp
    | keyof KeyProps<never, never, never, never, never, never, never, never, never>
    | 'creatable'
    | 'dependsOn'
    | keyof RenderProps<never>
  > &
    TypingProps<S, E, KeyField, ValueField, Type, Flags, Children> &
    KeyProps<
      S,
      E,
      KeyOfProps<S, E, KeyField, ValueField, Type, Flags, Children>,
      Multiple,
      Flags,
      Clearable,
      Creatable,
      Content,
      Parent
    > & {
      dependsOn?: 'dependsOn' extends keyof Props ? Parent : never;
      creatable?: 'creatable' extends keyof Props ? FlagProp<E, Creatable> : never;
    } & ('renderOption' extends keyof Props ? RenderProps<NoInfer<RecordOfProps<S, Children>>> : unknown),
) => React.ReactElement;

/** `<enum-picker>` for React 18 and 19. `onChange` gets the key. */
export const EnumPicker = fieldComponent(PICKER) as FieldComponent<EnumPickerProps>;

/** `<enum-choices>` for React 18 and 19, which registers the element when it is first rendered. */
export const EnumChoices = /* @__PURE__ */ fieldComponent(CHOICES) as FieldComponent<EnumChoicesProps>;

/** `<enum-label>` for React. */
export const EnumLabel = displayComponent(LABEL) as <
  const E extends EnumType = never,
  KeyField extends string | undefined = undefined,
  Type extends KeyType = never,
  Flags extends boolean = never,
>(
  props: TypedLabelProps<EnumLabelProps, E, KeyField, Type, Flags>,
) => React.ReactElement;
