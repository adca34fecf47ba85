/**
 * Does the same random things to a wrapped select and to a bare one. After each, the picker must draw and list what the
 * bare select has, and the two must send the same. Nothing here asks the picker, since that would bring it up to date.
 */
import { expect } from '@open-wc/testing';
import { mountMarkup } from '../../support/harness.js';
import { randomFrom, STEPS } from '../../support/random.js';

const STEPS_PER_SELECT = 100;
const VALUES = ['', '', '0', '1', '1', '8', '004', 'a b'];
const LABELS = ['Ash', 'Birch', 'Cedar', 'Elm', ' Red  oak ', '<b>Fir'];
const GROUPS = ['Near', 'Far'];
const YES_OR_NO = [true, false];

const { port1, port2 } = new MessageChannel();

/** Ends when the microtasks have run, and so before the next frame. */
function nextTask() {
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

const hide = {
  attribute: (element, isHidden) => (element.hidden = isHidden),
  style: (element, isHidden) => (element.style.display = isHidden ? 'none' : ''),
  class: (element, isHidden) => element.classList.toggle('gone', isHidden),
};

function newOption({ one }) {
  const isSelected = one([true, false, false, false]);
  return new Option(one(LABELS), one(VALUES), isSelected, isSelected);
}

function newChildren(random) {
  const { one, some } = random;
  const options = () => some([1, 2, 3]).map(() => newOption(random));
  const group = () => {
    const element = Object.assign(document.createElement('optgroup'), { label: one(GROUPS) });
    element.append(...options());
    return element;
  };
  return [...options(), ...some([1, 2]).map(group), ...some([1]).map(() => newOption(random))];
}

const toOption = (change) => (select, random) => select.length && change(random.one([...select.options]), random);
const toGroup = (change) => (select, random) => {
  const group = random.one([...select.querySelectorAll('optgroup')]);
  if (group) change(group, random);
};
const toggleHidden = (element, { one }) => one(Object.values(hide))(element, one(YES_OR_NO));
const INDEXES = [-1, 0, 1, 2, 4];

/** Each is given a select, and a source of randomness that gives the same for both selects. */
const SCRIPTS = {
  value: (select, { one }) => (select.value = one(VALUES)),
  selectedIndex: (select, { one }) => (select.selectedIndex = one(INDEXES)),
  'options.selectedIndex': (select, { one }) => (select.options.selectedIndex = one(INDEXES)),
  'option.selected': toOption((option, { one }) => (option.selected = one([true, true, false]))),
  'option.defaultSelected': toOption((option, { one }) => (option.defaultSelected = one(YES_OR_NO))),
  'option.value': toOption((option, { one }) => (option.value = one(VALUES))),
  'option.text': toOption((option, { one }) => (option.text = one(LABELS))),
  'option.label': toOption((option, { one }) => (option.label = one(LABELS))),
  "option's text node": toOption((option, { one }) => (option.firstChild.data = one(LABELS))),
  'option.disabled': toOption((option, { one }) => (option.disabled = one(YES_OR_NO))),
  'hide an option': toOption(toggleHidden),
  'remove an option': toOption((option) => option.remove()),
  'move an option': toOption((option, { one }) => option.closest('select')[one(['append', 'prepend'])](option)),
  'add an option': (select, random) => select.add(newOption(random), random.one([0, 1, null])),
  'add and select': (select, random) => (select.appendChild(newOption(random)).selected = true),
  'options.length': (select, { one }) => (select.options.length = Math.min(select.length, one([0, 2, 4]))),
  'group.label': toGroup((group, { one }) => (group.label = one(GROUPS))),
  'group.disabled': toGroup((group, { one }) => (group.disabled = one(YES_OR_NO))),
  'hide a group': toGroup(toggleHidden),
  'remove a group': toGroup((group) => group.remove()),
  'add to a group': toGroup((group, random) => group.append(newOption(random))),
  refill: (select, random) => select.replaceChildren(...newChildren(random)),
  innerHTML: (select, random) =>
    (select.innerHTML = newChildren(random)
      .map((child) => child.outerHTML)
      .join('')),
  replace(select, random) {
    const { name, multiple } = select;
    const other = Object.assign(document.createElement('select'), { name, multiple });
    other.append(...newChildren(random));
    select.replaceWith(other);
  },
  multiple: (select, { one }) => one([0, 0, 1]) && (select.multiple = !select.multiple),
  required: (select, { one }) => (select.required = one(YES_OR_NO)),
  disabled: (select, { one }) => (select.disabled = one([true, false, false, false])),
  setCustomValidity: (select, { one }) => select.setCustomValidity(one(['', '', 'Wrong'])),
  'hide the select'(select, { one }) {
    for (const change of Object.values(hide)) change(select, false);
    one(Object.values(hide))(select, one([true, false, false]));
  },
  "the prototype's setter, and an event"(select, { one }) {
    Object.getOwnPropertyDescriptor(HTMLSelectElement.prototype, 'value').set.call(select, one(VALUES));
    select.dispatchEvent(new Event('change', { bubbles: true }));
  },
};

const isHidden = (element) => getComputedStyle(element).display === 'none';
const labelOf = (option) => option.label.trim();
const isDisabled = (option) => option.disabled || !!option.closest('optgroup')?.disabled;

/** What the picker has to show of a select. A leading option with no value is its placeholder, and no row. */
function readBare(select) {
  const options = [...select.options];
  const placeholder = options[0]?.value === '' && options[0].parentNode === select ? options.shift() : undefined;
  const selected = options.filter((option) => option.selected);
  const listed = options.filter(
    (option) => !isHidden(option) && !(option.closest('optgroup') && isHidden(option.parentNode)),
  );
  const emptyText = placeholder ? labelOf(placeholder) : '';
  return { placeholder, selected, listed, drawn: selected.length ? selected.map(labelOf) : [emptyText] };
}

async function exercise(seed, counts) {
  const random = randomFrom(seed * 7919);
  const select = (name) => `<select name="${name}" ${seed % 3 ? '' : 'multiple'}></select>`;
  const picker = await mountMarkup(`<style>.gone { display: none }</style>
    <form><enum-picker max-tags="99" ${seed % 2 ? 'searchable' : ''}>${select('wrapped')}</enum-picker>${select('bare')}</form>`);
  const form = picker.root.querySelector('form');
  const bare = () => form.querySelector('[name=bare]');
  const events = [];
  for (const type of ['input', 'change'])
    form.addEventListener(type, (event) => event instanceof CustomEvent && events.push(type));

  const isOpen = () => picker.combobox.ariaExpanded === 'true';
  async function toggleList() {
    picker.part('arrow').click();
    await nextTask();
  }
  function runScript(script) {
    const stepSeed = random.one(Array.from({ length: 1000 }, (_, index) => index * 104_729));
    for (const target of [picker.select, bare()]) script(target, randomFrom(stepSeed));
  }

  /** Each returns whether it changes the selection, as a user. */
  const OTHER_STEPS = {
    reset: () => form.reset(),
    move: () => void form[random.one(['append', 'prepend'])](picker.element, bare()),
    async pick() {
      const { listed, placeholder } = readBare(bare());
      const option = random.one(listed);
      if (!option || bare().disabled || isHidden(bare())) return false;
      if (!isOpen()) await toggleList();
      picker.rows[listed.indexOf(option)].click();
      const { multiple } = bare();
      if (option.selected ? !multiple : isDisabled(option)) return false;
      option.selected = !option.selected;
      if (multiple && placeholder) placeholder.selected = false;
      return true;
    },
    clear() {
      const button = picker.part('clear');
      button?.click();
      if (button) bare().selectedIndex = 0;
      return !!button;
    },
  };
  const names = [...Object.keys(SCRIPTS), ...Object.keys(OTHER_STEPS), ...Array(7).fill('pick'), 'refill'];

  runScript(SCRIPTS.refill);
  await nextTask();
  const history = [];
  for (let step = 0; step < STEPS_PER_SELECT; step++) {
    const name = random.one(names);
    history.push(name);
    const isUsersChange = SCRIPTS[name] ? runScript(SCRIPTS[name]) : await OTHER_STEPS[name]();
    await nextTask();

    const where = `seed ${seed}, step ${step}, after ${history.slice(-3)}: ${bare().outerHTML}`;
    const { drawn, listed, selected } = readBare(bare());
    const sent = new FormData(form);
    const hasComplaint = (element) => element.willValidate && !element.validity.valid;
    expect(events.splice(0), where).to.eql(isUsersChange ? ['input', 'change'] : []);
    expect(picker.tags.length ? picker.tags : [picker.shownText.trim()], where).to.eql(drawn);
    expect(isHidden(picker.element), where).to.equal(isHidden(bare()));
    expect(sent.getAll('wrapped'), where).to.eql(sent.getAll('bare'));
    expect(
      [picker.select.selectedIndex, hasComplaint(picker.select), picker.element.matches(':invalid')],
      where,
    ).to.eql([bare().selectedIndex, hasComplaint(bare()), false]);
    counts.picks += Number(!!isUsersChange);
    counts.repeats += Number(selected.some((option) => listed.find(({ value }) => value === option.value) !== option));

    if (isHidden(bare())) continue;
    if (!isOpen()) await toggleList();
    expect(isOpen(), where).to.equal(!bare().disabled);
    if (!isOpen()) continue;
    const rowOf = (row) => [
      row.textContent.trim(),
      row.parentNode.ariaLabel ?? '',
      row.ariaDisabled === 'true',
      row.part.contains('selected'),
    ];
    const optionAsRow = (option) => [
      labelOf(option),
      option.closest('optgroup')?.label ?? '',
      isDisabled(option),
      option.selected,
    ];
    expect(picker.rows.map(rowOf), where).to.eql(listed.map(optionAsRow));
    if (random.one([true, true, false])) await toggleList();
  }
  picker.root.replaceChildren();
}

it(`cannot be told from a bare select, through ${STEPS} random steps`, async function () {
  this.timeout(30_000 + STEPS * 60);
  const counts = { picks: 0, repeats: 0 };
  for (let seed = 1; seed <= STEPS / STEPS_PER_SELECT; seed++) await exercise(seed, counts);
  expect(counts.picks).to.be.above(STEPS / 30);
  expect(counts.repeats).to.be.above(STEPS / 30);
});
