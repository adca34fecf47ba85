import { expect, fixture } from '@open-wc/testing';
import { click, mountMarkup, mountPicker, PickerModel, press, settle } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

const cities = (selected) =>
  ['Paris', 'Lyon', 'Berlin'].map((city) => `<option ${city === selected ? 'selected' : ''}>${city}</option>`).join('');

it("takes new children's key after the user's pick, if selected has moved", async () => {
  const picker = await mountMarkup(`<enum-picker>${cities('Paris')}</enum-picker>`);
  await picker.pick('Lyon');
  const keys = ['Paris', 'Berlin'].map((city) => {
    picker.element.innerHTML = cities(city);
    return picker.element.boundKey;
  });
  expect([keys, picker.changes]).to.eql([['Lyon', 'Berlin'], ['Lyon']]);
});

it('hides other children when there is no select', async () => {
  const { root } = await mountMarkup(`<enum-picker>${cities()}<p>Note</p></enum-picker>`);
  expect(root.querySelector('p').checkVisibility()).to.equal(false);
});

it('takes focus with autofocus in a dialog that is made and shown in one tick', async () => {
  const dialog = await fixture('<dialog></dialog>');
  dialog.innerHTML = '<button>Close</button><enum-picker autofocus options="a, b"></enum-picker>';
  dialog.showModal();
  await settle();
  expect(document.activeElement.localName).to.equal('enum-picker');
});

it('is a stop for focus traps, unless it is disabled or its author says not', async () => {
  const picker = await mountMarkup('<input><enum-picker></enum-picker><input id="after">');
  const { element, root } = picker;
  const stop = async () => {
    root.firstChild.focus();
    await press('Tab');
    return [document.activeElement === element, element.tabIndex, element.getAttribute('tabindex')];
  };
  expect(await stop()).to.eql([true, 0, '0']);
  await picker.set({ disabled: true });
  expect(await stop()).to.eql([false, -1, null]);
  await picker.set({ disabled: false, tabIndex: -1 });
  expect(await stop()).to.eql([false, -1, '-1']);
});

for (const mode of ['open', 'closed']) {
  it(`closes at a press outside the ${mode} shadow root that it is in, and not at one on itself`, async () => {
    const root = await fixture('<div><p>Outside</p><div></div></div>');
    const shadow = root.lastChild.attachShadow({ mode });
    shadow.innerHTML = '<enum-picker multiple options="a, b"></enum-picker>';
    root.firstChild.addEventListener('mousedown', (event) => event.preventDefault());
    const picker = new PickerModel(shadow.firstChild);
    await settle();
    await picker.pick('a');
    expect(picker.isOpen).to.equal(true);
    await click(root.firstChild);
    expect(picker.isOpen).to.equal(false);
  });
}

it('passes on aria-invalid, aria-required and title', async () => {
  const picker = await mountPicker({ options: statuses }, 'aria-required="true" title="Why"');
  picker.element.style.setProperty('--enum-picker-error', 'rgb(1, 2, 3)');
  await picker.set({ ariaInvalid: 'true' });
  const { ariaInvalid, ariaRequired, title } = picker.combobox;
  expect([ariaInvalid, ariaRequired, title]).to.eql(['true', 'true', 'Why']);
  expect(getComputedStyle(picker.part('control')).borderTopColor).to.equal('rgb(1, 2, 3)');
});

describe('several selected children', () => {
  const EDITS = {
    reordered: (element) => element.append(...[...element.children].reverse()),
    'one of them removed': (element) => element.children[1].remove(),
    'written anew without one': (element) => (element.innerHTML = '<option>c</option><option selected>a</option>'),
  };
  const mount = () => mountMarkup('<enum-picker multiple><option selected>a<option selected>b<option>c</enum-picker>');

  for (const [name, edit] of Object.entries(EDITS)) {
    for (const keys of [
      ['a', 'b'],
      ['a', 'b', 'c'],
    ]) {
      it(`leave ${keys} as the keys when ${name}`, async () => {
        const picker = await mount();
        if (keys.includes('c')) await picker.pick('c');
        edit(picker.element);
        await settle();
        expect([picker.tags, picker.element.boundKey]).to.eql([keys, keys]);
      });
    }
  }

  it('give the key again when one that is still there is no longer selected', async () => {
    const picker = await mount();
    await picker.pick('c');
    picker.element.children[1].removeAttribute('selected');
    expect(picker.element.boundKey).to.eql(['a']);
  });
});

it('lets a capturing listener on the document hear Tab once, from the user', async () => {
  const picker = await mountPicker({ options: statuses });
  const heard = [];
  const listener = ({ key, isTrusted }) => key === 'Tab' && heard.push(isTrusted);
  document.addEventListener('keydown', listener, true);
  await press('Tab');
  picker.element.focus();
  await press('ArrowDown', 'Tab');
  document.removeEventListener('keydown', listener, true);
  expect([heard, document.activeElement.id, picker.changes]).to.eql([[true, true], 'next', [8]]);
  expect(picker.combobox.tabIndex).to.equal(0);
});

for (const first of ['closes', 'opens']) {
  it(`has the rows of one list in the page when one closes and another opens, whichever ${first} first`, async () => {
    const one = await mountMarkup(
      '<enum-picker options="a, b"></enum-picker><enum-picker options="a, b"></enum-picker>',
    );
    const other = new PickerModel(one.element.nextElementSibling);
    await one.open();
    const steps = [() => one.element.hidePicker(), () => (other.element.open = true)];
    for (const step of first === 'closes' ? steps : steps.reverse()) step();
    await settle();
    expect([one.rowTexts, other.rowTexts]).to.eql([[], ['a', 'b']]);
  });
}
