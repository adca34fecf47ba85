import { Directive, ElementRef, inject, type DoCheck } from '@angular/core';
import { NgControl } from '@angular/forms';
import { MatFormFieldControl } from '@angular/material/form-field';
import type { EnumPickerElement } from 'enum-picker';
import { Subject } from 'rxjs';

/** Makes an `<enum-picker matPicker>` the control of the `<mat-form-field>` around it. It needs an `id`. */
@Directive({
  selector: 'enum-picker[matPicker]',
  providers: [{ provide: MatFormFieldControl, useExisting: MaterialPicker }],
  host: { '(focus)': 'stateChanges.next()', '(blur)': 'stateChanges.next()', '(toggle)': 'stateChanges.next()' },
})
export class MaterialPicker implements MatFormFieldControl<unknown>, DoCheck {
  readonly #picker = inject<ElementRef<EnumPickerElement>>(ElementRef).nativeElement;
  readonly ngControl = inject(NgControl, { optional: true, self: true });
  readonly stateChanges = new Subject<void>();
  #lastState = '';

  get id() {
    return this.#picker.id;
  }
  get value() {
    return this.#picker.boundKey;
  }
  get placeholder() {
    return this.#picker.placeholder;
  }
  get required() {
    return this.#picker.required;
  }
  get disabled() {
    return this.#picker.disabled;
  }
  get focused() {
    return this.#picker.matches(':focus');
  }
  get empty() {
    return [this.value ?? []].flat().length === 0;
  }
  get shouldLabelFloat() {
    return this.focused || !this.empty;
  }
  get errorState() {
    return !!(this.ngControl?.invalid && this.ngControl.touched);
  }

  /** The program may change these too, with no event. */
  ngDoCheck() {
    const state = `${this.empty} ${this.errorState} ${this.disabled} ${this.required}`;
    if (state !== this.#lastState) this.stateChanges.next();
    this.#lastState = state;
  }

  setDescribedByIds(ids: string[]) {
    this.#picker.setAttribute('aria-describedby', ids.join(' '));
  }

  onContainerClick({ target }: MouseEvent) {
    if (target !== this.#picker) this.#picker.showPicker();
  }
}
