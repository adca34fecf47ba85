import { expect } from '@open-wc/testing';
import { click, mountPicker, press, type } from '../../support/harness.js';
import { numbered, permissions, statuses } from '../../support/lists.js';

describe('multiple', () => {
  it('adds and removes keys while the list stays open', async () => {
    const picker = await mountPicker({ options: statuses }, 'multiple bound-key="77, 29"');
    await picker.pick('Active');
    expect([picker.tags, picker.submitted, picker.isOpen, picker.announced]).to.eql([
      ['77', 'Pending', 'Active'],
      ['77', '29', '8'],
      true,
      'Active added',
    ]);
    await picker.pick('Pending');
    await press('Tab');
    expect(picker.changes).to.eql([
      ['77', 29, 8],
      ['77', 8],
    ]);
  });

  it('removes a tag by its button', async () => {
    const picker = await mountPicker({ options: statuses, multiple: true, boundKey: [8, 23] });
    await click(picker.find('[aria-label="Remove Active"]'));
    expect([picker.changes, picker.isOpen, picker.announced]).to.eql([[[23]], false, 'Active removed']);
  });

  for (const [dir, back] of [
    ['ltr', 'ArrowLeft'],
    ['rtl', 'ArrowRight'],
  ]) {
    it(`walks and removes tags by keyboard, ${dir}`, async () => {
      const picker = await mountPicker({
        options: statuses,
        multiple: true,
        searchable: true,
        boundKey: [8, 23, 29],
        dir,
      });
      await press('Backspace', back, back);
      expect(picker.activeRow.ariaLabel).to.equal('Remove Active');
      await press('Delete');
      expect(picker.changes).to.eql([[8, 23], [23]]);
    });
  }

  it('picks all or none of the matches, by mouse and by keyboard', async () => {
    const picker = await mountPicker({ options: statuses, multiple: true, searchable: true });
    await press('ArrowDown', 'Control+a');
    await type('ve');
    await click(picker.findAll('[part=action]')[1]);
    await press('Control+Enter');
    expect(picker.changes).to.eql([[8, 23, 29], [29], [29, 8, 23]]);
  });

  it('collapses a thousand keys', async () => {
    const options = numbered(1000);
    const picker = await mountPicker({ options, multiple: true, boundKey: options.map((option) => option.key) });
    expect([picker.tags.length, picker.find('[part=more]').textContent, picker.submitted.length]).to.eql([
      10,
      '+990 more',
      1000,
    ]);
    await press('ArrowLeft');
    expect(picker.tags.at(-1)).to.equal('Item 999');
  });

  it('shares no array with the program', async () => {
    const keys = [8];
    const picker = await mountPicker({ options: statuses, multiple: true, boundKey: keys });
    await picker.pick('Pending');
    picker.changes[0].push(23);
    picker.element.boundKey.push(23);
    expect([keys, picker.element.boundKey]).to.eql([[8], [8, 29]]);
  });

  it('binds flags as one number', async () => {
    const picker = await mountPicker({ options: permissions }, 'flags required bound-key="9"');
    await picker.pick('Write');
    expect([picker.rowTexts, picker.changes, picker.submitted]).to.eql([['Read', 'Write', 'Execute'], [11], ['11']]);
    await picker.set({ boundKey: 0 });
    expect([picker.submitted, picker.element.validity.valueMissing]).to.eql([['0'], true]);
  });

  it('keeps flags as one number while the list is gone', async () => {
    const picker = await mountPicker({ options: permissions }, 'flags bound-key="5"');
    await picker.set({ options: null });
    expect([picker.element.boundKey, picker.submitted]).to.eql([5, ['5']]);
  });

  it('lets the next entry be typed while one is being added', async () => {
    let finish;
    const createOption = (key) => new Promise((resolve) => (finish = () => resolve({ key })));
    const picker = await mountPicker({ options: [], multiple: true, creatable: true, createOption });
    await type('red');
    await press('Enter');
    await type('gre');
    finish();
    await type('en');
    expect([picker.tags, picker.shownText]).to.eql([['red'], 'green']);
  });

  it('starts a new search after adding an entry', async () => {
    const picker = await mountPicker({ options: 'red', multiple: true, creatable: true });
    await type('blue');
    expect(picker.activeText).to.equal('Add “blue”');
    await press('Enter');
    await type('re');
    await press('Enter');
    expect(picker.tags).to.eql(['blue', 'red']);
  });
});
