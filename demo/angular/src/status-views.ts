import { Component, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  EnumChoicesDirective,
  EnumOptionTemplateDirective,
  EnumPickerDirective,
  EnumSelectedTemplateDirective,
} from 'enum-picker/angular';
import { Shift, statuses } from './lists';

/** The same key as radio buttons, and in a picker with rows of the app's own. */
@Component({
  selector: 'app-status-views',
  imports: [
    EnumChoicesDirective,
    EnumPickerDirective,
    EnumOptionTemplateDirective,
    EnumSelectedTemplateDirective,
    FormsModule,
  ],
  template: `
    <enum-choices id="choices" label="Set status" [options]="statuses" [(ngModel)]="key" />
    <enum-picker id="drawn" label="Status, with its code" [options]="statuses" [(ngModel)]="key">
      <ng-template enumOptionTemplate let-option let-selected="selected">
        <span [class.current]="selected">{{ option.label }} <code>{{ option.key }}</code></span>
      </ng-template>
      <ng-template enumSelectedTemplate let-option>
        <strong>{{ option.label }}</strong>
      </ng-template>
    </enum-picker>
    <enum-picker id="shift" label="Shift" [enumType]="Shift" [memberSettings]="{ LateNight: 'Nights' }" [(ngModel)]="shift" />
  `,
})
export class StatusViews {
  statuses = statuses;
  Shift = Shift;
  shift = Shift.LateNight;
  key = model<number | null>(null);
}
