import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { EnumLabelDirective, EnumPickerDirective } from 'enum-picker/angular';
import { permissions, statuses } from './lists';
import { StatusViews } from './status-views';

@Component({
  selector: 'app-employee',
  imports: [EnumPickerDirective, EnumLabelDirective, FormsModule, ReactiveFormsModule, StatusViews],
  templateUrl: './employee.html',
})
export class Employee {
  statuses = statuses;
  permissions = permissions;
  status = new FormControl<number | null>(8, Validators.required);
  history = signal<number[]>([]);
  access = signal<number | null>(5);

  get model(): string {
    return JSON.stringify({ status: this.status.value, history: this.history(), access: this.access() });
  }
}
