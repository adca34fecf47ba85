import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { createConverter } from '../../../dist/index.js';
import { mountMarkup, mountPicker, type } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

describe('options in markup', () => {
  const shorthand = {
    'S, M, L': [
      ['S', 'S'],
      ['M', 'M'],
      ['L', 'L'],
    ],
    '004=A=B, -1 = On leave,': [
      ['004', 'A=B'],
      ['-1', 'On leave'],
    ],
    '<=5, >=10': [
      ['<=5', '<=5'],
      ['>=10', '>=10'],
    ],
    '{"DE": "Germany"}': [['DE', 'Germany']],
  };
  for (const [text, pairs] of Object.entries(shorthand)) {
    it(`reads ${text}`, async () =>
      expect([...(await mountPicker({}, `options='${text}'`)).element.converter.toMap()]).to.eql(pairs));
  }

  it('follows its children', async () => {
    const picker = await mountMarkup(
      '<enum-picker bound-key="b"><optgroup label="Fruit" disabled><option value="a">Apple</option></optgroup></enum-picker>',
    );
    picker.element.append(new Option('Bean', 'b'));
    expect(picker.element.selectedOption.label).to.equal('Bean');
    picker.element.lastChild.firstChild.data = 'Beet';
    await picker.open();
    expect([picker.shownText, picker.row('Apple').ariaDisabled, picker.row('Apple').parentElement.ariaLabel]).to.eql([
      'Beet',
      'true',
      'Fruit',
    ]);
  });

  it('takes the first source that is set', async () => {
    const picker = await mountMarkup('<enum-picker options="a"><option>b</option></enum-picker>');
    expect(picker.element.converter.keys()).to.eql(['a']);
    picker.element.removeAttribute('options');
    expect(picker.element.converter.keys()).to.eql(['b']);
  });

  it('narrows a converter with exclude', async () => {
    const picker = await mountPicker({ options: createConverter(statuses, { exclude: [8] }) }, 'exclude="Pending"');
    expect(picker.element.converter.keys()).to.eql([23]);
  });
});

describe('an array that is shared or changed', () => {
  it('gives pickers one converter', async () => {
    const [first, second] = [await mountPicker({ options: statuses }), await mountPicker({ options: statuses })];
    expect(first.element.converter).to.equal(second.element.converter);
  });

  it('is read again when it has new rows, by a new picker, or on reload', async () => {
    const options = [{ key: 1, label: 'Old' }];
    const picker = await mountPicker({ options, boundKey: 2 });
    options.push({ key: 2, label: 'Added' });
    await picker.set({ options });
    expect(picker.shownText).to.equal('Added');
    options[1].label = 'Renamed';
    expect((await mountPicker({ options, boundKey: 2 })).shownText).to.equal('Renamed');
    picker.element.reload();
    expect(picker.element.selectedOption.label).to.equal('Renamed');
  });
});

describe('bad input', () => {
  const cases = {
    'malformed JSON': [{ options: '[{"key": 8,' }, 'bad-json', 'not valid JSON'],
    'rows with no key field': [{ options: [{ a: 1 }] }, 'missing-field', 'Its fields are: a'],
    'a field that does not exist': [{ options: statuses, labelField: 'caption' }, 'missing-field', '"caption"'],
    'a list past the limit': [{ options: new Array(250_001).fill(1) }, 'limit', '250,000'],
    'a field function that throws': [{ options: statuses, keyField: (row) => row.a.b }, 'bad-source', ''],
  };
  for (const [name, [properties, code, words]] of Object.entries(cases)) {
    it(`names ${name}, keeps the key, and recovers`, async () => {
      const picker = await mountPicker({ boundKey: 8, ...properties });
      expect([picker.errors.map((error) => error.code), picker.submitted]).to.eql([[code], ['8']]);
      expect(picker.message).to.equal(picker.errors[0].message).and.contain(words);
      await picker.set({ options: statuses, labelField: null, keyField: null });
      expect([picker.shownText, picker.message]).to.eql(['Active', undefined]);
    });
  }

  it('tells of no error in passing between two good states', async () => {
    const picker = await mountPicker({ options: [{ sku: 'a' }], keyField: 'sku' });
    expect(picker.errors).to.eql([]);
  });
});

describe("faults in the caller's code", () => {
  const fault = () => {
    throw new Error('Oops');
  };
  const cases = {
    filter: { filter: fault },
    optionTemplate: { optionTemplate: fault },
    translateLabel: { options: createConverter(statuses, { translateLabel: fault }) },
  };
  for (const [name, properties] of Object.entries(cases)) {
    it(`stays usable when ${name} throws`, async () => {
      const picker = await mountPicker({ options: statuses, boundKey: 8, searchable: true, ...properties });
      await type('pen');
      expect([picker.errors.map((error) => error.message), picker.element.boundKey]).to.eql([['Oops'], 8]);
      await picker.pick('Pending');
      expect(picker.changes).to.eql([29]);
    });
  }

  it('stays usable when a loader throws', async () => {
    const picker = await mountPicker({ loader: { search: fault, resolve: fault }, boundKey: 8 });
    await picker.open();
    expect([picker.errors[0].message, picker.submitted, picker.isOpen]).to.eql(['Oops', ['8'], true]);
  });
});

describe('what a row shows', () => {
  it('is text, whatever the data holds', async () => {
    const label = '<img src=x onerror=alert(1)><b>';
    const picker = await mountPicker({
      options: [{ key: label, group: label, description: label }],
      boundKey: [label],
      multiple: true,
      creatable: true,
    });
    await type('<b>');
    expect([picker.tags, picker.rowTexts, picker.find('img, b')]).to.eql([[label], [label + label, 'Add “<b>”'], null]);
  });

  it('is text, a node or a template from optionTemplate', async () => {
    const contents = { 8: '<i>text</i>', 23: new Text('node'), 29: html`<b>template</b>` };
    const picker = await mountPicker({ options: statuses, optionTemplate: (option) => contents[option.key] });
    await picker.open();
    expect(picker.rowTexts).to.eql(['<i>text</i>', 'node', 'template']);
  });

  it('is blank, named and pickable for a "not set" member', async () => {
    const picker = await mountPicker({
      options: [
        [0, ''],
        [1, 'Set'],
      ],
      boundKey: 1,
    });
    await picker.open();
    expect(picker.find('[role=option] .unseen').textContent).to.equal('Blank');
    await picker.pick('Blank');
    expect(picker.changes).to.eql([0]);
  });
});
