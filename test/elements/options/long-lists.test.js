import { expect, fixture } from '@open-wc/testing';
import { mountMarkup, PickerModel } from '../../support/harness.js';
import { numbered, until } from '../../support/lists.js';

/** A picker just after its first render, and how many of its rows' labels it has read by then. */
async function mountLong(properties, lastRow) {
  const form = await fixture('<form></form>');
  const options = [...numbered(30_000), ...(lastRow ? [lastRow] : [])];
  const counts = { labels: 0, loads: 0 };
  const labelField = (row) => (counts.labels++, row.label);
  const element = Object.assign(document.createElement('enum-picker'), {
    name: 'it',
    options,
    labelField,
    ...properties,
  });
  const picker = new PickerModel(form.appendChild(element));
  element.addEventListener('options-load', () => counts.loads++);
  await element.updateComplete;
  return { picker, element, counts };
}

describe('a long list', () => {
  it('shows its bound label before it has been read, and is then read and told of once', async () => {
    const { picker, element, counts } = await mountLong({ boundKey: '25000' });
    expect([picker.shownText, element.boundKey, picker.submitted]).to.eql(['Item 25000', 25_000, ['25000']]);
    expect(counts.labels).to.be.below(1000);
    await until(() => counts.loads);
    expect([counts.loads, element.converter.options.length]).to.eql([1, 30_000]);
  });

  const NEEDS = {
    'its converter': ({ converter }) => converter.options.length === 30_000,
    'another key': (element) => Object.assign(element, { boundKey: 29_000 }).selectedOption.label === 'Item 29000',
    'several keys': (element) =>
      Object.assign(element, { multiple: true, boundKey: [1, 29_000] }).selectedOptions.length === 2,
    'an unknown key': (element) => Object.assign(element, { strict: true, boundKey: -1 }).validity.badInput,
    async opening(element) {
      element.open = true;
      await element.updateComplete;
      return element.shadowRoot.querySelector('[role=option]').ariaSetSize === '30000';
    },
  };
  for (const [need, isMet] of Object.entries(NEEDS)) {
    it(`is all there at once for ${need}`, async () => {
      const { element } = await mountLong({ boundKey: 5 });
      expect(await isMet(element)).to.equal(true);
    });
  }

  it('still reports a bad row at its end', async () => {
    const { picker } = await mountLong({ boundKey: 5 }, { key: {}, label: 'Bad' });
    await until(() => picker.errors.length);
    const { element } = await mountLong({ boundKey: 5 }, { key: {}, label: 'Bad' });
    expect([picker.errors[0].code, element.error.code, picker.submitted]).to.eql(['bad-key', 'bad-key', ['5']]);
  });
});

describe('options that are appended one by one', () => {
  it('are read at once when they bear on the key', async () => {
    const { element } = await mountMarkup('<enum-picker></enum-picker>');
    const keyAfter = (option) => (element.append(option), element.value);
    expect([keyAfter(new Option('a')), keyAfter(new Option('b', 'b', true, true))]).to.eql([null, 'b']);
    element.value = 8;
    expect([keyAfter(new Option('c')), keyAfter(new Option('8'))]).to.eql([8, '8']);
  });

  it('are read by the next render otherwise', async () => {
    const picker = await mountMarkup('<enum-picker bound-key="x"></enum-picker>');
    picker.element.append(new Option('a'));
    expect(picker.element.value).to.equal('x');
    await picker.element.updateComplete;
    expect(picker.is('unknown-key')).to.equal(true);
  });
});
