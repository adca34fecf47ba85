import { expect } from '@open-wc/testing';
import { EnumPickerElement } from '../../../dist/index.js';
import { click, mountMarkup, mountPicker, PickerModel, press, replacing, settle } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

describe('keys', () => {
  it('shows the label when the options come late', async () => {
    const picker = await mountPicker({ boundKey: 8, placeholder: 'Choose' });
    expect([picker.shownText, picker.element.boundKey]).to.eql(['Choose', 8]);
    await picker.set({ options: statuses });
    expect([picker.shownText, picker.element.boundKey, picker.changes]).to.eql(['Active', 8, []]);
  });

  it('keeps the key, and its type, while the list is replaced', async () => {
    const picker = await mountPicker({ options: statuses }, 'bound-key="8"');
    for (const [options, shown] of [
      [[], ''],
      [statuses.slice(1), '8'],
      [statuses, 'Active'],
    ]) {
      await picker.set({ options });
      expect([picker.shownText, picker.element.boundKey, picker.submitted]).to.eql([shown, 8, ['8']]);
    }
    expect(picker.changes).to.eql([]);
  });

  it("fires input, then change, with the option's own key", async () => {
    const picker = await mountPicker({}, 'options="[1, 2]" bound-key="2"');
    const heard = [];
    for (const type of ['input', 'change'])
      picker.root.addEventListener(type, (event) =>
        heard.push([type, event.detail, event.composed, event.target.value]),
      );
    expect(picker.element.boundKey).to.equal(2);
    await picker.pick('1');
    expect(heard).to.eql([
      ['input', 1, true, 1],
      ['change', 1, true, 1],
    ]);
    expect(picker.element.getAttribute('bound-key')).to.equal('2');
  });

  for (const key of [0, false, '']) {
    it(`picks, binds and submits ${JSON.stringify(key)}`, async () => {
      const picker = await mountPicker({
        options: [
          [1, 'Other'],
          [key, 'Falsy'],
        ],
        required: true,
      });
      await picker.pick('Falsy');
      expect([picker.changes, picker.submitted, picker.element.validity.valid]).to.eql([
        [key],
        [String(key)],
        key !== '',
      ]);
      await picker.set({ boundKey: null });
      await picker.set({ boundKey: key });
      expect(picker.shownText).to.equal('Falsy');
    });
  }

  it('takes a leading empty option for the placeholder', async () => {
    const picker = await mountMarkup(
      '<form><enum-picker required><option value="">Choose…</option><option>A</option></enum-picker></form>',
    );
    expect([picker.shownText, picker.element.boundKey, picker.element.form.checkValidity()]).to.eql([
      'Choose…',
      null,
      false,
    ]);
  });

  it('lists 1 and "1" once', async () => {
    const picker = await mountPicker({
      options: [
        [1, 'Number'],
        ['1', 'Text'],
      ],
    });
    await picker.open();
    expect(picker.rowTexts).to.eql(['Number']);
  });

  it('has no key after undefined, null, an unmatched "" or a removed attribute', async () => {
    const picker = await mountPicker({ options: statuses, placeholder: 'None' });
    const { element } = picker;
    for (const unset of [
      ...[undefined, null, ''].map((key) => () => (element.boundKey = key)),
      () => element.removeAttribute('bound-key'),
    ]) {
      element.setAttribute('bound-key', '8');
      expect(element.boundKey).to.equal(8);
      unset();
      await settle();
      expect([element.boundKey, picker.shownText, picker.is('blank')]).to.eql([null, 'None', true]);
    }
  });

  it('shows and submits an unknown key, which only strict makes invalid', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 77 });
    expect([picker.shownText, picker.is('unknown-key'), picker.submitted, picker.element.validity.valid]).to.eql([
      '77',
      true,
      ['77'],
      true,
    ]);
    await picker.set({ strict: true });
    expect([picker.element.validity.badInput, picker.element.boundKey]).to.eql([true, 77]);
    await press('ArrowDown', 'Tab');
    expect(picker.changes).to.eql([]);
  });

  for (const flag of ['hidden', 'disabled']) {
    it(`shows a bound ${flag} option, which cannot be picked again`, async () => {
      const picker = await mountPicker({
        options: [
          { key: 1, label: 'Old', [flag]: true },
          { key: 2, label: 'New' },
        ],
        boundKey: 1,
      });
      expect(picker.shownText).to.equal('Old');
      await picker.pick('New');
      await press('Home');
      if (flag === 'disabled') await click(picker.row('Old'));
      await press('Enter');
      expect(picker.changes).to.eql([2]);
    });
  }

  it('follows new labels for the same keys', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 8, searchable: true });
    await picker.set({ options: [[8, 'Aktiv']] });
    expect([picker.shownText, picker.changes]).to.eql(['Aktiv', []]);
  });

  it('honours properties set before it was defined', async () => {
    const { root } = await mountPicker();
    root.innerHTML = '<late-picker bound-key="8"></late-picker>';
    const element = Object.assign(root.firstChild, { options: statuses, boundKey: 23, required: true });
    customElements.define('late-picker', class extends EnumPickerElement {});
    expect([element.selectedOption.key, element.hasAttribute('required')]).to.eql([23, true]);
    await settle();
    expect(new PickerModel(element).shownText).to.equal('On leave');
  });

  for (const searchable of [false, true]) {
    it(`lets a listener put the key back${searchable ? ' in a search box' : ''}`, async () => {
      const picker = await mountPicker({ options: statuses, boundKey: 8, searchable });
      picker.element.addEventListener('change', () => (picker.element.boundKey = 8));
      await picker.pick('Pending');
      expect([picker.shownText, picker.changes, picker.submitted]).to.eql(['Active', [29], ['8']]);
    });
  }

  it('fires nothing for the same pick, a blur or Escape', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 8 });
    await picker.pick('Active');
    await press('ArrowDown', 'ArrowDown', 'Escape', 'Tab');
    expect([picker.changes, picker.isOpen]).to.eql([[], false]);
  });

  it('keeps the key when it is removed with its search text deleted', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 8, clearable: true, searchable: true });
    await press('Backspace');
    picker.element.remove();
    await settle();
    expect([picker.element.boundKey, picker.changes]).to.eql([8, []]);
  });

  it('clears to null', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 8, clearable: true });
    await click(picker.part('clear'));
    expect([picker.changes, picker.isOpen, picker.part('clear')]).to.eql([[null], false, null]);
  });

  it('warns when it is bound to a value', async () => {
    const warnings = [];
    await replacing(
      console,
      'warn',
      (text) => warnings.push(text),
      () => mountPicker({ options: statuses, value: 'OnLeave' }),
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('23');
  });

  it('keeps long integers in attributes exact', async () => {
    const picker = await mountPicker(
      {},
      'options="[9007199254740992, 9007199254740993]" bound-key="[9007199254740993]" multiple',
    );
    expect(picker.element.boundKey).to.eql([9007199254740993n]);
  });
});

describe('flags whose list has not loaded', () => {
  for (const [boundKey, combined] of [
    [[1, 4], 5],
    [['1', '4'], 5],
    [[1n, 2n ** 60n], 2n ** 60n + 1n],
  ]) {
    it(`send ${boundKey} as one number`, async () => {
      const picker = await mountPicker({ flags: true, enumName: 'Unloaded', boundKey });
      expect([picker.submitted, picker.element.boundKey]).to.eql([[String(combined)], combined]);
    });
  }
});
