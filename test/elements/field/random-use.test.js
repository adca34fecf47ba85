import { expect, fixture } from '@open-wc/testing';
import '../../../dist/extras.js';
import { createConverter } from '../../../dist/index.js';
import { ChoicesModel, PickerModel } from '../../support/harness.js';
import { randomFrom, STEPS, userOf } from '../../support/random.js';

const STEPS_PER_PICKER = 250;

const KEYS = [0, 8, 23, false, 'x', '004', '<b>&q=/..', 2n ** 63n];

const PARENTS = ['a', '<b>&q=/..', ''];

/** Every other picker is also given these, at random. */
const FITTINGS = {
  manualSearch: [true, false],
  optionsLoading: [true, false, false],
  searchDelay: [0, null],
  searchPosition: ['popup', ''],
  singleLine: [true, false],
  hideSelected: [true, false],
  entrySeparators: [',', ''],
  listPlacement: ['top-end', ''],
  dependsOn: ['parent', 'parent', 'missing', ''],
  dependsOnField: ['parents'],
  innerHTML: ['', '<i slot="summary">Some</i><p slot="empty">None</p><select slot="footer"><option>No key</select>'],
};

const labelOf = (key) => `<img src=x> ${key}`;
const toJson = (keys) =>
  `[${keys.map((key) => `{"key":${typeof key === 'string' ? JSON.stringify(key) : key},"label":${JSON.stringify(labelOf(key))}}`)}]`;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Does random things to a picker. The model is only the keys that it must have. */
async function exercise(Model, seed, counts) {
  const { one, some } = randomFrom(seed * 7919);
  const multiple = seed % 3 === 0;
  const tag = Model === ChoicesModel ? 'enum-choices' : 'enum-picker';
  const form = await fixture(`<form><${tag} name="field" clearable></${tag}><input id="parent" value="a"></form>`);
  const picker = new Model(form.firstElementChild);
  const { element } = picker;
  const parent = form.lastElementChild;
  await picker.set({ multiple });
  element.focus();
  const waiting = [];
  const urls = [];
  const events = [];
  const later = (answer) =>
    new Promise((resolve, reject) =>
      waiting.push((fails) => (fails ? reject(new Error('<img src=x>')) : resolve(answer()))),
    );
  const rows = () =>
    some(KEYS).map((key) => ({
      key,
      label: { en: labelOf(key), de: `${labelOf(key)} de` },
      disabled: one([false, false, true]),
      parents: some(PARENTS),
    }));
  const loader = { search: () => later(() => ({ options: rows() })), resolve: () => later(rows) };
  const source = (properties) => Object.assign(element, { options: null, src: '', loader: null, ...properties });
  element.resolveSrc = '/keys?q={keys}';
  element.fetch = (url) => (urls.push(url), later(() => new Response(toJson(some(KEYS)))));
  for (const type of ['input', 'change']) element.addEventListener(type, (event) => events.push([type, event.detail]));

  let model = [];
  /** Whether a change that the user began may still come, with the rows that it waits for. */
  let mayBeHeld = false;
  const program = {
    key() {
      model = multiple ? some(KEYS) : some([one(KEYS)]);
      element.boundKey = multiple ? model : model[0];
    },
    reset() {
      form.reset();
      if (element.form) model = [];
    },
    options: () => source({ options: one([rows(), rows(), [], '[', createConverter(rows(), { sort: 'label' })]) }),
    remote: () =>
      source(
        one([
          { loader },
          { src: `/list/${one([1, 2])}` },
          { src: '/list?q={query}' },
          { src: `/list?q=${element.dependsOn ? '{parent}' : ''}` },
        ]),
      ),
    setting: () =>
      Object.assign(
        element,
        one([
          { lang: one(['de', 'en']) },
          { searchable: one([true, false]) },
          { disabled: one([true, false, false, false]) },
          { strict: true },
        ]),
      ),
    reload: () => element.reload(),
    move: () => one([() => element.remove(), () => form.append(element), () => form.prepend(element)])(),
    answer: () => (waiting.splice(waiting.indexOf(one(waiting)), 1)[0]?.(one([true, false, false])), nextTask()),
  };
  const user = userOf(picker, { one });
  if (Model === PickerModel && seed % 2) {
    program.fit = () => {
      for (const name of some(Object.keys(FITTINGS))) element[name] = one(FITTINGS[name]);
    };
    program.setParent = () => (parent.value = one(PARENTS));
    user.changeParent = () => (program.setParent(), parent.dispatchEvent(new Event('change')), nextTask());
  }
  const names = [...Object.keys(program), 'answer', 'answer', ...Array(4).fill(Object.keys(user)).flat()];

  for (let step = 0; step < STEPS_PER_PICKER; step++) {
    const name = one(names);
    const where = `seed ${seed}, step ${step}, ${name}`;
    if (name in user && !element.isConnected) form.append(element);
    await element.updateComplete;
    await (program[name] ?? user[name])();
    await element.updateComplete;

    // Only the user causes events, once each for a real change, and they carry the key.
    const heard = events.splice(0);
    if (heard.length) {
      const detail = element.boundKey;
      expect([name in user || mayBeHeld, element.disabled, heard], where).to.eql([
        true,
        false,
        [
          ['input', detail],
          ['change', detail],
        ],
      ]);
      expect([detail ?? []].flat(), where).not.to.eql(model);
      model = [detail ?? []].flat();
      expect(KEYS, where).to.include.members(model);
      counts.changes++;
    }
    if (name in user) mayBeHeld = element.manualSearch || picker.is('loading');
    // The key is never lost, keeps its type, and is null only for none.
    expect(element.boundKey, where).to.eql(multiple ? model : (model[0] ?? null));
    if (element.form && !element.disabled) expect(picker.submitted, where).to.eql(model.map(String));
    // Data stays text.
    expect(picker.find('img, b'), where).to.equal(null);
    for (const url of urls.splice(0))
      expect(url, where).to.match(/\/list\/\d$|\/(list|keys)\?q=([\w%.,]*|\{parent\})$/);
    if (picker.combobox?.hasAttribute('aria-activedescendant') && !element.disabled)
      expect(picker.activeRow, where).not.to.equal(null);
  }
  form.replaceChildren();
}

for (const [name, Model] of Object.entries({ '<enum-picker>': PickerModel, '<enum-choices>': ChoicesModel })) {
  it(`${name} keeps the five rules through ${STEPS} random steps`, async function () {
    this.timeout(30_000 + STEPS * 30);
    const counts = { changes: 0 };
    for (let seed = 1; seed <= STEPS / STEPS_PER_PICKER; seed++) await exercise(Model, seed, counts);
    expect(counts.changes).to.be.above(STEPS / 100);
  });
}
