import {
  booleanAttribute,
  DestroyRef,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  Injector,
  Input,
  NgZone,
  TemplateRef,
  ViewContainerRef,
  type AfterContentChecked,
  type EmbeddedViewRef,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl, type ControlValueAccessor } from '@angular/forms';
import type { EnumOption } from '../core/types.js';
import type { EnumChoicesElement } from '../elements/choices/choices-element.js';
import type { EnumLabelElement, EnumPickerElement, EnumSourceElement, OptionContext } from '../elements/index.js';
import type { BoundKey, GivenKey } from '../headless/types.js';
import '../extras.js';
import '../index.js';
import { defineChoices } from './define-choices.js';
import { isOwnEvent } from './own-event.js';
import type { ChoicesProperties, MembersProp, PickerProperties as Properties } from './props.js';
import { drawInSlots, slotAttributes, type Slot, type TemplateName } from './slots.js';

/** The inputs that all the elements have. Each is passed on as the element's property. */
@Directive()
export abstract class OptionsDirective<Element extends HTMLElement, E = unknown> implements OnChanges {
  readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;

  @Input() options: Properties['options'];
  @Input() enumType?: E | null;
  @Input() memberSettings?: MembersProp<never, E>;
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
  @Input() childrenField: Properties['childrenField'];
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
export class EnumLabelDirective<E = unknown> extends OptionsDirective<EnumLabelElement, E> {
  @Input() boundKey: Properties['boundKey'];
  @Input() show?: EnumLabelElement['show'];
  @Input({ transform: booleanAttribute }) badge?: boolean;
}

/** Lets a strict template use `<enum-source>`. */
@Directive({ selector: 'enum-source' })
export class EnumSourceDirective<E = unknown> extends OptionsDirective<EnumSourceElement, E> {
  @Input() name: Properties['name'];
}

/** What makes an element a form control for reactive forms and `ngModel`. */
@Directive({ host: { '(input)': 'handleInput($event)', '(focus)': 'handleFocus()', '(blur)': 'handleBlur()' } })
abstract class FieldDirective<Element extends EnumPickerElement | EnumChoicesElement, E>
  extends OptionsDirective<Element, E>
  implements AfterContentChecked, ControlValueAccessor
{
  @Input() boundKey: Properties['boundKey'];
  @Input() name: Properties['name'];
  @Input() label: Properties['label'];
  @Input() hint: Properties['hint'];
  @Input() autocomplete: Properties['autocomplete'];
  @Input() messages: Properties['messages'];
  @Input({ transform: booleanAttribute }) required?: boolean;
  @Input({ transform: booleanAttribute }) disabled?: boolean;
  @Input({ transform: booleanAttribute }) readonly?: boolean;
  @Input({ transform: booleanAttribute }) strict?: boolean;
  @Input({ transform: booleanAttribute }) multiple?: boolean;
  @Input({ transform: booleanAttribute }) clearable?: boolean;
  @Input({ transform: booleanAttribute }) inlineError?: boolean;
  @Input({ transform: booleanAttribute }) submitBlank?: boolean;

  protected onChange: (key: BoundKey) => void = () => {};
  protected onTouched: () => void = () => {};

  #left = false;
  #injector = inject(Injector);
  /** Whether `aria-invalid` is this directive's own. One that the template sets is left alone. */
  #hasMarkedInvalid = false;

  /** Draws and announces the field as invalid while its control is invalid and touched. */
  ngAfterContentChecked(): void {
    // Not injected, since the control injects this directive.
    const control = this.#injector.get(NgControl, null, { self: true });
    const isInvalid = !!(control?.invalid && control.touched);
    if (isInvalid && !this.element.hasAttribute('aria-invalid')) {
      this.element.setAttribute('aria-invalid', 'true');
      this.#hasMarkedInvalid = true;
    } else if (!isInvalid && this.#hasMarkedInvalid) {
      this.element.removeAttribute('aria-invalid');
      this.#hasMarkedInvalid = false;
    }
  }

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
  protected handleInput(event: Event): void {
    if (!isOwnEvent(event)) return;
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

/** Makes `<enum-picker>` a form control for reactive forms and `ngModel`, with an input for each property. */
@Directive({
  selector: 'enum-picker',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => EnumPickerDirective), multi: true }],
})
export class EnumPickerDirective<E = unknown> extends FieldDirective<EnumPickerElement, E> {
  @Input() placeholder: Properties['placeholder'];
  @Input() createOption: Properties['createOption'];
  @Input() optionTemplate: Properties['optionTemplate'];
  @Input() selectedTemplate: Properties['selectedTemplate'];
  @Input() searchIn: Properties['searchIn'];
  @Input() minQueryLength: Properties['minQueryLength'];
  @Input() maxSelected: Properties['maxSelected'];
  @Input() maxTags: Properties['maxTags'];
  @Input() filter: Properties['filter'];
  @Input() dependsOn: Properties['dependsOn'];
  @Input() dependsOnField: Properties['dependsOnField'];
  @Input() searchDelay: Properties['searchDelay'];
  @Input() searchPosition: Properties['searchPosition'];
  @Input() entrySeparators: Properties['entrySeparators'];
  @Input() listPlacement: Properties['listPlacement'];
  @Input({ transform: booleanAttribute }) manualSearch?: boolean;
  @Input({ transform: booleanAttribute }) optionsLoading?: boolean;
  @Input({ transform: booleanAttribute }) singleLine?: boolean;
  @Input({ transform: booleanAttribute }) hideSelected?: boolean;
  @Input({ transform: booleanAttribute }) searchable?: boolean;
  @Input({ transform: booleanAttribute }) creatable?: boolean;
  @Input({ transform: booleanAttribute }) enterAdvances?: boolean;
}

