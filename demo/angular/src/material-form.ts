import { Component, ViewEncapsulation } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { EnumPickerDirective } from 'enum-picker/angular';
import { statuses } from './lists';
import { MaterialPicker } from './material-picker';

@Component({
  selector: 'app-material-form',
  imports: [EnumPickerDirective, MaterialPicker, MatInputModule, ReactiveFormsModule],
  styleUrl: './material-picker.css',
  encapsulation: ViewEncapsulation.None,
  template: `
    <h2>In Angular Material</h2>
    <mat-form-field appearance="outline">
      <mat-label>Name</mat-label>
      <input id="material-name" matInput />
    </mat-form-field>
    <mat-form-field appearance="outline">
      <mat-label>Status</mat-label>
      <enum-picker id="material-status" matPicker [options]="statuses" [formControl]="status" required />
      <mat-error>Choose a status.</mat-error>
    </mat-form-field>
    <output id="material-model">{{ status.value }}</output>
  `,
})
export class MaterialForm {
  statuses = statuses;
  status = new FormControl<number | null>(null, Validators.required);
}
