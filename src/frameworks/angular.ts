import {
  booleanAttribute,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  Input,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import type { EnumLabelElement, EnumPickerElement, EnumSourceElement } from '../elements/index.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import '../index.js';
import type { PickerProperties as Properties } from './props.js';

/** The inputs that all three elements have. Each is passed on as the element's property. */
@Directive()
export abstract class OptionsDirective<Element extends HTMLElement> implements OnChanges {
  readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;

  @Input() options: Properties['options'];
  @Input() enumName: Properties['enumName'];
  @Input() src: Properties['src'];
  @Input() resolveSrc: Properties['resolveSrc'];
  @Input() encoding: Properties['encoding'];
  @Input() loader: Properties['loader'];
  @Input() fetch: Properties['fetch'];
  @Input() keyField: Properties['keyField'];
  @Input() valueField: Properties['valueField'];
  @Input() labelField: Properties['labelField'];
  @Input() groupField: Properties['groupField'];
  @Input() descriptionField: Properties['descriptionField'];
  @Input() iconField: Properties['iconField'];
  @Input() imageField: Properties['imageField'];
  @Input() colorField: Properties['colorField'];
  @Input() labelCase: Properties['labelCase'];
  @Input() keyType: Properties['keyType'];
  @Input() include: Properties['include'];
  @Input() exclude: Properties['exclude'];
  @Input() sort: Properties['sort'];
  @Input({ transform: booleanAttribute }) humanize?: boolean;
  @Input({ transform: booleanAttribute }) flags?: boolean;

  ngOnChanges(changes: SimpleChanges): void {
    for (const [name, { currentValue }] of Object.entries(changes))
      Object.assign(this.element, { [name]: currentValue });
  }
}

/** Lets a strict template use `<enum-label>`. */
@Directive({ selector: 'enum-label' })
export class EnumLabelDirective extends OptionsDirective<EnumLabelElement> {
  @Input() boundKey: Properties['boundKey'];
  @Input() show?: EnumLabelElement['show'];
  @Input({ transform: booleanAttribute }) badge?: boolean;
}

/** Lets a strict template use `<enum-source>`. */
@Directive({ selector: 'enum-source' })
export class EnumSourceDirective extends OptionsDirective<EnumSourceElement> {
  @Input() name: Properties['name'];
}

/** Makes `<enum-picker>` a form control for reactive forms and `ngModel`, with an input for each property. */
@Directive({
  selector: 'enum-picker',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => EnumPickerDirective), multi: true }],
  host: { '(input)': 'handleInput()', '(focus)': 'handleFocus()', '(blur)': 'handleBlur()' },
})
export class EnumPickerDirective extends OptionsDirective<EnumPickerElement> implements ControlValueAccessor {
  @Input() boundKey: Properties['boundKey'];
  @Input() name: Properties['name'];
  @Input() label: Properties['label'];
  @Input() hint: Properties['hint'];
  @Input() placeholder: Properties['placeholder'];
  @Input() autocomplete: Properties['autocomplete'];
  @Input() createOption: Properties['createOption'];
  @Input() optionTemplate: Properties['optionTemplate'];
  @Input() selectedTemplate: Properties['selectedTemplate'];
  @Input() searchIn: Properties['searchIn'];
  @Input() minQueryLength: Properties['minQueryLength'];
  @Input() maxSelected: Properties['maxSelected'];
  @Input() maxTags: Properties['maxTags'];
  @Input() filter: Properties['filter'];
  @Input() messages: Properties['messages'];
  @Input({ transform: booleanAttribute }) required?: boolean;
  @Input({ transform: booleanAttribute }) disabled?: boolean;
  @Input({ transform: booleanAttribute }) readonly?: boolean;
  @Input({ transform: booleanAttribute }) strict?: boolean;
  @Input({ transform: booleanAttribute }) searchable?: boolean;
  @Input({ transform: booleanAttribute }) multiple?: boolean;
  @Input({ transform: booleanAttribute }) clearable?: boolean;
  @Input({ transform: booleanAttribute }) creatable?: boolean;
  @Input({ transform: booleanAttribute }) enterAdvances?: boolean;
  @Input({ transform: booleanAttribute }) inlineError?: boolean;

  protected onChange: (key: BoundKey) => void = () => {};
  protected onTouched: () => void = () => {};

  #left = false;

  writeValue(key: GivenKey): void {
    this.element.boundKey = key;
  }

  registerOnChange(onChange: (key: BoundKey) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.element.disabled = disabled;
  }

  /**
   * A change can end after the user has left: an entry that was being added, or a box that was emptied.
   * With `updateOn: 'blur'` the model takes it only at a touch, so there has to be another.
   * @internal
   */
  protected handleInput(): void {
    this.onChange(this.element.boundKey);
    if (this.#left) this.onTouched();
  }

  /** @internal */
  protected handleFocus(): void {
    this.#left = false;
  }

  /** @internal */
  protected handleBlur(): void {
    this.#left = true;
    this.onTouched();
  }
}
