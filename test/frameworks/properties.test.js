import assert from 'node:assert/strict';
import { it } from 'node:test';
import '@angular/compiler';
import {
  EnumChoicesDirective,
  EnumLabelDirective,
  EnumPickerDirective,
  EnumSourceDirective,
} from 'enum-picker/angular';
import {
  choicesProperties,
  labelProperties,
  namedSourceProperties,
  pickerProperties,
} from '../../dist/elements/properties/tables.js';

/** Angular has its own ways to bind a value and a form, and an open list is the user's affair. */
const NOT_INPUTS = ['value', 'form', 'open'];

for (const [directive, table] of [
  [EnumPickerDirective, pickerProperties],
  [EnumChoicesDirective, choicesProperties],
  [EnumLabelDirective, labelProperties],
  [EnumSourceDirective, namedSourceProperties],
]) {
  it(`${directive.name} has an input for each property, which takes an attribute's text if it is a flag`, () => {
    const inputs = Object.entries(directive.ɵdir.inputs).map(([name, [, , transform]]) => [
      name,
      transform?.('') === true,
    ]);
    const properties = Object.entries(table).map(([name, { kind }]) => [name, kind === 'flag']);
    assert.deepEqual(new Map(inputs), new Map(properties.filter(([name]) => !NOT_INPUTS.includes(name))));
  });
}
