import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createConverter, defineEnum, EnumError, getEnum } from 'enum-picker/core';
import fc from 'fast-check';
import { compiledEnum } from '../support/lists.js';

const Status = compiledEnum({ None: 3, Active: 8, Inactive: 23, Pending: 29, Terminated: 47, EndOfList: 99 });
const status = createConverter(Status, { exclude: ['EndOfList'], enumName: 'Status' });

describe('members', () => {
  it('hides what is excluded, and still converts it', () => {
    assert.deepEqual(status.keys(), [3, 8, 23, 29, 47]);
    assert.deepEqual(
      [status.toLabel(99), status.has(99), status.isSelectable(99), status.isSelectable(8)],
      ['End Of List', true, false, true],
    );
  });

  it('includes by name, key or predicate', () => {
    assert.deepEqual(createConverter(Status, { include: ['Active', '23'] }).values(), ['Active', 'Inactive']);
    assert.deepEqual(createConverter(Status, { include: ({ key }) => key > 40 }).keys(), [47, 99]);
  });

  it('overrides any field but the key', () => {
    const converter = status.with({
      members: { Active: 'Working', 23: { key: 1, shortLabel: 'Off', disabled: true } },
    });
    assert.deepEqual(
      [converter.toLabel(8), converter.parse('off'), converter.isSelectable(23)],
      ['Working', 23, false],
    );
    assert.equal(status.toLabel(8), 'Active');
  });

  it('adds the members of `with` to the earlier ones', () => {
    const converter = status
      .with({ members: { Active: { aliases: ['On'] }, None: '' } })
      .with({ members: { Active: 'Working' } });
    assert.deepEqual([converter.parse('On'), converter.toLabel(8), converter.fromLabel('')], [8, 'Working', 3]);
  });

  it('lets the later override win, whether by name or by key, and keeps aliases', () => {
    const converter = createConverter(
      { Standard: 2, Default: 2 },
      { members: { Standard: { label: 'A', aliases: ['std'] } } },
    ).with({ members: { 2: 'B' } });
    assert.deepEqual([converter.toLabel(2), converter.parseList('std, Default')], ['B', [2, 2]]);
  });

  it("takes no option's label or alias for another's name", () => {
    assert.deepEqual(
      createConverter(
        [
          [1, '2'],
          [2, '4'],
          [3, 'Six'],
        ],
        { exclude: [2, 'Six'] },
      ).keys(),
      [1],
    );
    assert.deepEqual(createConverter({ Low: 1, High: 3, Max: 3 }, { exclude: ['Max'] }).keys(), [1, 3]);
  });

  it('sorts by label, key or comparator', () => {
    assert.deepEqual(createConverter(['b10', 'B9', 'a'], { sort: 'label' }).keys(), ['a', 'B9', 'b10']);
    assert.deepEqual(createConverter([10, 9], { sort: 'key' }).keys(), [9, 10]);
    assert.deepEqual(status.with({ sort: (a, b) => b.key - a.key }).keys(), [47, 29, 23, 8, 3]);
    assert.throws(() => status.with({ sort: 'name' }), { code: 'bad-setting' });
  });

  it('iterates, and makes a map of labels', () => {
    assert.deepEqual([...status], status.options);
    assert.equal(status.toMap().get(8), 'Active');
  });
});

describe('labels', () => {
  it('never throws', () => {
    assert.deepEqual(
      [77, null, undefined, '8'].map((key) => status.toLabel(key)),
      ['77', '', '', 'Active'],
    );
  });

  it('shows and parses punctuation as given', () => {
    const labels = ['$', 'WP$', ',', '-', '4CIF'];
    const converter = createConverter(labels.map((label, key) => ({ key, label })));
    assert.deepEqual(converter.labels(), labels);
    assert.deepEqual(
      labels.map((label) => converter.parse(label)),
      [0, 1, 2, 3, 4],
    );
    assert.deepEqual(converter.parseList(','), [2]);
  });

  it('tells a label from a key', () => {
    const converter = createConverter([
      { key: 1, label: '2' },
      { key: 2, label: '4' },
    ]);
    assert.deepEqual([converter.fromLabel('2'), converter.parse('2')], [1, 2]);
    assert.throws(() => converter.fromLabel('1'), { code: 'no-match' });
  });

  it('reverses toLabel for any distinct labels', () => {
    const key = fc.oneof(fc.integer(), fc.string(), fc.boolean(), fc.bigInt());
    const pairs = fc.uniqueArray(fc.tuple(key, fc.string({ unit: 'binary' })), {
      comparator: (a, b) => `${a[0]}` === `${b[0]}` || a[1] === b[1],
    });
    fc.assert(
      fc.property(pairs, (list) => {
        const converter = createConverter(list);
        for (const [key] of list) assert.equal(converter.fromLabel(converter.toLabel(key)), key);
      }),
      { seed: 1 },
    );
  });
});