/** The same for `<enum-choices>`. It registers the element when it is first used. */
@Directive({
  selector: 'enum-choices',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => EnumChoicesDirective), multi: true }],
})
export class EnumChoicesDirective<E = unknown> extends FieldDirective<EnumChoicesElement, E> {
  @Input() appearance: ChoicesProperties['appearance'];

  constructor() {
    super();
    defineChoices();
  }
}

/** Has the `<ng-template>` that is being set up draw in place of a template of the picker around it. */
function drawTemplate(template: TemplateName): void {
  const picker = inject(EnumPickerDirective).element;
  const content = inject(TemplateRef);
  const container = inject(ViewContainerRef);
  const zone = inject(NgZone);
  const views = new Map<string, EmbeddedViewRef<object>>();

  /** A view stays in the container, to be checked with its component. Only its nodes move. */
  function create(slot: Slot, context: object): EmbeddedViewRef<object> {
    const view = container.createEmbeddedView(content, context);
    const span = picker.ownerDocument.createElement('span');
    for (const [name, text] of Object.entries(slotAttributes(slot))) span.setAttribute(name, text);
    span.append(...view.rootNodes);
    picker.append(span);
    views.set(slot.name, view);
    view.onDestroy(() => {
      span.remove();
      views.delete(slot.name);
    });
    return view;
  }

  function fill(slots: Slot[]): void {
    const names = new Set(slots.map(({ name }) => name));
    for (const [name, view] of views) if (!names.has(name)) view.destroy();
    for (const slot of slots) {
      const context = { $implicit: slot.option, query: slot.query, selected: slot.selected };
      const view = views.get(slot.name) ?? create(slot, context);
      Object.assign(view.context, context);
      view.detectChanges();
    }
  }

  inject(DestroyRef).onDestroy(drawInSlots(picker, template, (slots) => zone.run(() => fill(slots))));
}

/** In an `<enum-picker>`, draws each row: `<ng-template enumOptionTemplate let-option let-selected="selected">`. */
@Directive({ selector: 'ng-template[enumOptionTemplate]' })
export class EnumOptionTemplateDirective {
  constructor() {
    drawTemplate('optionTemplate');
  }

  static ngTemplateContextGuard(
    _directive: EnumOptionTemplateDirective,
    _context: unknown,
  ): _context is OptionContext & { $implicit: EnumOption } {
    return true;
  }
}

/** In an `<enum-picker>`, draws the picked option and each tag: `<ng-template enumSelectedTemplate let-option>`. */
@Directive({ selector: 'ng-template[enumSelectedTemplate]' })
export class EnumSelectedTemplateDirective {
  constructor() {
    drawTemplate('selectedTemplate');
  }

  static ngTemplateContextGuard(
    _directive: EnumSelectedTemplateDirective,
    _context: unknown,
  ): _context is { $implicit: EnumOption } {
    return true;
  }
}
