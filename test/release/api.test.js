import assert from 'node:assert/strict';
import { it } from 'node:test';
import { namesGoneFrom, RELEASED_REPORT } from '../../scripts/released-api.js';

it('still has every name that was released', () => assert.deepEqual(namesGoneFrom(RELEASED_REPORT), []));

it('notices each kind of name that has gone', () => {
  const report = RELEASED_REPORT.replace('`listbox`', '`drawer`')
    .replace('`getEnum`', '`findEnum`')
    .replace('    toLabel(', '    toCaption(')
    .replace("'bad-csv'", "'bad-xml'")
    .replace('static styles', 'static looks');
  assert.deepEqual(namesGoneFrom(report), [
    '<enum-picker>: drawer',
    'enum-picker/core: findEnum',
    'enum-picker/core: Converter.toCaption',
    "enum-picker/core: EnumErrorCode 'bad-xml'",
    'enum-picker/elements: EnumPickerElement.looks',
  ]);
});
