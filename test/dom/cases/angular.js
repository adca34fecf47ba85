import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { EnumChoicesDirective, EnumOptionTemplateDirective, EnumPickerDirective } from 'enum-picker/angular';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import { statuses } from '../../support/lists.js';

export default function () {
  let app;
  afterEach(() => app.destroy());

  async function render(template) {
    const state = { statuses, status: new FormControl(8), rich: signal(true) };
    const imports = [EnumChoicesDirective, EnumOptionTemplateDirective, EnumPickerDirective, ReactiveFormsModule];
    // Angular tells components apart by their hosts, and not by their templates.
    const Form = Component({ selector: 'main', host: { title: template }, imports, template })(
      class {
        constructor() {
          Object.assign(this, state);
        }
      },
    );
    document.body.innerHTML = '<main></main>';
    app = await createApplication();
    app.bootstrap(Form);
    return [state, document.querySelector('main > *')];
  }

  for (const tag of ['enum-picker', 'enum-choices']) {
    it(`gives <${tag}> options and key, and puts a pick in the model`, async () => {
      const [{ status }, field] = await render(`<${tag} [options]="statuses" [formControl]="status" />`);
      assert.deepEqual(shownLabels(field), ['Active']);
      await pickOption(field, 'On leave');
      assert.deepEqual([status.value, status.dirty, status.touched], [23, true, false]);
      status.disable();
      await assert.rejects(pickOption(field, 'Active'), /is disabled/);
    });
  }

  it('draws rows with a template, for as long as that is there', async () => {
    const [{ rich }, picker] = await render(`<enum-picker [options]="statuses" [formControl]="status">
      @if (rich()) { <ng-template enumOptionTemplate let-option>#{{ option.key }}</ng-template> }
    </enum-picker>`);
    picker.open = true;
    assert.deepEqual(await listedLabels(picker), ['#8', '#23', '#29']);
    rich.set(false);
    app.tick();
    assert.deepEqual([await listedLabels(picker), picker.children.length], [['Active', 'On leave', 'Pending'], 0]);
  });
}
