import { expect } from '@open-wc/testing';
import { click, mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';
import { numbered, statuses } from '../../support/lists.js';

/** Each row: the keys pressed, from "Item 5" bound; then the active row (null if closed) and the changes. */
function describeKeys(title, properties, table) {
  describe(title, () => {
    for (const [strokes, active, changes = []] of table) {
      it(strokes, async () => {
        const picker = await mountPicker({ options: numbered(30), boundKey: 5, ...properties });
        await press(...strokes.split(' ').map((stroke) => stroke.replace('Space', ' ')));
        expect([picker.isOpen, picker.activeText, picker.changes]).to.eql([
          active !== null,
          active >= 0 && active !== null ? `Item ${active}` : undefined,
          changes,
        ]);
      });
    }
  });
}

describeKeys('select-only keys', {}, [
  ['ArrowDown', 5],
  ['Alt+ArrowDown', 5],
  ['Enter', 5],
  ['Space', 5],
  ['ArrowUp', 0],
  ['Home', 0],
  ['End', 29],
  ['Enter ArrowDown', 6],
  ['Enter ArrowUp', 4],
  ['End ArrowDown', 29],
  ['Home ArrowUp', 0],
  ['Enter Home', 0],
  ['Enter End', 29],
  ['Enter PageDown', 15],
  ['End PageUp', 19],
  ['Enter PageUp', 0],
  ['End Enter', null, [29]],
  ['End Space', null, [29]],
  ['End Tab', null, [29]],
  ['End Alt+ArrowUp', null, [29]],
  ['End Escape', null],
  ['Delete', null],
]);

describeKeys('searchable keys', { searchable: true }, [
  ['ArrowDown', 5],
  ['ArrowUp', 5],
  ['Alt+ArrowDown', -1],
  ['Alt+ArrowDown ArrowUp', 29],
  ['Alt+ArrowDown ArrowUp ArrowDown', 0],
  ['Alt+ArrowDown ArrowDown ArrowUp', 29],
  ['ArrowDown ArrowDown Enter', null, [6]],
  ['Enter', null],
]);

describe('typing', () => {
  const fruit = ['Apple', 'Banana', 'Blood orange', 'Blood plum', 'Cherry'];

  for (const [text, active] of [
    ['a', 'Apple'],
    ['bl', 'Blood orange'],
    ['bb', 'Blood orange'],
    ['bbbb', 'Banana'],
    ['blood p', 'Blood plum'],
  ]) {
    it(`"${text}" opens at ${active}`, async () => {
      const picker = await mountPicker({ options: fruit });
      await type(text);
      expect([picker.activeText, picker.changes]).to.eql([active, []]);
    });
  }

  it('skips disabled rows', async () => {
    const picker = await mountPicker({ options: numbered(4, (key) => ({ disabled: key % 2 === 0 })) });
    await press('Home');
    expect(picker.activeText).to.equal('Item 1');
    await press('ArrowDown');
    expect(picker.activeText).to.equal('Item 3');
  });

  it('replaces the label with a search, and lets none of its events out', async () => {
    const picker = await mountPicker({
      options: { DE: 'Deutschland', AT: 'Österreich' },
      boundKey: 'DE',
      searchable: true,
    });
    const inputs = [];
    picker.root.addEventListener('input', (event) => inputs.push(event.detail));
    await type('osterr');
    await press('Enter');
    expect([picker.shownText, inputs]).to.eql(['Österreich', ['AT']]);
    await type('deu');
    expect(picker.rowTexts).to.eql(['Deutschland']);
  });

  it('edits the text with Home, End, Left and Right', async () => {
    const picker = await mountPicker({ options: fruit, searchable: true });
    await type('pl');
    await press('Home', 'a', 'ArrowRight', 'p', 'End', 'ArrowLeft', 'ArrowRight', 'e');
    expect(picker.shownText).to.equal('apple');
  });

  for (const stroke of ['Escape', 'Tab', 'Enter']) {
    it(`keeps the key after unmatched text and ${stroke}`, async () => {
      const picker = await mountPicker({ options: fruit, boundKey: 'Apple', searchable: true });
      await type('zzz');
      expect(picker.message).to.equal('No matches');
      await press(stroke);
      expect([picker.shownText, picker.isOpen, picker.changes]).to.eql(['Apple', false, []]);
    });
  }

  for (const searchable of [false, true]) {
    it(`clears by keyboard only if clearable${searchable ? ', in a search box' : ''}`, async () => {
      const picker = await mountPicker({ options: fruit, boundKey: 'Apple', searchable });
      await press('Backspace', 'Tab');
      expect(picker.changes).to.eql([]);
      await picker.set({ clearable: true });
      await press('Shift+Tab', 'Backspace', 'Tab');
      expect(picker.changes).to.eql([null]);
    });
  }

  it('ignores keys during IME composition', async () => {
    const picker = await mountPicker({ options: fruit, searchable: true });
    await type('b');
    for (const key of ['ArrowDown', 'Enter']) {
      for (const composing of [{ isComposing: true }, { keyCode: 229 }])
        picker.combobox.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, ...composing }));
    }
    await settle();
    expect([picker.activeText, picker.changes]).to.eql(['Banana', []]);
  });

  it('moves on with Enter under enter-advances', async () => {
    const picker = await mountPicker({ options: fruit, enterAdvances: true });
    await press('Enter');
    expect([document.activeElement.id, picker.changes]).to.eql(['next', []]);
    await press('Shift+Tab', 'End', 'Enter');
    expect([document.activeElement.id, picker.changes]).to.eql(['next', ['Cherry']]);
  });
});

it('moves on under enter-advances once an entry has been added', async () => {
  const picker = await mountPicker({ options: [], creatable: true, enterAdvances: true });
  await type('new');
  await press('Enter');
  expect([document.activeElement.id, picker.changes]).to.eql(['next', ['new']]);
});

describe('opening and closing', () => {
  it('never opens on focus, and tells of each toggle', async () => {
    const picker = await mountPicker({ options: statuses });
    const states = [];
    picker.element.addEventListener('toggle', (event) => states.push(event.newState));
    await settle();
    expect([picker.isOpen, picker.rows]).to.eql([false, []]);
    picker.element.showPicker();
    await settle();
    expect([picker.element.open, picker.is('open')]).to.eql([true, true]);
    await click(picker.root.querySelector('#next'));
    expect(states).to.eql(['open', 'closed']);
  });

  it('closes only the list in a modal dialog, which hears nothing', async () => {
    const picker = await mountMarkup('<dialog><enum-picker></enum-picker></dialog>', { options: statuses });
    const dialog = picker.root.firstChild;
    dialog.showModal();
    await settle();
    const heard = [];
    for (const name of ['toggle', 'close', 'cancel']) dialog.addEventListener(name, () => heard.push(name));
    await picker.open();
    await press('Escape');
    expect([picker.isOpen, dialog.open, heard]).to.eql([false, true, []]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });
});
