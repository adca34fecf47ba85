import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Employee } from './employee';
import { MaterialForm } from './material-form';
import { SignalForm } from './signal-form';

for (const root of [Employee, MaterialForm, SignalForm]) {
  void bootstrapApplication(root, { providers: [provideZonelessChangeDetection()] });
}
