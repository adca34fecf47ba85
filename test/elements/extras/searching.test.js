import { expect } from '@open-wc/testing';
import '../../../dist/extras.js';
import { listedLabels, pickOption } from '../../../dist/testing/index.js';
import { click, mountPicker, press, settle, type } from '../../support/harness.js';
import { manualLoader, numbered, sleep, until } from '../../support/lists.js';

const CITIES = [
  { key: 1, label: 'Oslo' },
  { key: 2, label: 'Turin' },
  { key: 3, label: 'Turku' },
];
const resultsFor = (query) => CITIES.filter(({ label }) => label.toLowerCase().includes(query));

function queriesOf({ element }) {
  const queries = [];
  element.addEventListener('query-change', ({ detail }) => queries.push(detail));
  return queries;
}

describe('query-change', () => {
  it('tells of each change of the text, and of its end, without bubbling', async () => {
    const picker = await mountPicker({ options: CITIES }, 'searchable');
    const [queries, bubbled] = [queriesOf(picker), queriesOf({ element: picker.root })];
    await type('t');
    await type('u');
    expect(picker.element.searchQuery).to.equal('tu');
    await press('Enter');
    expect([queries, bubbled, picker.element.searchQuery]).to.eql([['t', 'tu', ''], [], '']);
  });

  it('waits for search-delay after the last key, but not to tell of the end', async () => {
    const picker = await mountPicker({ options: CITIES }, 'searchable search-delay="700"');
    const queries = queriesOf(picker);
    await type('tur');
    expect([queries, picker.rowTexts]).to.eql([[], ['Turin', 'Turku']]);
    await until(() => queries.length);
    await press('Escape');
    expect(queries).to.eql(['tur', '']);
  });
});

it('search-delay="0" asks a loader at each key', async () => {
  const loader = manualLoader();
  await mountPicker({ loader }, 'search-delay="0"');
  await type('tur');
  expect(loader.searches.map(({ query }) => query)).to.eql(['t', 'tu', 'tur']);
});

describe('manual-search', () => {
  it('shows the results unfiltered, and keeps what is typed and the label of what is picked', async () => {
    const picker = await mountPicker({ options: CITIES, boundKey: [1] }, 'manual-search multiple');
    await type('finl');
    await picker.set({ options: [], optionsLoading: true });
    expect([picker.message, picker.is('loading')]).to.eql(['Loading…', true]);
    await type('and');
    await picker.set({ options: [CITIES[2]], optionsLoading: false });
    expect([picker.combobox.value, picker.rowTexts, picker.tags]).to.eql(['finland', ['Turku'], ['Oslo']]);
    await press('Enter');
    await picker.set({ options: [] });
    expect([picker.tags, picker.changes]).to.eql([['Oslo', 'Turku'], [[1, 3]]]);
  });

  it('never takes the results for the whole list', async () => {
    const picker = await mountPicker({ boundKey: 9 }, 'manual-search strict');
    let loads = 0;
    picker.element.addEventListener('options-load', () => loads++);
    await picker.set({ options: CITIES });
    const { converter, validity } = picker.element;
    expect([loads, converter, picker.is('unknown-key'), validity.valid]).to.eql([0, undefined, false, true]);
  });

  for (const attributes of ['', 'search-delay="150"', 'creatable']) {
    it(`holds Enter until the app has answered ${attributes}`, async () => {
      const picker = await mountPicker({ options: CITIES }, `manual-search ${attributes}`);
      const queries = queriesOf(picker);
      await type('turku');
      await press('Enter');
      await until(() => queries.at(-1) === 'turku');
      await picker.set({ options: [...CITIES], optionsLoading: true });
      expect(picker.changes).to.eql([]);
      await picker.set({ options: resultsFor('turku'), optionsLoading: false });
      expect([picker.changes, picker.isOpen]).to.eql([[3], false]);
    });
  }

  it('does not take the reply to an earlier query for that of one which is yet to be told', async () => {
    const picker = await mountPicker({ options: [] }, 'manual-search search-delay="5000"');
    await type('turk');
    await press('Enter');
    await picker.set({ options: CITIES });
    expect(picker.changes).to.eql([]);
  });

  it('works with an app that answers inside the event', async () => {
    const picker = await mountPicker({ options: CITIES }, 'manual-search');
    picker.element.addEventListener('query-change', ({ detail }) => (picker.element.options = resultsFor(detail)));
    await type('ku');
    await press('Enter', 'ArrowDown');
    expect([picker.changes, picker.rows.length]).to.eql([[3], 3]);
  });

  it('is driven by pickOption, which waits for the reply', async () => {
    const picker = await mountPicker({ options: [] }, 'manual-search');
    picker.element.addEventListener('query-change', async ({ detail }) => {
      picker.element.optionsLoading = true;
      await sleep(30);
      Object.assign(picker.element, { options: resultsFor(detail.toLowerCase()), optionsLoading: false });
    });
    await pickOption(picker.element, 'Turin');
    expect(picker.changes).to.eql([2]);
  });
});

