/** What `enum-picker/testing` does, for any DOM. Each case is given the runner's deep equality. */
import { listedLabels, pickOption, shownLabels } from '../../dist/testing/index.js';
import { numbered, permissions, sleep, statuses } from '../support/lists.js';

const CHOICES = '<enum-choices></enum-choices>';

function mount(properties, markup = '<enum-picker id="status"></enum-picker>') {
  document.body.innerHTML = markup;
  const element = Object.assign(document.body.firstElementChild, properties, { changes: [] });
  element.addEventListener('change', (event) => element.changes.push(event.detail));
  return element;
}

async function messageOf(act) {
  try {
    await act();
  } catch (error) {
    return error.message;
  }
}

const labelsOf = (rows) => rows.map(({ label }) => label);

const pagesOf = (rows, counts = true) => ({
  async search({ query, offset, limit }) {
    await sleep();
    const found = rows.filter(({ label }) => label.includes(query));
    return { options: found.slice(offset, offset + limit), total: counts ? found.length : undefined };
  },
});

export const cases = {
  async 'lists, picks with one change, and closes'(equal) {
    for (const searchable of [false, true]) {
      const picker = mount({ options: statuses, placeholder: 'Choose', searchable });
      equal(shownLabels(picker), []);
      equal(await listedLabels(picker), ['Active', 'On leave', 'Pending']);
      equal([picker.open, picker.changes], [false, []]);
      await pickOption(picker, 'On leave');
      await pickOption(picker, 'On leave');
      equal([shownLabels(picker), picker.open, picker.changes], [['On leave'], false, [23]]);
    }
  },

  async 'picks many keys and flags, and never unpicks'(equal) {
    for (const searchable of [false, true]) {
      const picker = mount({ options: statuses, multiple: true, placeholder: 'Choose', searchable });
      equal(shownLabels(picker), []);
      for (const label of ['Pending', 'Active', 'Pending']) await pickOption(picker, label);
      equal([shownLabels(picker), picker.open, picker.changes], [['Pending', 'Active'], false, [[29], [29, 8]]]);
    }
    const access = mount({ options: permissions, flags: true, boundKey: 1 });
    await pickOption(access, 'Execute');
    equal([shownLabels(access), access.boundKey], [['Read', 'Execute'], 5]);
  },

  async 'goes by the whole label, without its description or group'(equal) {
    const options = [
      { key: 1, label: 'Pear tree', group: 'Plants', description: 'Tall' },
      { key: 2, label: 'Pear', group: 'Fruit', description: 'Sweet' },
      { key: 3, label: '<b>"x"]', group: 'Fruit' },
    ];
    const picker = mount({ options });
    equal(await listedLabels(picker), labelsOf(options));
    await pickOption(picker, 'Pear');
    await pickOption(picker, '<b>"x"]');
    equal(picker.changes, [2, 3]);
  },

  async 'leaves out icons, and the tags that are not shown'(equal) {
    const options = ['Apple', 'Pear', 'Plum'].map((label, key) => ({ key, label, icon: '*' }));
    const one = mount({ options, iconField: 'icon' });
    await pickOption(one, 'Pear');
    equal([shownLabels(one), await listedLabels(one)], [['Pear'], labelsOf(options)]);
    const many = mount({ options, iconField: 'icon', multiple: true, maxTags: 2, boundKey: [2, 0, 1] });
    equal(shownLabels(many), ['Plum', 'Apple']);
  },

  async 'types for a loader that waits for a query'(equal) {
    const picker = mount({ loader: pagesOf(numbered(9)), minQueryLength: 3 });
    equal(await listedLabels(picker), []);
    await pickOption(picker, 'Item 7');
    equal(picker.changes, [7]);
  },

  async 'reaches every row of a long list, from wherever it opens'(equal) {
    const options = numbered(150, (key) => ({ disabled: key % 20 > 13 }));
    for (const searchable of [false, true]) {
      const picker = mount({ options, boundKey: 100, searchable });
      equal(await listedLabels(picker), labelsOf(options));
      await pickOption(picker, 'Item 149');
      await pickOption(picker, 'Item 3');
      equal(picker.changes, [149, 3]);
    }
  },

  async "finds a row that the program's own search would not"(equal) {
    const picker = mount({
      options: numbered(60),
      searchable: true,
      filter: (option, query) => `${option.key}` === query,
    });
    await pickOption(picker, 'Item 55');
    equal(picker.changes, [55]);
  },

  async 'waits for a file, and for the pages of a loader'(equal) {
    const fetch = async () => new Response(JSON.stringify(statuses));
    const file = mount({ fetch, src: 'http://localhost/statuses.json' });
    await pickOption(file, 'Pending');
    equal(file.changes, [29]);

    const rows = numbered(120);
    for (const counts of [true, false]) {
      const picker = mount({ loader: pagesOf(rows, counts) });
      equal(await listedLabels(picker), labelsOf(rows));
      await pickOption(picker, 'Item 110');
      equal([shownLabels(picker), picker.changes], [['Item 110'], [110]]);
    }
  },

  async 'leaves an open list open, with its search'(equal) {
    const picker = mount({ options: statuses, searchable: true });
    await picker.updateComplete;
    const box = picker.shadowRoot.querySelector('[role=combobox]');
    box.focus();
    box.value = 've';
    box.dispatchEvent(new Event('input', { bubbles: true }));
    equal([await listedLabels(box), picker.open, box.value], [['Active', 'On leave'], true, 've']);
  },

  async 'drives a picker around a select, given either'(equal) {
    const options =
      '<option value="">Choose</option><option value="8">Active</option><option value="23">On leave</option>';
    const picker = mount({}, `<enum-picker><select name="status">${options}</select></enum-picker>`);
    const select = picker.firstElementChild;
    equal([shownLabels(select), await listedLabels(picker)], [[], ['Active', 'On leave']]);
    await pickOption(select, 'On leave');
    equal([shownLabels(picker), select.value, picker.changes], [['On leave'], '23', ['23']]);
  },

  async 'reads a label'(equal) {
    const label = mount({ options: statuses, boundKey: 23 }, '<enum-label></enum-label>');
    equal(shownLabels(label), ['On leave']);
    label.boundKey = null;
    equal(shownLabels(label), []);
  },

  async 'reads badges one by one, and a label without its icon'(equal) {
    const options = statuses.map((row) => ({ ...row, icon: '*' }));
    const label = mount({ options, iconField: 'icon', boundKey: [23, 8] }, '<enum-label></enum-label>');
    equal(shownLabels(label), ['On leave, Active']);
    label.badge = true;
    equal(shownLabels(label), ['On leave', 'Active']);
  },

  async 'drives radio buttons and checkboxes, and never unpicks'(equal) {
    const options = statuses.map((row) => ({ ...row, icon: '*', description: 'More' }));
    const one = mount({ options, iconField: 'icon', label: 'Status' }, CHOICES);
    equal([shownLabels(one), await listedLabels(one)], [[], ['Active', 'On leave', 'Pending']]);
    for (const label of ['On leave', 'On leave', 'Active', 'On leave']) await pickOption(one, label);
    equal([shownLabels(one), one.changes], [['On leave'], [23, 8, 23]]);

    const many = mount({ options: statuses, multiple: true, boundKey: [77] }, CHOICES);
    for (const label of ['Pending', 'Pending']) await pickOption(many, label);
    equal([shownLabels(many), many.changes], [['Pending', '77'], [[77, 29]]]);
  },

  async 'waits for the file or the pages of choices'(equal) {
    const fetch = async () => new Response(JSON.stringify(statuses));
    const file = mount({ fetch, src: 'http://localhost/statuses.json' }, CHOICES);
    await pickOption(file, 'Pending');
    equal(file.changes, [29]);
    equal(await listedLabels(mount({ loader: pagesOf(numbered(70)) }, CHOICES)), labelsOf(numbered(70)));
  },

  async 'says why a user could not have made the choice'(equal) {
    const tooMany = '<enum-choices> shows at most 200 options. Use <enum-picker> for this list.';
    for (const [properties, complaint] of [
      [{ options: 'A, C' }, 'has no option "B". It lists: A, C.'],
      [{ options: [{ key: 1, label: 'B', disabled: true }] }, 'has "B" disabled.'],
      [{ options: 'A, B', disabled: true }, 'is disabled or read-only.'],
      [{ options: 'A, B', readonly: true }, 'is disabled or read-only.'],
      [{ options: numbered(201) }, `could not list its options: ${tooMany}`],
    ]) {
      const choices = mount(properties, CHOICES);
      equal([await messageOf(() => pickOption(choices, 'B')), choices.changes], [`<enum-choices> ${complaint}`, []]);
    }
  },

  async 'says why a user could not have made the pick, and changes nothing'(equal) {
    const offline = { search: () => Promise.reject(new Error('Offline.')) };
    const missing = 'has no option "B". It lists: Active, On leave, Pending.';
    for (const [properties, complaint] of [
      [{ options: statuses }, missing],
      [{ options: statuses, searchable: true, clearable: true, creatable: true, boundKey: 8 }, missing],
      [{ options: [] }, 'has no option "B". It lists: nothing.'],
      [{ options: [{ key: 1, label: 'B', disabled: true }] }, 'has "B" disabled.'],
      [{ options: 'A, B', multiple: true, maxSelected: 1, boundKey: ['A'] }, 'has "B" disabled.'],
      [{ options: 'A, B', disabled: true }, 'does not open: it is disabled or read-only.'],
      [{ options: 'A, B', readonly: true }, 'does not open: it is disabled or read-only.'],
      [{ loader: offline }, 'could not list its options: Offline.'],
      [
        { options: numbered(400, (key) => ({ disabled: key > 0 })) },
        'has so many disabled rows in a run that no key brings the rest into view.',
      ],
    ]) {
      const picker = mount(properties);
      equal(await messageOf(() => pickOption(picker, 'B')), `<enum-picker id="status"> ${complaint}`);
      equal([picker.open, picker.changes], [false, []]);
    }
  },

  async 'refuses what is not a picker in a page, or not a label'(equal) {
    const label = mount({}, '<enum-label></enum-label>');
    equal(await messageOf(() => listedLabels(label)), '<enum-label> has no list to open.');
    equal(await messageOf(() => shownLabels(null)), "Expected a picker's element, but got null.");
    equal(
      await messageOf(() => shownLabels(document.body)),
      "<body> is not a picker or an <enum-label>. If it should be, import 'enum-picker' first.",
    );
    equal(
      await messageOf(() => shownLabels(document.createElement('enum-picker'))),
      '<enum-picker> is not in a document, and so is not drawn.',
    );
    equal(
      await messageOf(() => pickOption(mount({ options: statuses }), 8)),
      '<enum-picker id="status"> is picked from by label, so give text, not 8.',
    );
  },
};
