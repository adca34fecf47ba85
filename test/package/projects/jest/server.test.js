const { createConverter, EnumError } = require('enum-picker/core');
const { createPicker } = require('enum-picker/headless');
const { readOptions } = require('enum-picker/sources');

test('requires the entries that need no DOM', () => {
  const options = readOptions('id,name\n8,Active');
  expect(createPicker({ options, boundKey: 8 }).getState().inputText).toBe('Active');
  expect(createConverter(options).toLabel(8)).toBe('Active');
  expect(() => readOptions('{"a":')).toThrow(EnumError);
});
