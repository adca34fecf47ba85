import assert from 'node:assert/strict';
import { it } from 'node:test';
import '@angular/compiler';
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { EnumPickerDirective } from 'enum-picker/angular';
import { pickOption, shownLabels } from 'enum-picker/testing';
import { statuses } from '../../support/lists.js';

export default function () {
  it('gets options and key, and puts a pick in the model', async () => {
    const status = new FormControl(8);
    const Form = Component({
      selector: 'main',
      imports: [EnumPickerDirective, ReactiveFormsModule],
      template: '<enum-picker [options]="statuses" [formControl]="status" />',
    })(
      class {
        statuses = statuses;
        status = status;
      },
    );
    document.body.innerHTML = '<main></main>';
    const app = await createApplication();
    app.bootstrap(Form);
    const picker = document.querySelector('enum-picker');
    assert.deepEqual(shownLabels(picker), ['Active']);
    await pickOption(picker, 'On leave');
    assert.deepEqual([status.value, status.dirty, status.touched], [23, true, false]);
    app.destroy();
  });
}
