import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { it } from 'node:test';
import '@angular/compiler';
import * as core from 'enum-picker/core';
import { createPicker } from 'enum-picker/headless';

const exported = {
  '': 'EnumPickerElement',
  '/core': 'createConverter',
  '/headless': 'createPicker',
  '/sources': 'readOptions',
  '/elements': 'EnumLabelElement',
  '/choices': 'EnumChoicesElement',
  '/react': 'EnumPicker',
  '/react/headless': 'usePicker',
  '/vue': 'usePicker',
  '/vue/headless': 'usePicker',
  '/angular': 'EnumPickerDirective',
  '/testing': 'pickOption',
};

for (const [entry, name] of Object.entries(exported)) {
  it(`imports enum-picker${entry} with no DOM`, async () => assert.ok((await import(`enum-picker${entry}`))[name]));
}

const require = createRequire(import.meta.url);

it('gives `require` the one copy, where Node can require a module', { skip: !process.features.require_module }, () => {
  assert.equal(require('enum-picker/core').EnumError, core.EnumError);
});

it('takes a converter from the CommonJS copy, and gives it one', () => {
  const theirs = require('../dist/cjs/core.cjs').createConverter({ Active: 8 });
  assert.ok(!(theirs instanceof core.createConverter([]).constructor));
  assert.equal(createPicker({ options: theirs, boundKey: '8' }).getState().inputText, 'Active');
  const options = core.createConverter({ OnLeave: 23 });
  const picker = require('../dist/cjs/headless.cjs').createPicker({ options, boundKey: 23 });
  assert.equal(picker.getState().inputText, 'On Leave');
});

it("knows another copy's EnumError, and still tells a subclass from its parent", () => {
  const { EnumError } = core;
  const Theirs = require('../dist/cjs/core.cjs').EnumError;
  class Ours extends EnumError {
    name = 'Ours';
  }
  const classesOf = (value) => [EnumError, Theirs, Ours].map((type) => value instanceof type);
  assert.notEqual(Theirs, EnumError);
  assert.deepEqual(classesOf(new Theirs('limit', '')), [true, true, false]);
  assert.deepEqual(classesOf(new EnumError('limit', '')), [true, true, false]);
  assert.deepEqual(classesOf(new Ours('limit', '')), [true, true, true]);
  for (const other of [null, undefined, 'EnumError', new Error(), { name: 'EnumError' }])
    assert.deepEqual(classesOf(other), [false, false, false]);
});

for (const [folder, title] of [
  ['test/types', 'infers and rejects the types that test/types expects'],
  ['test/release', 'compiles the programs written against the releases'],
]) {
  it(title, () => {
    const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
  });
}
