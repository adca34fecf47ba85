import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Employee } from './employee';

void bootstrapApplication(Employee, { providers: [provideZonelessChangeDetection()] });
