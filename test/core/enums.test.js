import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createConverter, fromEnum } from 'enum-picker/core';
import { readOptions } from 'enum-picker/sources';
import { compiledEnum } from '../support/lists.js';

const read = (converter, ...fields) => converter.allOptions.map((option) => fields.map((field) => option[field]));

describe('fromEnum', () => {
  it('reads an array or a set of keys, and humanises them', () => {
    for (const keys of [['ACTIVE', 'ON_LEAVE'], new Set(['ACTIVE', 'ON_LEAVE'])]) {
      assert.deepEqual(read(fromEnum(keys), 'key', 'value', 'label'), [
        ['ACTIVE', 'ACTIVE', 'Active'],
        ['ON_LEAVE', 'ON_LEAVE', 'On Leave'],
      ]);
    }
  });

  it("reads an enum whose members have the names of a library's fields", () => {
    const names = [
      'kind',
      'values',
      'enumValues',
      'getValues',
      'def',
      '_def',
      'enum',
      'wrapped',
      'type',
      'options',
      'then',
    ];
    const members = {
      ...Object.fromEntries(names.map((name) => [name, name])),
      kind: 'enum',
      enum: 'e',
      type: 'picklist',
    };
    assert.deepEqual(read(fromEnum(members), 'value', 'key'), Object.entries(members));
  });

  it('leaves out the functions of a namespace that an enum is merged with', () => {
    assert.deepEqual(fromEnum({ ...compiledEnum({ Active: 8 }), parse() {}, getValues: () => [8] }).labels(), [
      'Active',
    ]);
  });

  it('takes a converter as it is', () => {
    const status = fromEnum({ Active: 8 });
    assert.equal(fromEnum(status), status);
  });

  for (const [given, message] of [
    ['Status', /"Status", not an enum.* enum-name/],
    [undefined, /"undefined", not an enum/],
    [[{ id: 1, name: 'Ash' }], /rows, which goes in options/],
    [new Map([[1, 'Ash']]), /rows, which goes in options/],
    [Promise.resolve({}), /not an enum/],
    [() => ['a'], /"function", not an enum/],
  ]) {
    it(`refuses ${given}`, () => assert.throws(() => fromEnum(given), { code: 'bad-source', message }));
  }
});

describe('groups', () => {
  const fig = { value: 'fig', label: 'Fig' };
  const SHAPES = {
    'react-select': [[{ label: 'Fruit', options: [fig] }]],
    Mantine: [[{ group: 'Fruit', items: [fig] }]],
    Select2: [[{ text: 'Fruit', children: [{ id: 'fig', text: 'Fig' }] }]],
    'Base UI': [[{ value: 'Fruit', items: [fig] }], { childrenField: 'items' }],
    'a keyed parent': [[{ id: 1, name: 'Fruit', Kinds: [{ id: 'fig', name: 'Fig' }] }], { childrenField: 'kinds' }],
    'field settings': [
      [{ label: 'Fruit', options: [{ sku: 'fig', about: { en: 'Fig' } }] }],
      { keyField: 'sku', labelField: 'about.en' },
    ],
    'a function that a heading breaks': [[{ label: 'Fruit', options: [fig] }], { keyField: (row) => row.value.trim() }],
  };
  for (const [name, [rows, settings]] of Object.entries(SHAPES)) {
    it(`are read from rows and from a file: ${name}`, (context) => {
      const warn = context.mock.method(console, 'warn');
      for (const converter of [createConverter(rows, settings), readOptions(JSON.stringify(rows), settings)]) {
        assert.deepEqual(read(converter, 'key', 'label', 'group'), [['fig', 'Fig', 'Fruit']]);
      }
      assert.equal(warn.mock.callCount(), 0);
    });
  }

  it("are told row by row, and leave the caller's rows as the records", () => {
    const rows = [
      'Salt',
      { group: 'Fruit', items: ['Pear', fig], disabled: true },
      { label: 'Empty', options: [] },
      { value: 'tea' },
    ];
    const converter = createConverter(rows);
    assert.deepEqual(read(converter, 'key', 'group', 'disabled'), [
      ['Salt', undefined, undefined],
      ['Pear', 'Fruit', true],
      ['fig', 'Fruit', true],
      ['tea', undefined, undefined],
    ]);
    assert.equal(converter.recordOf('fig'), fig);
    assert.deepEqual(fig, { value: 'fig', label: 'Fig' });
  });

  it('are not made of rows that have a key, unless childrenField says so', () => {
    const orders = createConverter([{ id: 1, label: 'Order', items: [{ id: 2, label: 'Line', items: [{ id: 3 }] }] }]);
    assert.deepEqual([orders.keys(), orders.with({ childrenField: 'items' }).keys()], [[1], [2]]);
    assert.deepEqual(createConverter([{ sku: 'a', label: 'Box', items: ['x'] }], { keyField: 'sku' }).keys(), ['a']);
  });
});

describe('rows that are keyed by their names', () => {
  const currencies = { USD: { name: 'Dollar', sign: '$' }, EUR: { name: 'Euro', sign: '€' } };

  it('are read as the same in a file is', () => {
    for (const settings of [{}, { labelField: 'sign' }, { labelField: (row) => row.sign }]) {
      const fromFile = read(readOptions(JSON.stringify(currencies), settings), 'key', 'value', 'label');
      for (const source of [currencies, new Map(Object.entries(currencies))]) {
        assert.deepEqual(read(createConverter(source, settings), 'key', 'value', 'label'), fromFile);
      }
    }
    assert.deepEqual(createConverter(currencies).labels(), ['Dollar', 'Euro']);
    assert.equal(createConverter(currencies).recordOf('USD'), currencies.USD);
  });

  it('are not labels in several languages, and are still found under label', () => {
    assert.deepEqual(createConverter({ open: { en: 'Open', de: 'Offen' } }, { locale: 'de' }).labels(), ['Offen']);
    for (const labelField of ['label.name', (row) => row.label.name]) {
      assert.deepEqual(createConverter(currencies, { labelField }).labels(), ['Dollar', 'Euro']);
    }
  });

  it('stay pairs, whose other fields are not read, for a label field that looks inside label', () => {
    const pairs = new Map([['a', { name: 'Ash', label: 'Tree', value: 1, hidden: true, group: 'Old' }]]);
    for (const [labelField, label] of [
      ['label.name', 'Ash'],
      ['label.label', 'Tree'],
      [(row) => `${row.key}: ${row.label.name}`, 'a: Ash'],
    ]) {
      assert.deepEqual(read(createConverter(pairs, { labelField }), 'label', 'value', 'hidden', 'group'), [
        [label, 'a', undefined, undefined],
      ]);
    }
    assert.deepEqual(createConverter(currencies, { labelField: (row) => `${row.sign} ${row.name}` }).labels(), [
      '$ Dollar',
      '€ Euro',
    ]);
  });
});
