import { expect } from '@open-wc/testing';
import '../../../dist/extras.js';
import { click, mountMarkup, press, settle, type } from '../../support/harness.js';
import { numbered } from '../../support/lists.js';

const FRUIT = 'options="Apple, Mango, Melon"';
const POPUP_SLOTS = `<input slot="header" id="header" aria-label="Header">
  <div slot="footer"><a id="link" href="#manage">Manage</a> <button id="button">Clear</button></div>
  <p slot="empty">Nothing here. <button id="ask">Ask</button></p>`;

async function mountWith(children, attributes = FRUIT, around = (markup) => markup) {
  const picker = await mountMarkup(
    around(`<input id="before"><enum-picker id="picker" ${attributes}>${children}</enum-picker><input id="after">`),
  );
  picker.root.querySelector('dialog')?.showModal();
  picker.element.focus();
  return picker;
}

const byId = (id) => document.getElementById(id);
const boxOf = (element) => element.getBoundingClientRect();
const isDrawn = (element) => boxOf(element).height > 0;

/** Where each press of a key leaves the focus, with a star while the list is open. */
async function walk(picker, key, count) {
  const stops = [];
  for (let step = 0; step < count; step++) {
    await press(key);
    stops.push(document.activeElement.id + (picker.isOpen ? '*' : ''));
  }
  return stops;
}

describe('a slot', () => {
  it('`start` is in the control, before the label', async () => {
    const picker = await mountWith('<b slot="start">Fruit:</b>', `${FRUIT} bound-key="Mango"`);
    expect(boxOf(picker.element.firstChild).right).to.be.within(
      boxOf(picker.element).left + 20,
      boxOf(picker.combobox).left,
    );
    await click(picker.element.firstChild);
    expect([picker.isOpen, document.activeElement.id]).to.eql([true, 'picker']);
  });

  it('`summary` stands for the tags while something is picked', async () => {
    const picker = await mountWith('<b slot="summary">Some</b>', `${FRUIT} multiple placeholder="None"`);
    const summary = picker.element.firstChild;
    const { height } = boxOf(picker.element);
    expect([isDrawn(summary), picker.shownText]).to.eql([false, 'None']);
    await picker.set({ boundKey: ['Apple', 'Melon'] });
    expect([isDrawn(summary), picker.tags, boxOf(picker.element).height]).to.eql([true, [], height]);
  });

  it('`header` and `footer` stay put while the rows scroll', async () => {
    const picker = await mountWith(POPUP_SLOTS, `options='${JSON.stringify(numbered(60))}'`);
    await picker.open();
    const edges = () => [boxOf(byId('header')).bottom, boxOf(byId('link')).top];
    const before = edges();
    await press('End');
    expect([picker.list.scrollTop > 0, edges()]).to.eql([true, before]);
    expect([before[0] <= boxOf(picker.list).top, before[1] >= boxOf(picker.list).bottom]).to.eql([true, true]);
  });

  it('`empty` is drawn and said in place of "No matches"', async () => {
    const picker = await mountWith('<p slot="empty">No such fruit</p>', `${FRUIT} searchable`);
    await type('m');
    expect(isDrawn(picker.element.firstChild)).to.equal(false);
    await type('zz');
    expect([isDrawn(picker.element.firstChild), picker.message, picker.announced]).to.eql([
      true,
      undefined,
      'No such fruit',
    ]);
  });

  it('has a part of its name, only while it is filled', async () => {
    const picker = await mountWith('', `${FRUIT} multiple searchable bound-key="Apple"`);
    const parts = () => ['start', 'summary', 'header', 'footer', 'empty'].filter(picker.part);
    await type('zz');
    expect(parts()).to.eql([]);
    picker.element.innerHTML = `<b slot="start">S</b><b slot="summary">S</b>${POPUP_SLOTS}`;
    await settle();
    expect(parts()).to.have.length(5);
    byId('header').slot = 'elsewhere';
    await settle();
    expect(parts()).to.eql(['start', 'summary', 'footer', 'empty']);
  });

  for (const [name, source] of Object.entries({
    options: '<option>Apple</option><option selected>Mango</option>',
    select: '<select name="fruit"><option>Apple<option selected>Mango</select>',
  })) {
    it(`is never a source, beside ${name}`, async () => {
      const picker = await mountWith(
        `<select slot="header" id="sort"><option value="">Sort<option selected>Z to A</select>${source}`,
        '',
      );
      await picker.open();
      expect([picker.rowTexts, picker.element.boundKey]).to.eql([['Apple', 'Mango'], 'Mango']);
      expect([byId('sort').slot, byId('sort').tabIndex, isDrawn(byId('sort'))]).to.eql(['header', 0, true]);
      expect([await walk(picker, 'Tab', 1), await walk(picker, 'Escape', 1)]).to.eql([['sort*'], ['picker']]);
    });
  }
});

