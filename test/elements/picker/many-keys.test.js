import { expect } from '@open-wc/testing';
import { click, mountMarkup, mountPicker, point, press, settle, type } from '../../support/harness.js';
import { manualLoader, numbered } from '../../support/lists.js';

const options = ['Apple', 'Cherry', 'Korea, Republic of', 'Mango'];

async function paste(picker, text) {
  const event = new Event('paste', { bubbles: true, cancelable: true });
  picker.combobox.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
  await settle();
  return event.defaultPrevented;
}

describe('a pasted list', () => {
  it('is one change, with the rest left in the box and announced', async () => {
    const picker = await mountPicker({ options, multiple: true, searchable: true });
    await paste(picker, 'Apple, cherry, Durian, korea, republic of');
    expect([picker.changes, picker.combobox.value]).to.eql([[['Apple', 'Cherry', 'Korea, Republic of']], 'Durian']);
    expect(picker.announced).to.equal('3 selected. Not found: Durian');
  });

  it('has the rest added when creatable, each once', async () => {
    const picker = await mountPicker({ options, multiple: true, creatable: true });
    await paste(picker, 'Durian\r\nApple\r\ndurian\r\nFig\r\n');
    expect([picker.changes, picker.combobox.value]).to.eql([[['Durian', 'Apple', 'Fig']], '']);
  });

  it('stops at max-selected, and loses nothing', async () => {
    const picker = await mountPicker({ options, multiple: true, searchable: true, maxSelected: 1 });
    await paste(picker, 'Apple; Mango');
    expect([picker.changes, picker.combobox.value]).to.eql([[['Apple']], 'Mango']);
  });

  it('goes by labels before keys', async () => {
    const picker = await mountPicker({ options: '1=36, 2=38, 36=44', multiple: true, searchable: true });
    await paste(picker, '36, 38');
    expect(picker.tags).to.eql(['36', '38']);
  });

  for (const [meanwhile, act, keys, text] of [
    ['a reset', ({ element }) => element.form.reset(), [], ''],
    ['leaving', () => press('Tab'), ['Fig'], ''],
    ['typing', () => press('End').then(() => type('!')), ['Fig'], 'Fig, Kiwi!'],
  ]) {
    it(`respects ${meanwhile} while its entries are being made`, async () => {
      const { promise, resolve } = Promise.withResolvers();
      const createOption = (label) => promise.then(() => (label === 'Fig' ? { key: label, label } : null));
      const picker = await mountPicker({ options, multiple: true, creatable: true, createOption });
      await paste(picker, 'Fig, Kiwi');
      await act(picker);
      resolve();
      await settle();
      expect([picker.element.boundKey, picker.combobox.value, picker.isOpen]).to.eql([keys, text, !!text]);
    });
  }

  it('is not one word, which is pasted as text', async () => {
    const picker = await mountPicker({ options, multiple: true, searchable: true });
    expect([await paste(picker, 'Apple'), picker.changes]).to.eql([false, []]);
  });
});

describe('max-tags', () => {
  const many = { options: numbered(12), multiple: true, boundKey: [0, 1, 2, 3] };

  for (const readonly of [false, true]) {
    it(`hides the rest until a click, readonly ${readonly}`, async () => {
      const picker = await mountPicker({ ...many, readonly }, 'max-tags="2"');
      const seen = [];
      while (seen.length < 3) {
        seen.push([picker.tags.length, picker.part('more').textContent, picker.isOpen]);
        await click(picker.part('more'));
      }
      expect(seen).to.eql([
        [2, '+2 more', false],
        [4, 'Show less', false],
        [2, '+2 more', false],
      ]);
    });
  }

  it('shows only the count at 0, and still lets the keyboard reach each tag', async () => {
    const picker = await mountPicker({ ...many, maxTags: 0 });
    expect([picker.tags, picker.part('more').textContent]).to.eql([[], '4 selected']);
    await press('ArrowLeft', 'ArrowLeft', 'Delete');
    expect(picker.changes).to.eql([[0, 1, 3]]);
  });

  for (const text of ['-1', '1.5', 'two', '']) {
    it(`ignores "${text}"`, async () => {
      const picker = await mountPicker(many, `max-tags="${text}" max-selected="${text}"`);
      expect([picker.tags.length, picker.element.maxTags, picker.element.checkValidity()]).to.eql([4, null, true]);
    });
  }
});

describe('max-selected', () => {
  it('refuses a further pick and says so, and has no Select all', async () => {
    const picker = await mountPicker({ options, multiple: true }, 'max-selected="2"');
    for (const label of ['Apple', 'Cherry']) await picker.pick(label);
    expect(picker.announced).to.equal('Cherry added. Select no more than 2.');
    await picker.pick('Mango');
    await press('Control+a');
    expect([picker.element.boundKey, picker.message]).to.eql([['Apple', 'Cherry'], 'Select no more than 2.']);
    expect(picker.findAll('[part=action]').map(({ textContent }) => textContent)).to.eql(['Select none']);
  });

  it('keeps more keys than that, as invalid, until the user has taken some out', async () => {
    const picker = await mountPicker({ options, multiple: true, maxSelected: 1, boundKey: 'Apple, Mango' });
    expect([picker.submitted, picker.element.validity.rangeOverflow]).to.eql([['Apple', 'Mango'], true]);
    await press('Backspace');
    expect(picker.element.checkValidity()).to.equal(true);
  });
});

it('asks no loader before min-query-length', async () => {
  const loader = manualLoader();
  const queries = [];
  const search = (request) => (queries.push(request.query), loader.search(request));
  const picker = await mountPicker({ loader: { search } }, 'min-query-length="3"');
  await picker.open();
  expect(picker.message).to.equal('Type 3 more characters');
  await type('ab');
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect([picker.message, picker.announced, queries]).to.eql(['Type 1 more character', 'Type 1 more character', []]);
  await type('c');
  while (!queries.length) await settle();
  expect(queries).to.eql(['abc']);
});

it('searches the fields that search-in names', async () => {
  const rows = [{ key: 'FR', label: 'Paris', description: 'France' }];
  const picker = await mountPicker({ options: rows, searchable: true });
  await type('fran');
  expect(picker.rows).to.have.length(0);
  await picker.set({ searchIn: 'label description' });
  expect(picker.rows).to.have.length(1);
});

it('shows a hint, and with inline-error the complaint, and is described by both', async () => {
  const picker = await mountPicker({ options, required: true }, 'hint="One a day" inline-error');
  expect([picker.part('hint').textContent, picker.message]).to.eql(['One a day', undefined]);
  picker.element.form.requestSubmit();
  await settle();
  const { validationMessage } = picker.element;
  expect(picker.combobox.ariaDescribedByElements.map(({ textContent }) => textContent)).to.eql([
    'Required',
    validationMessage,
    'One a day',
  ]);
  await picker.pick('Apple');
  expect(picker.message).to.equal(undefined);
});

it("has a tooltip for a label that is cut short, and for an option's title", async () => {
  const long = 'A label that is far too long for a box of the usual width';
  for (const attributes of ['', 'searchable', 'multiple']) {
    const picker = await mountMarkup(
      `<enum-picker ${attributes}><option selected title="Why">${long}</option></enum-picker>`,
    );
    const text = picker.find('.text') ?? picker.combobox;
    await point(text);
    expect(text.title).to.equal(long);
    await picker.open();
    expect(picker.rows[0].title).to.equal('Why');
    picker.root.replaceChildren();
  }
});
