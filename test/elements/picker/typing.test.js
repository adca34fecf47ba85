import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, logged, middleOf, mountPicker, point, press, settle, type } from '../../support/harness.js';
import { numbered } from '../../support/lists.js';

const FRUITS = 'Apple, Banana, Cherry, Mango, Melon';

describe('Enter after typing, with several keys', () => {
  it('adds what is the start of a tag', async () => {
    const picker = await mountPicker({ multiple: true, creatable: true });
    for (const text of ['1234', '123', '123']) {
      await type(text);
      await press('Enter');
    }
    expect([picker.tags, picker.changes.length]).to.eql([['1234', '123'], 2]);
  });

  it('takes the best match that is not picked, and never unpicks', async () => {
    const picker = await mountPicker({ options: FRUITS, multiple: true, searchable: true, boundKey: ['Mango'] });
    await type('m');
    expect(picker.activeText).to.equal('Melon');
    await press('Enter', 'Enter');
    expect(picker.changes).to.eql([['Mango', 'Melon']]);
  });

  it('still toggles a row that the arrows reached', async () => {
    const picker = await mountPicker({ options: FRUITS, multiple: true, searchable: true, boundKey: ['Mango'] });
    await type('m');
    await press('ArrowUp', 'Enter');
    expect(picker.changes).to.eql([[]]);
  });
});

it('keeps the tags while Backspace is held down', async () => {
  const picker = await mountPicker({ options: FRUITS, multiple: true, searchable: true, boundKey: 'Apple, Mango' });
  await type('xy');
  await press('Backspace', 'Backspace');
  for (const repeat of [true, true, false]) {
    expect(picker.tags).to.have.length(2);
    picker.combobox.dispatchEvent(new KeyboardEvent('keydown', { key: 'Backspace', repeat, bubbles: true }));
    await settle();
  }
  expect(picker.tags).to.eql(['Apple']);
});

it('adds and picks a new entry at Tab', async () => {
  const picker = await mountPicker({ options: 'Apple', creatable: true });
  await type('Mango');
  await press('Tab');
  expect([picker.changes, document.activeElement.id]).to.eql([['Mango'], 'next']);
});

for (const key of ['ArrowLeft', 'ArrowRight', 'Home', 'End']) {
  it(`leaves no row active after ${key} in the search box`, async () => {
    const picker = await mountPicker({ options: FRUITS, searchable: true });
    await type('an');
    await press(key);
    const caret = { ArrowLeft: 1, Home: 0 }[key] ?? 2;
    expect([picker.activeRow, picker.isOpen, picker.combobox.selectionStart]).to.eql([null, true, caret]);
  });
}

it('keeps the rows while an input method composes what matches nothing', async () => {
  const picker = await mountPicker({ options: '北京, 上海, Beirut', searchable: true });
  const seen = [];
  for (const [text, isComposing] of [
    ['sh', true],
    ['bei', true],
    ['beij', true],
    ['北', false],
    ['北x', false],
  ]) {
    picker.combobox.value = text;
    picker.combobox.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing }));
    await settle();
    seen.push([picker.rowTexts.join(), picker.activeText]);
  }
  expect(seen).to.eql([
    ['北京,上海,Beirut', undefined],
    ['Beirut', 'Beirut'],
    ['Beirut', undefined],
    ['北京', '北京'],
    ['', undefined],
  ]);
});

describe('the pointer', () => {
  it('makes a row active, for Enter but not for Tab', async () => {
    const picker = await mountPicker({ options: FRUITS });
    for (const [label, key] of [
      ['Cherry', 'Enter'],
      ['Melon', 'Tab'],
    ]) {
      await picker.open();
      await point(picker.row(label));
      expect(picker.activeText).to.equal(label);
      await press(key);
    }
    expect(picker.changes).to.eql(['Cherry']);
  });

  it('does nothing at rest, while the list opens and scrolls under it', async () => {
    const picker = await mountPicker({ options: numbered(100) });
    await picker.open();
    await point(picker.rows[4]);
    await press('Escape', 'Home', 'PageDown', 'PageDown');
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(picker.activeRow.ariaPosInSet).to.equal('21');
  });

  for (const searchable of [false, true]) {
    it(`finds the rows where they were as tags are added, searchable ${searchable}`, async () => {
      const picker = await mountPicker({ options: FRUITS, multiple: true, searchable });
      await picker.open();
      const { offsetHeight } = picker.part('control');
      for (const position of picker.rows.slice(0, 4).map(middleOf)) {
        await sendMouse({ type: 'click', position });
        await settle();
      }
      expect(picker.element.boundKey).to.eql(['Apple', 'Banana', 'Cherry', 'Mango']);
      await press('Escape');
      expect(picker.part('control').offsetHeight).to.be.above(offsetHeight);
    });
  }
});

describe('with Shift', () => {
  const options = numbered(8, (key) => ({ disabled: key === 3 }));

  it('a click picks the range, as one change', async () => {
    const picker = await mountPicker({ options, multiple: true });
    await picker.open();
    await click(picker.rows[4]);
    await sendKeys({ down: 'Shift' });
    await click(picker.rows[1]);
    await sendKeys({ up: 'Shift' });
    expect(picker.changes).to.eql([[4], [4, 2, 1]]);
  });

  it('an arrow or End picks the rows passed', async () => {
    const picker = await mountPicker({ options, multiple: true });
    await press('ArrowDown', 'Shift+ArrowDown', 'Shift+End');
    expect(picker.changes).to.eql([
      [0, 1],
      [0, 1, 2, 4, 5, 6, 7],
    ]);
  });
});

it('tells the user of a failed download in plain words, and the console of its cause', async () => {
  let picker;
  const lines = await logged('warn', async () => {
    picker = await mountPicker({ fetch: async () => new Response('', { status: 503 }), src: '/down.json' });
    while (!picker.errors.length) await settle();
  });
  expect(picker.message.replace(/\s+/g, ' ')).to.equal('The options could not be loaded. Retry');
  expect(lines).to.have.length(1);
  expect(lines[0]).to.match(/down\.json.*503/);
});