describe('parsing', () => {
  it('takes a key, its text or a name', () => {
    assert.deepEqual(
      ['8', 8, ' active '].map((text) => status.parse(text)),
      [8, 8, 8],
    );
    assert.equal(status.tryParse('active', { ignoreCase: false }), undefined);
  });

  it('matches nothing else', () => {
    assert.equal(status.tryParse('16'), undefined);
    assert.equal(createConverter(compiledEnum({ Up: 1, Down: 2 })).has('Down'), false);
  });

  for (const text of [null, '', 'Actve']) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      assert.throws(() => status.parse(text), EnumError);
      assert.throws(() => status.parse(text), { code: 'no-match', text: String(text), enumName: 'Status' });
      assert.equal(status.tryParse(text), undefined);
    });
  }

  it('takes preferred text and aliases', () => {
    const members = { UnitedStates: { preferredText: 'US', aliases: ['USA'] } };
    const converter = createConverter(
      { UnitedStates: 1 },
      { members, locale: 'de', translations: { de: { UnitedStates: 'Staaten' } } },
    );
    assert.deepEqual(converter.parseList('us, Usa, UNITEDSTATES'), [1, 1, 1]);
    assert.deepEqual([converter.toText(1), converter.stringsOf(1)], ['US', ['US', 'UnitedStates', 'USA']]);
  });

  it('makes an alias of a second name', () => {
    const converter = createConverter(compiledEnum({ Standard: 2, Default: 2 }));
    assert.deepEqual([converter.labels(), converter.parseList(['Standard', 'default'])], [['Standard'], [2, 2]]);
  });

  it('ignores case alike in every locale', () => {
    assert.equal(createConverter({ ACTIVE: 1 }, { locale: 'tr' }).parse('active'), 1);
    assert.deepEqual(
      createConverter([
        [1, 'İptal'],
        [2, 'Açık'],
      ]).parseList('iptal, AÇIK'),
      [1, 2],
    );
  });

  it('prefers exact case, and refuses a tie', () => {
    const converter = createConverter([
      [1, 'May'],
      [2, 'MAY'],
    ]);
    assert.equal(converter.parse('MAY'), 2);
    assert.throws(() => converter.parse('may'), { code: 'ambiguous' });
    assert.equal(converter.tryParse('may'), undefined);
  });

  it('keeps a label with commas together in a list', () => {
    assert.deepEqual(
      createConverter({ KR: 'Korea, Republic of', AT: 'Austria' }).parseList('Austria, Korea, Republic of,at'),
      ['AT', 'KR', 'AT'],
    );
  });
});

describe('values', () => {
  it('maps any payload both ways', () => {
    const colour = { red: 255 };
    const converter = createConverter([
      { key: true, value: 'visible' },
      { key: false, value: colour },
    ]);
    assert.deepEqual(
      [converter.toValue(true), converter.fromValue('visible'), converter.fromValue(colour)],
      ['visible', true, false],
    );
    assert.equal(converter.toLabel(false), 'false');
  });

  it('defaults a value, and never a key', () => {
    const lenient = status.with({ defaultValue: undefined });
    assert.equal(lenient.toValue(77), undefined);
    assert.throws(() => status.toValue(77), { code: 'no-match', text: '77' });
    assert.throws(() => lenient.fromValue('Nope'), { code: 'no-match' });
  });
});

it('names and renames an enum', () => {
  assert.equal(getEnum('Size'), undefined);
  defineEnum('Size', ['S']);
  const redefined = defineEnum('Size', ['M']);
  assert.equal(getEnum('Size'), redefined);
  assert.throws(() => redefined.parse('S'), { enumName: 'Size' });
});