describe('search-position="popup"', () => {
  const mountPopupSearch = (properties, attributes = '') =>
    mountPicker({ options: CITIES, ...properties }, `search-position="popup" ${attributes}`);
  const focusedIn = ({ element }) => element.shadowRoot.activeElement?.getAttribute('role');

  it('is a plain combobox while closed, and has the search box in focus while open', async () => {
    const picker = await mountPopupSearch({ boundKey: 2 });
    expect([picker.find('input'), picker.shownText]).to.eql([null, 'Turin']);
    await click(picker.combobox);
    expect([focusedIn(picker), picker.part('search').value, picker.activeText]).to.eql(['searchbox', '', 'Turin']);
    await type('os');
    expect([picker.shownText, picker.rowTexts]).to.eql(['Turin', ['Oslo']]);
    await press('Enter');
    expect([picker.changes, picker.isOpen, focusedIn(picker)]).to.eql([[1], false, 'combobox']);
  });

  it('opens and searches at a letter on the closed control, and loses none', async () => {
    const picker = await mountPopupSearch();
    await type('turk');
    expect([picker.part('search').value, picker.rowTexts]).to.eql(['turk', ['Turku']]);
    await press('Tab');
    expect([picker.changes, document.activeElement.id]).to.eql([[3], 'next']);
  });

  for (const key of ['Enter', ' ', 'ArrowDown']) {
    it(`opens at "${key}", and Escape returns to the control`, async () => {
      const picker = await mountPopupSearch();
      await press(key);
      expect([focusedIn(picker), picker.element.searchQuery]).to.eql(['searchbox', '']);
      await press('Escape');
      expect([picker.isOpen, focusedIn(picker)]).to.eql([false, 'combobox']);
    });
  }

  it('keeps the key when the search box is emptied and left', async () => {
    const picker = await mountPopupSearch({ boundKey: 2 }, 'clearable');
    await type('o');
    await press('Backspace');
    await click(document.getElementById('next'));
    expect([picker.changes, picker.isOpen]).to.eql([[], false]);
  });

  it('stays open for several picks, and a click on the control closes it', async () => {
    const picker = await mountPopupSearch({}, 'multiple style="width:20em"');
    await picker.pick('Oslo');
    await type('ku');
    await press('Enter');
    expect([picker.tags, focusedIn(picker)]).to.eql([['Oslo', 'Turku'], 'searchbox']);
    await click(picker.part('arrow'));
    expect([picker.isOpen, focusedIn(picker)]).to.eql([false, 'combobox']);
  });

  it("gives the search box the picker's name", async () => {
    const picker = await mountPopupSearch();
    await picker.open();
    expect(picker.part('search').getAttribute('aria-label')).to.equal('Field');
  });

  it('is driven by the testing helpers', async () => {
    const picker = await mountPopupSearch({ options: numbered(900) });
    await pickOption(picker.element, 'Item 850');
    await settle();
    expect([picker.changes, picker.isOpen, (await listedLabels(picker.element)).length]).to.eql([[850], false, 900]);
  });
});
