import { expect } from '@open-wc/testing';
import { mountMarkup } from '../../support/harness.js';
import { randomFrom, STEPS, userOf } from '../../support/random.js';

const STEPS_PER_PICKER = 250;
const TEXTS = ['0', '8', '23', 'false', '004', '<b>&q=/..', '9223372036854775808'];

/** Does random things to a wrapped select, and what is done from outside also to a bare one, which is the model. */
async function exercise(seed, counts) {
  const { one, some } = randomFrom(seed * 104729);
  const multiple = seed % 3 === 0;
  const select = (name) => `<select name="${name}" ${multiple ? 'multiple' : ''}></select>`;
  const picker = await mountMarkup(
    `<form><enum-picker ${seed % 2 ? 'searchable' : ''}>${select('it')}</enum-picker>${select('model')}</form>`,
  );
  const { element } = picker;
  const form = element.form;
  const both = (change) => [picker.select, form.elements.model].forEach(change);
  // Not `selectedOptions`, which Firefox leaves out of date after some resets.
  const selectedIn = ({ options }) => [...options].filter(({ selected }) => selected);
  const keysOf = (select) =>
    selectedIn(select)
      .map(({ value }) => value)
      .filter(Boolean);
  const events = [];
  for (const type of ['input', 'change']) element.addEventListener(type, (event) => events.push([type, event.detail]));

  let programSetKey = false;

  /** The one way in which a wrapped select differs: the program's key waits for its option, unless the page chooses another. */
  function refill(change) {
    const keys = keysOf(picker.select);
    const isWaiting =
      programSetKey && selectedIn(picker.select).some((option) => option.hasAttribute('data-enum-added'));
    fill(change);
    const isOtherChoice = ({ value, defaultSelected }) => value && defaultSelected && !keys.includes(value);
    if (!isWaiting || selectedIn(form.elements.model).some(isOtherChoice)) return;
    expect([element.boundKey].flat()).to.have.members(keys);
    copyToModel();
    counts.waits++;
  }

  function fill(change) {
    const texts = [...some(['']), ...some(TEXTS)].map((text) => [text, one([true, false, false])]);
    both((target) =>
      change(
        target,
        texts.map(([text, on]) => new Option(`<img src=x> ${text}`, text, on, on)),
      ),
    );
  }
  const toBoth = (values, change) => {
    const value = one(values);
    both((target) => change(target, value));
  };
  /** The model gets the keys that the picker wrote, and whatever options it added for them. */
  function copyToModel() {
    const { model } = form.elements;
    model.replaceChildren(...picker.select.cloneNode(true).children);
    model.selectedIndex = -1;
    for (const { index } of selectedIn(picker.select)) model.options[index].selected = true;
  }
  const others = {
    value: () => toBoth([...TEXTS, ''], (target, value) => (target.value = value)),
    index: () => toBoth([-1, 0, 1, 2], (target, index) => (target.selectedIndex = index)),
    option: () => toBoth([0, 1, 2], ({ options }, index) => options[index] && (options[index].selected = true)),
    options: () => refill((target, options) => target.replaceChildren(...options)),
    select: () =>
      refill((target, options) => {
        const fresh = target.cloneNode();
        fresh.append(...options);
        target.replaceWith(fresh);
      }),
    reset: () => form.reset(),
    move: () => one([() => form.append(element), () => form.prepend(element)])(),
    source: () => (element.options = one([null, null, [], some(TEXTS)])),
    key() {
      const keys = multiple ? some(TEXTS) : some([one(TEXTS)]);
      element.boundKey = multiple ? keys : keys[0];
      programSetKey = true;
      expect(keysOf(picker.select)).to.have.members(keys);
      copyToModel();
    },
  };
  const user = userOf(picker, { one });
  const names = [...Object.keys(others), ...Array(4).fill(Object.keys(user)).flat()];

  for (let step = 0; step < STEPS_PER_PICKER; step++) {
    const name = one(names);
    const where = `seed ${seed}, step ${step}, ${name}`;
    (others[name] ?? user[name])();
    const detail = element.boundKey;
    await element.updateComplete;

    const heard = events.splice(0);
    if (heard.length) {
      expect([name in user, heard], where).to.eql([
        true,
        [
          ['input', detail],
          ['change', detail],
        ],
      ]);
      expect(keysOf(picker.select), where).not.to.eql(keysOf(form.elements.model));
      copyToModel();
      programSetKey = false;
      counts.changes++;
    }
    const keys = keysOf(form.elements.model);
    expect([detail, element.boundKey], where).to.eql(Array(2).fill(multiple ? keys : (keys[0] ?? null)));
    expect(picker.submitted.filter(Boolean), where).to.eql(keys);
    expect([picker.find('img, b'), element.querySelector('img, b')], where).to.eql([null, null]);
  }
  picker.root.replaceChildren();
}

it(`reports what a bare select would send, through ${STEPS} random steps`, async function () {
  this.timeout(30_000 + STEPS * 30);
  const counts = { changes: 0, waits: 0 };
  for (let seed = 1; seed <= STEPS / STEPS_PER_PICKER; seed++) await exercise(seed, counts);
  expect(counts.changes).to.be.above(STEPS / 100);
  expect(counts.waits).to.be.above(0);
});