describe('with something to focus in the popup', () => {
  const surroundings = { 'a page': (markup) => markup, 'a dialog': (markup) => `<dialog>${markup}</dialog>` };

  for (const [place, around] of Object.entries(surroundings)) {
    for (const attributes of ['', 'searchable', 'search-position="popup"']) {
      it(`Tab picks nothing, goes through the slots and leaves, in ${place} ${attributes}`, async () => {
        const picker = await mountWith(POPUP_SLOTS, `${FRUIT} ${attributes}`, around);
        await press('ArrowDown', 'ArrowDown');
        expect(await walk(picker, 'Tab', 4)).to.eql(['header*', 'link*', 'button*', 'after']);
        expect(picker.changes).to.eql([]);
      });

      it(`Shift+Tab goes back, in ${place} ${attributes}`, async () => {
        const picker = await mountWith(POPUP_SLOTS, `${FRUIT} ${attributes}`, around);
        await press('ArrowDown', 'Tab', 'Tab');
        expect(await walk(picker, 'Shift+Tab', 3)).to.eql(['header*', 'picker*', 'before']);
      });

      it(`Escape closes only the list, and returns to the control, in ${place} ${attributes}`, async () => {
        const picker = await mountWith(POPUP_SLOTS, `${FRUIT} ${attributes}`, around);
        await press('ArrowDown', 'Tab');
        expect(await walk(picker, 'Escape', 1)).to.eql(['picker']);
        expect([picker.element.shadowRoot.activeElement, isDrawn(picker.element)]).to.eql([picker.combobox, true]);
      });
    }
  }

  it('Tab reaches `empty` between the others, and the query stays', async () => {
    const picker = await mountWith(POPUP_SLOTS, `${FRUIT} searchable`);
    await type('zz');
    expect(await walk(picker, 'Tab', 3)).to.eql(['header*', 'ask*', 'link*']);
    expect(picker.element.searchQuery).to.equal('zz');
  });

  it('Tab stops once at a group of radio buttons, and passes over what is hidden', async () => {
    const picker = await mountWith(`<div slot="header"><input type="radio" name="sort" id="name">
      <input type="radio" name="sort" id="date" checked><input type="radio" name="sort"><button hidden></button></div>
      <button slot="footer" id="button">Clear</button>`);
    await press('ArrowDown');
    expect(await walk(picker, 'Tab', 2)).to.eql(['date*', 'button*']);
    expect(await walk(picker, 'Shift+Tab', 2)).to.eql(['date*', 'picker*']);
  });

  it('keys and text go to a field there, and not to the list', async () => {
    const picker = await mountWith(POPUP_SLOTS, `${FRUIT} searchable clearable bound-key="Apple"`);
    await picker.open();
    await click(byId('header'));
    await type('m e');
    await press('Backspace', 'ArrowDown', 'Enter');
    expect([byId('header').value, picker.isOpen, picker.rows.length, picker.element.boundKey]).to.eql([
      'm ',
      true,
      3,
      'Apple',
    ]);
  });

  it('a button works by mouse and by keyboard, and the list stays', async () => {
    const picker = await mountWith(POPUP_SLOTS);
    let clicks = 0;
    byId('button').onclick = () => clicks++;
    await picker.open();
    await click(byId('button'));
    await press('Tab', 'Tab', 'Tab', 'Enter', ' ');
    expect([clicks, picker.isOpen, picker.changes]).to.eql([3, true, []]);
  });

  it('a row can be clicked while focus is in a slot, and focus comes back', async () => {
    const picker = await mountWith(POPUP_SLOTS);
    await press('ArrowDown', 'Tab');
    await picker.pick('Melon');
    expect([picker.changes, picker.isOpen, document.activeElement.id]).to.eql([['Melon'], false, 'picker']);
  });

  it('a click elsewhere closes the list', async () => {
    const picker = await mountWith(POPUP_SLOTS);
    await press('ArrowDown', 'Tab');
    await click(byId('before'));
    expect([picker.isOpen, document.activeElement.id]).to.eql([false, 'before']);
  });

  for (const [way, remove] of Object.entries({
    removed: (button) => button.remove(),
    disabled: (button) => (button.disabled = true),
  })) {
    it(`focus returns to the control when the button that has it is ${way}`, async () => {
      const picker = await mountWith('<div slot="footer"><button id="button">Clear</button></div>');
      byId('button').onclick = ({ target }) => remove(target);
      await press('ArrowDown', 'Tab', 'Enter');
      expect([picker.isOpen, picker.element.shadowRoot.activeElement]).to.eql([true, picker.combobox]);
    });
  }
});

it('with nothing to focus in the popup, Tab picks and leaves', async () => {
  const picker = await mountWith('<p slot="footer">Three kinds <button disabled>Clear</button><a>More</a></p>');
  await press('ArrowDown', 'End');
  expect([await walk(picker, 'Tab', 1), picker.changes]).to.eql([['after'], ['Melon']]);
});
