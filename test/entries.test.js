import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import '@angular/compiler';

const exported = {
  '': 'EnumPickerElement',
  '/core': 'createConverter',
  '/headless': 'createPicker',
  '/sources': 'readOptions',
  '/elements': 'EnumLabelElement',
  '/react': 'EnumPicker',
  '/vue': 'usePicker',
  '/angular': 'EnumPickerDirective',
};

for (const [entry, name] of Object.entries(exported)) {
  it(`imports enum-picker${entry} with no DOM`, async () => assert.ok((await import(`enum-picker${entry}`))[name]));
}

for (const [folder, title] of [
  ['test/types', 'infers and rejects the types that test/types expects'],
  ['test/release', 'compiles a program written against the release'],
]) {
  it(title, () => {
    const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
  });
}
