import { Component, signal } from '@angular/core';
import { form, FormField, required } from '@angular/forms/signals';
import { EnumPickerDirective } from 'enum-picker/angular';
import { statuses } from './lists';

@Component({
  selector: 'app-signal-form',
  imports: [EnumPickerDirective, FormField],
  template: `
    <h2>With Signal Forms</h2>
    <enum-picker id="signal-status" label="Status" [options]="statuses" [formField]="employee.status" clearable />
    <button id="signal-set" (click)="model.set({ status: 0 })">Set 0</button>
    <output id="signal-model">{{ '' + model().status }}</output>
  `,
})
export class SignalForm {
  statuses = statuses;
  model = signal<{ status: number | null }>({ status: 8 });
  employee = form(this.model, (path) => required(path.status));
}
