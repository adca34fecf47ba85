/** The DOM that Orca was found to need. What Orca says is checked in test/orca. */
import { expect } from '@open-wc/testing';
import { mountMarkup, mountPicker, press, type } from '../../support/harness.js';
import { numbered, sleep, until } from '../../support/lists.js';

const mountFruit = (properties) => mountPicker({ options: ['Apple', 'Banana', 'Mango', 'Melon'], ...properties });
const nameOf = (element) => element.getAttribute('aria-label');
const textsOf = (picker, selector) => picker.findAll(selector).map((element) => element.textContent.trim());

/** Presses a key and waits only for its render, so that what lingers is still there however slow the machine is. */
async function pressAtOnce({ combobox, element }, key) {
  combobox.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }));
  await element.updateComplete;
}

function expectExposed(element) {
  expect(element.checkVisibility({ visibilityProperty: true })).to.be.true;
  expect(element.closest('[aria-hidden], [inert]')).to.be.null;
}

describe('for a screen reader', () => {
  for (const searchable of [false, true]) {
    describe(searchable ? 'with a search box' : 'without a search box', () => {
      it('has its tags in a named toolbar that the combobox controls', async () => {
        const picker = await mountFruit({ searchable, multiple: true, boundKey: ['Apple', 'Mango'] });
        const toolbar = picker.find('[role=toolbar]');
        await press('ArrowLeft');
        expect(nameOf(toolbar)).to.equal('Selected items');
        expect(picker.combobox.getAttribute('aria-controls').split(' ')).to.include(toolbar.id);
        expect(toolbar.contains(picker.activeRow)).to.be.true;
        expect(nameOf(picker.activeRow)).to.equal('Remove Mango');
      });

      it("keeps a removed tag's button for a moment, out of sight", async () => {
        const picker = await mountFruit({ searchable, multiple: true, boundKey: ['Apple', 'Mango'] });
        await press('ArrowLeft');
        for (const tagsLeft of [['Apple'], []]) {
          const button = picker.activeRow;
          await pressAtOnce(picker, 'Delete');
          expect(picker.tags).to.eql(tagsLeft);
          expect(picker.activeRow === button).to.be.false;
          expectExposed(button);
          expect(getComputedStyle(button.parentElement).clipPath).to.equal('inset(50%)');
          await until(() => !button.isConnected);
        }
        expect(picker.find('[role=toolbar]')).to.be.null;
      });

      it('marks the active row of one key as selected, and draws the bound one so', async () => {
        const picker = await mountFruit({ searchable, boundKey: 'Banana' });
        await press('ArrowDown', 'ArrowDown');
        expect(textsOf(picker, '[aria-selected=true]')).to.eql(['Mango']);
        expect(textsOf(picker, '[part~=selected]')).to.eql(['Banana']);
      });

      it('marks the picked rows of many keys as selected', async () => {
        const picker = await mountFruit({ searchable, multiple: true, boundKey: ['Banana'] });
        await press('ArrowDown', 'ArrowDown');
        expect(picker.activeText).to.equal('Mango');
        expect(textsOf(picker, '[aria-selected=true]')).to.eql(['Banana']);
      });

      for (const key of ['Enter', 'Escape', 'Tab']) {
        it(`closes the list at once on ${key}, and keeps its rows for a moment, out of sight`, async () => {
          const picker = await mountFruit({ searchable });
          await press('ArrowDown');
          const row = picker.activeRow;
          await pressAtOnce(picker, key);
          expect(picker.isOpen).to.be.false;
          expect(picker.combobox.getAttribute('aria-expanded')).to.equal('false');
          expect(picker.combobox.hasAttribute('aria-activedescendant')).to.be.false;
          expect(picker.part('popup').getBoundingClientRect()).to.include({ width: 0, height: 0 });
          expectExposed(row);
          await until(() => !picker.part('popup'));
        });
      }
    });
  }

  const descriptionsOf = (element) => element.ariaDescribedByElements.map(({ textContent }) => textContent);

  it('has in words that it is required or read-only, and so has each of the choices', async () => {
    const picker = await mountMarkup(
      '<enum-picker required></enum-picker><enum-choices options="a, b" readonly hint="Fixed"></enum-choices>',
    );
    const inputs = [...picker.root.lastChild.shadowRoot.querySelectorAll('input')];
    expect([picker.combobox, ...inputs].map(descriptionsOf)).to.eql([
      ['Required'],
      ['Read-only', 'Fixed'],
      ['Read-only', 'Fixed'],
    ]);
  });

  it('announces a cleared key, a match that is disabled, and a new text to add', async () => {
    const picker = await mountPicker(
      { options: [{ key: 'Fig' }, { key: 'Mango', disabled: true }], boundKey: 'Fig' },
      'clearable',
    );
    await press('Delete');
    expect(picker.announced).to.equal('Selection cleared');
    await picker.set({ searchable: true });
    await type('m');
    expect(picker.announced).to.equal('Not available: Mango');
    await picker.set({ creatable: true });
    await type('xy');
    expect(picker.announced).to.equal('Add “mxy”');
  });

  it('says how to try a failed load again, and those keys do', async () => {
    let loads = 0;
    const fetch = async () => (++loads < 3 ? new Response('', { status: 500 }) : Response.json(['Fig']));
    const picker = await mountPicker({ fetch, src: '/retried.json' });
    await until(() => picker.message);
    expect(descriptionsOf(picker.combobox).at(-1)).to.equal('To try again, press Tab, Enter.');
    await press('Tab', 'Enter');
    await until(() => loads === 2 && picker.message);
    await press('ArrowDown');
    expect(picker.announced).to.equal('The options could not be loaded. To try again, press Enter.');
    await press('Enter');
    await until(() => picker.rowTexts.includes('Fig'));
  });

  it('draws up to 300 plain rows whole', async () => {
    const picker = await mountPicker({ options: numbered(300) });
    await press('ArrowDown');
    expect(picker.rows).to.have.length(300);
    await picker.set({ options: numbered(301) });
    expect(picker.rows.length).to.be.below(30);
  });

  it('opens again while the closed list is still there, and stays open', async () => {
    const picker = await mountFruit();
    await press('ArrowDown');
    await pressAtOnce(picker, 'Escape');
    await pressAtOnce(picker, 'End');
    await sleep(700);
    expect(picker.isOpen).to.be.true;
    expect(picker.activeText).to.equal('Melon');
    expect(picker.shows(picker.activeRow)).to.be.true;
  });

  it("hides a closed list at once, whatever the page's transitions", async () => {
    const picker = await mountMarkup(
      '<style>::part(popup) { scale: 1; transition: all 5s }</style><enum-picker options="A, B"></enum-picker>',
    );
    picker.element.focus();
    await press('ArrowDown');
    await pressAtOnce(picker, 'Escape');
    expect(picker.part('popup').getBoundingClientRect().height).to.equal(0);
  });

  for (const multiple of [false, true]) {
    it(`keeps a row's node and id as a search moves it, with ${multiple ? 'many keys' : 'one key'}`, async () => {
      const picker = await mountFruit({ searchable: true, multiple });
      await type('m');
      const melon = picker.row('Melon');
      const { id } = melon;
      expect(picker.activeText).to.equal('Mango');
      await type('e');
      expect(picker.activeRow === melon).to.be.true;
      expect(melon.id).to.equal(id);
    });
  }

  it('has the picked labels as the text of the combobox, in the flow', async () => {
    const picker = await mountFruit({ multiple: true, boundKey: ['Apple', 'Mango'] });
    expect(picker.combobox.textContent).to.equal('Apple, Mango');
    expect(getComputedStyle(picker.combobox).position).to.equal('static');
    expectExposed(picker.combobox);
  });

  it('gives a tag that has no button a role and a name', async () => {
    const picker = await mountFruit({ multiple: true, readonly: true, boundKey: ['Apple', 'Mango'] });
    await press('ArrowLeft');
    expect(picker.activeRow.getAttribute('role')).to.equal('group');
    expect(nameOf(picker.activeRow)).to.equal('Mango');
  });

  it('has one field and one hint around a select', async () => {
    const picker = await mountMarkup(
      '<enum-picker label="Size" hint="Runs narrow"><select><option>Small</option></select></enum-picker>',
    );
    expect(picker.combobox.ariaDescribedByElements.map((hint) => hint.textContent)).to.eql(['Runs narrow']);
    expect(picker.select.getAttribute('aria-hidden')).to.equal('true');
    expect(picker.select.tabIndex).to.equal(-1);
  });
});
