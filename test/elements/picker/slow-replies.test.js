/** Enter and Tab before a reply. The oracle is the same picker with a loader that has answered already. */
import { expect } from '@open-wc/testing';
import { click, logged, mountPicker, point, press, settle, type } from '../../support/harness.js';
import { manualLoader, until } from '../../support/lists.js';

const CITIES = ['Oslo', 'Turin', 'Turku'];

/** A picker that lists every city, and whose search for `text` is under way. */
async function startSearch(text, attributes = '') {
  const loader = manualLoader({ resolve: false });
  const picker = await mountPicker({ loader }, attributes);
  await press('ArrowDown');
  loader.searches[0].answer({ options: CITIES });
  await settle();
  await type(text);
  const request = await until(() => loader.searches.find(({ query }) => query === text));
  async function reply() {
    request.answer({ options: CITIES.filter((city) => city.toLowerCase().includes(text)) });
    await settle();
  }
  return Object.assign(picker, { request, reply });
}

const outcomeOf = ({ changes, isOpen, combobox }) => ({
  changes,
  isOpen,
  text: combobox.value,
  focus: document.activeElement.id,
  selected: !document.activeElement.id && combobox.selectionEnd - combobox.selectionStart,
});

describe('before a reply', () => {
  for (const attributes of ['', 'multiple', 'creatable', 'multiple creatable', 'enter-advances']) {
    for (const keys of [['Enter'], ['Tab'], ['Enter', 'Tab']]) {
      if (attributes === 'enter-advances' && keys.length > 1) continue;
      it(`${keys.join(' and ')} do what they would after it ${attributes}`, async () => {
        for (const text of ['turk', 'turku', 'zz']) {
          const outcomes = [];
          for (const isLate of [false, true]) {
            const picker = await startSearch(text, attributes);
            if (!isLate) await picker.reply();
            await press(...keys);
            if (isLate) expect(picker.changes).to.eql([]);
            if (isLate) await picker.reply();
            outcomes.push(outcomeOf(picker));
            picker.root.replaceChildren();
          }
          expect(outcomes[1], text).to.eql(outcomes[0]);
        }
      });
    }
  }

  it('Tab moves focus and closes the list at once, and Turku is picked when it comes', async () => {
    const picker = await startSearch('turk');
    await press('Tab');
    expect([document.activeElement.id, picker.isOpen]).to.eql(['next', false]);
    await picker.reply();
    expect([picker.changes, picker.shownText, document.activeElement.id]).to.eql([['Turku'], 'Turku', 'next']);
  });

  it('Enter outlasts a pointer that passes over the old rows, and a click elsewhere', async () => {
    const picker = await startSearch('tur');
    await press('Enter');
    await point(picker.row('Turku'));
    await click(picker.root.querySelector('#next'));
    await picker.reply();
    expect(picker.changes).to.eql(['Turin']);
  });

  it('typing after Enter starts a new search', async () => {
    const picker = await startSearch('turk', 'multiple creatable');
    await press('Enter');
    await type('oulu');
    expect(picker.shownText).to.equal('oulu');
  });

  it('Enter still advances after a key that does nothing', async () => {
    const picker = await startSearch('turk', 'enter-advances');
    await press('Enter', 'Shift');
    await picker.reply();
    expect([picker.changes, document.activeElement.id]).to.eql([['Turku'], 'next']);
  });

  it('Enter waits for a file too', async () => {
    let answer;
    const fetch = () => new Promise((resolve) => (answer = resolve));
    const picker = await mountPicker({ fetch, src: '/cities.json' }, 'searchable');
    await type('turk');
    await press('Enter');
    (await until(() => answer))(Response.json(CITIES));
    await until(() => picker.changes.length);
    expect(picker.changes).to.eql(['Turku']);
  });

  const DROPS = {
    'a submit': ({ element }) => element.form.requestSubmit(),
    'a reset': ({ element }) => element.form.reset(),
    "the program's key": (picker) => picker.set({ boundKey: 'Oslo' }),
    'a failed load': ({ request }) => logged('error', () => (request.fail(new Error('Down')), settle())),
    'being disabled': (picker) => picker.set({ disabled: true }),
    Escape: ({ element }) => (element.focus(), press('Escape')),
    'an Escape elsewhere': () => press('Escape'),
    'more typing': ({ element }) => (element.focus(), type('u')),
  };
  for (const [name, drop] of Object.entries(DROPS)) {
    for (const key of ['Enter', 'Tab']) {
      it(`${key} is dropped by ${name}`, async () => {
        const picker = await startSearch('turk');
        await press(key);
        await drop(picker);
        await picker.reply();
        picker.element.loader.searches.at(-1).answer({ options: ['Turku'] });
        await settle();
        expect(picker.changes).to.eql([]);
        if (!picker.isOpen) expect(picker.shownText).to.equal(picker.element.boundKey ?? '');
      });
    }
  }
});
