import assert from 'node:assert/strict';
import { it } from 'node:test';
import { namesGoneFrom, RELEASED_REPORTS } from '../../scripts/released-api.js';

for (const commit of ['52242b9', '4f0aa25']) {
  it(`still has every name of release ${commit}`, () => assert.deepEqual(namesGoneFrom(RELEASED_REPORTS[commit]), []));
}

it('notices each kind of name that has gone', () => {
  const report = RELEASED_REPORTS['52242b9']
    .replace('`listbox`', '`drawer`')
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

it('notices a name that has gone from an entry of its own', () => {
  const report = RELEASED_REPORTS['4f0aa25'].replace('`appearance`', '`look`').replace('`shownLabels`', '`shownTexts`');
  assert.deepEqual(namesGoneFrom(report), ['<enum-choices>: look', 'enum-picker/testing: shownTexts']);
});
