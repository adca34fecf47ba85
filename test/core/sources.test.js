import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createConverter, fromEnum } from 'enum-picker/core';
import { compiledEnum } from '../support/lists.js';

const triples = (...args) => createConverter(...args).options.map(({ key, value, label }) => [key, value, label]);

describe('sources', () => {
  const cases = {
    options: [
      [
        { key: 8, value: 'Active' },
        { key: 9, label: 'Nine' },
      ],
      [
        [8, 'Active', 'Active'],
        [9, 9, 'Nine'],
      ],
    ],
    'options with no key': [[{ value: 'a', label: 'A' }], [['a', 'a', 'A']]],
    'rows in any letter case': [[{ ID: 1, Title: 'OnLeave' }], [[1, 1, 'OnLeave']]],
    'plain keys': [
      [2, 37],
      [
        [2, 2, '2'],
        [37, 37, '37'],
      ],
    ],
    pairs: [[[8, 'Active']], [[8, 8, 'Active']]],
    'a Map': [new Map([[false, 'No']]), [[false, false, 'No']]],
    'a Set': [new Set(['S']), [['S', 'S', 'S']]],
    'a dictionary': [{ DE: 'Germany' }, [['DE', 'DE', 'Germany']]],
    'a dictionary with awkward names': [
      { then: 'Then', length: '300000' },
      [
        ['then', 'then', 'Then'],
        ['length', 'length', '300000'],
      ],
    ],
    'an enum': [compiledEnum({ OnLeave: 23 }), [[23, 'OnLeave', 'On Leave']]],
    'an enum of bigints': [{ Big: 2n ** 63n }, [[2n ** 63n, 'Big', 'Big']]],
  };
  for (const [name, [source, expected]] of Object.entries(cases))
    it(`reads ${name}`, () => assert.deepEqual(triples(source), expected));

  it('returns a converter as it is', () => {
    const converter = createConverter(['a']);
    assert.equal(createConverter(converter), converter);
  });

  it('reads a string enum through fromEnum', () => {
    assert.deepEqual(triples(fromEnum({ OnLeave: 'ol' })), [['ol', 'OnLeave', 'On Leave']]);
  });

  it('keeps declaration order, and makes no option of a reverse mapping', () => {
    const converter = createConverter(compiledEnum({ High: 9, Minus: -1, Half: 0.5, Text: 'text', Again: 9, Zero: 0 }));
    assert.deepEqual(converter.keys(), [9, -1, 0.5, 'text', 0]);
  });

  it('keys an enum by name', () => {
    assert.deepEqual(triples({ on_leave: 1 }, { keyField: 'value' }), [['on_leave', 'on_leave', 'On Leave']]);
  });

  it("never changes the caller's data, and keeps each row as the record", () => {
    const rows = Object.freeze([Object.freeze({ id: 2, name: 'B' }), Object.freeze({ id: 1, name: 'A' })]);
    assert.equal(createConverter(rows, { sort: 'key', members: { 1: 'One' } }).options[0].record, rows[1]);
  });

  for (const name of ['constructor', '__proto__', 'toString', 'Equals']) {
    it(`treats ${name} as an ordinary name`, () => {
      const converter = createConverter(JSON.parse(`{"${name}":1}`), {
        humanize: false,
        members: {},
        locale: 'de',
        translations: { de: {} },
      });
      assert.deepEqual([converter.parse(name), converter.toLabel(1), converter.has(name)], [1, name, false]);
    });
  }
});

describe('fields', () => {
  it('takes a name, a dotted path or a function', () => {
    const rows = [{ iso: { code: 'AT' }, names: ['Austria'], Region: 'Europe' }];
    const [option] = createConverter(rows, {
      keyField: 'iso.code',
      labelField: (row) => row.names[0],
      groupField: 'region',
    });
    assert.deepEqual([option.key, option.label, option.group], ['AT', 'Austria', 'Europe']);
  });

  it('puts a given valueField before id, and after key', () => {
    assert.deepEqual(createConverter([{ id: 1, sku: 'a' }], { valueField: 'sku' }).keys(), ['a']);
    assert.deepEqual(createConverter([{ key: 1, sku: 'a' }], { valueField: 'sku' }).keys(), [1]);
  });

  it("reads a class's getters, and refuses an object for a label", () => {
    class City {
      id = 1;
      get name() {
        return 'Graz';
      }
    }
    assert.deepEqual(createConverter([new City()]).labels(), ['Graz']);
    assert.throws(() => createConverter({ active: { color: 'green' } }), { code: 'bad-source' });
  });

  it('lists the fields when none fits', () => {
    const rows = [{ id: 1, iso: 'AT' }];
    assert.throws(() => createConverter([{ a: 1, b: 2 }]), {
      code: 'missing-field',
      message: /are: a, b\. Set key-field/,
    });
    assert.throws(() => createConverter(rows), { code: 'missing-field', message: /Set label-field/ });
    assert.throws(() => createConverter(rows, { keyField: 'iso3', enumName: 'Countries' }), {
      text: 'iso3',
      message: /^Countries has no field "iso3"/,
    });
  });

  it('skips rows with no key, with one warning', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    assert.deepEqual(
      createConverter([{ id: null, name: 'a' }, { name: 'b', code: 5 }, null, { id: 0, name: 'c' }]).keys(),
      [0],
    );
    assert.equal(warn.mock.callCount(), 1);
  });
});

describe('keys', () => {
  it('makes one option of keys with the same text', () => {
    assert.deepEqual(createConverter([1, '1', 1n, '01']).keys(), [1, '01']);
    assert.deepEqual(createConverter(['true', true, '1', 1]).keys(), ['true', '1']);
  });

  it('converts by keyType', () => {
    assert.deepEqual(createConverter(['004'], { keyType: 'number' }).keys(), [4]);
    assert.deepEqual(createConverter(['9007199254740993'], { keyType: 'bigint' }).keys(), [9007199254740993n]);
    assert.deepEqual(createConverter(['True', '0'], { keyType: 'boolean' }).keys(), [true, false]);
    assert.deepEqual(createConverter([4], { keyType: 'string' }).keys(), ['4']);
  });

  it('refuses a key that cannot be exact, naming the row', () => {
    assert.throws(() => createConverter(['1', 'x'], { keyType: 'number' }), {
      code: 'bad-key',
      text: 'x',
      message: /row 2/,
    });
    assert.throws(() => createConverter(['9007199254740993'], { keyType: 'number' }), { code: 'bad-key' });
    for (const key of [2 ** 53, NaN, {}]) assert.throws(() => createConverter([{ key }]), { code: 'bad-key' });
  });

  it('refuses what is not a list, and a list past the limit', () => {
    for (const source of [null, 'a,b', 5, Promise.resolve([]), () => []])
      assert.throws(() => createConverter(source), { code: 'bad-source' });
    assert.throws(() => createConverter(new Array(250_001)), { code: 'limit', message: /250,000/ });
  });
});
