import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openApp, settle } from '../../hosts/app.js';
import { pick } from '../../support/page.js';

const page = await openApp(
  `import '@angular/compiler';
  import { Component } from '@angular/core';
  import { FormControl, ReactiveFormsModule } from '@angular/forms';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { EnumPickerDirective } from 'enum-picker/angular';

  window.fruit = new FormControl('Apple', { updateOn: 'blur' });
  bootstrapApplication(Component({
    selector: 'main',
    imports: [EnumPickerDirective, ReactiveFormsModule],
    template: '<enum-picker options="Apple, Pear" [formControl]="fruit" [createOption]="create" searchable clearable creatable /><input>',
  })(class {
    fruit = window.fruit;
    create = (label) => new Promise((resolve) => (window.finish = () => resolve({ key: 7, label })));
  }));`,
  '<main></main>',
);

async function keys() {
  await settle(page);
  return page.evaluate(() => ({ picker: document.querySelector('enum-picker').boundKey, model: window.fruit.value }));
}

it("with updateOn 'blur', gives the model an entry that was added after the user left", async () => {
  await page.locator('enum-picker >>> input').click();
  await page.keyboard.type('Mango');
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  await page.evaluate('finish()');
  assert.deepEqual(await keys(), { picker: 7, model: 7 });
});

it("with updateOn 'blur', gives the model null for a box that was emptied and left", async () => {
  await page.evaluate('fruit.setValue("Apple")');
  await page.click('enum-picker >>> input');
  await page.keyboard.press('Backspace');
  await page.click('main > input');
  assert.deepEqual(await keys(), { picker: null, model: null });
});

it("with updateOn 'blur', still holds a pick back until the user leaves", async () => {
  await page.evaluate('fruit.setValue("Apple")');
  await pick(page, 'enum-picker', 'Pear');
  assert.deepEqual(await keys(), { picker: 'Pear', model: 'Apple' });
  await page.keyboard.press('Tab');
  assert.deepEqual(await keys(), { picker: 'Pear', model: 'Pear' });
  assert.deepEqual(page.problems, []);
});
