import { expect } from '@open-wc/testing';
import { click, logged, mountMarkup, PickerModel, press, settle, type } from '../../support/harness.js';
import { until } from '../../support/lists.js';

const OPTIONS = `<option value="">Choose…</option><option value="1" selected>One</option>
  <optgroup label="More"><option value="2">Two</option><option value="3">Three</option></optgroup>`;

async function wrap({ picker = 'key-type="number"', select = '', options = OPTIONS, after = '', ...properties } = {}) {
  const model = await mountMarkup(
    `<form><label for="s">Status</label>
      <enum-picker ${picker}><select id="s" name="s" ${select}>${options}</select>${after}</enum-picker>
      <input id="next"><button type="reset">Reset</button></form>`,
    properties,
  );
  return model;
}

/** The key, the label that shows and what the form sends. */
const account = (picker) => [picker.element.boundKey, picker.shownText, picker.submitted];

const isPatched = (object) => ['value', 'selectedIndex', 'selected'].some((name) => Object.hasOwn(object, name));

describe("the user's change", () => {
  it('goes to the select, and is one input and one change there', async () => {
    const picker = await wrap();
    const heard = [];
    for (const name of ['input', 'change'])
      picker.root.addEventListener(name, ({ target, detail }) => heard.push([name, target.id, target.value, detail]));
    await picker.pick('Two');
    expect(account(picker)).to.eql([2, 'Two', ['2']]);
    expect(heard).to.eql([
      ['input', 's', '2', 2],
      ['change', 's', '2', 2],
    ]);
  });

  it('has several keys in the order that the form sends them', async () => {
    const picker = await wrap({ select: 'multiple' });
    for (const label of ['Three', 'Two', 'One']) await picker.pick(label);
    expect([picker.changes, picker.submitted]).to.eql([
      [
        [1, 3],
        [1, 2, 3],
        [2, 3],
      ],
      ['2', '3'],
    ]);
  });

  it('can go back to the placeholder, unless the select is required', async () => {
    const picker = await wrap();
    await click(picker.part('clear'));
    expect(account(picker)).to.eql([null, 'Choose…', ['']]);
    Object.assign(picker.select, { required: true, value: '1' });
    await settle();
    expect([picker.part('clear'), picker.combobox.ariaRequired]).to.eql([null, 'true']);
  });

  it('finds an option whose text differs from its typed key', async () => {
    const options = '<option value="True">Yes</option><option value="False">No</option>';
    const picker = await wrap({ picker: 'key-type="boolean"', options });
    await picker.pick('No');
    expect([account(picker), picker.select.length]).to.eql([[false, 'No', ['False']], 2]);
  });

  it('adds an option for a created entry, and takes it out with the key', async () => {
    const picker = await wrap({ picker: 'creatable' });
    picker.element.focus();
    await type('Mango');
    await press('Enter');
    expect([account(picker), picker.select.length]).to.eql([['Mango', 'Mango', ['Mango']], 5]);
    await picker.pick('Two');
    expect(picker.select.length).to.equal(4);
  });

  it('sends flags as their bits', async () => {
    const options = '<option value="1" selected>Read</option><option value="4">Run</option>';
    const picker = await wrap({ picker: 'flags', select: 'multiple', options });
    await picker.pick('Run');
    expect([picker.changes, picker.submitted]).to.eql([[5], ['1', '4']]);
  });

  it('is followed, on leaving, by one blur and one focusout at the select', async () => {
    const picker = await wrap();
    const heard = [];
    picker.select.addEventListener('blur', () => heard.push('blur'));
    picker.root.addEventListener('focusout', ({ target }) => target === picker.select && heard.push('focusout'));
    picker.select.focus();
    await picker.set({ searchable: true });
    expect([heard, picker.element.shadowRoot.activeElement]).to.eql([[], picker.combobox]);
    await press('Tab');
    expect(heard).to.eql(['blur', 'focusout']);
  });
});

describe("the program's key", () => {
  it('sets the select at once, with no event', async () => {
    const picker = await wrap();
    picker.element.boundKey = 3;
    expect([picker.select.value, picker.changes]).to.eql(['3', []]);
    picker.element.boundKey = null;
    expect(picker.submitted).to.eql(['']);
  });

  it('gets an option of its own, which gives way to the real one', async () => {
    const picker = await wrap({ boundKey: 9 });
    expect([account(picker), picker.is('unknown-key')]).to.eql([[9, '9', ['9']], true]);
    picker.select.append(new Option('Nine', '9'));
    await settle();
    expect([account(picker), picker.select.length]).to.eql([[9, 'Nine', ['9']], 5]);
  });

  it('is, as an attribute, the first key and the one that a reset goes back to', async () => {
    const picker = await wrap({ picker: 'bound-key="3"' });
    expect(picker.submitted).to.eql(['3']);
    await picker.pick('Two');
    picker.select.form.reset();
    expect([picker.submitted, picker.element.boundKey]).to.eql([['3'], '3']);
  });

  it('waits for a select that comes later', async () => {
    const picker = await mountMarkup('<form><enum-picker></enum-picker></form>', { boundKey: '2' });
    picker.element.innerHTML = `<select name="s">${OPTIONS}</select>`;
    await settle();
    expect(account(picker)).to.eql(['2', 'Two', ['2']]);
  });

  describe('that waits for its option', () => {
    const FILLED = '<option value="8">Active</option><option value="23">On leave</option>';
    const wrapEmpty = () => wrap({ picker: 'key-type="number" bound-key="23"', options: '' });
    const FILLS = {
      innerHTML: (select) => (select.innerHTML = FILLED),
      'innerHTML with a selected placeholder': (select) =>
        (select.innerHTML = `<option value="" selected>-</option>${FILLED}`),
      'a new select': (select) => (select.outerHTML = `<select name="s">${FILLED}</select>`),
      async 'a stand-in, and then the options'(select) {
        select.innerHTML = '<option>Loading…</option>';
        await settle();
        select.innerHTML = FILLED;
      },
    };
    for (const [name, fill] of Object.entries(FILLS)) {
      it(`stays, also as the default, when the select is filled by ${name}`, async () => {
        const picker = await wrapEmpty();
        await fill(picker.select);
        await settle();
        expect([picker.shownText, picker.submitted, picker.element.boundKey]).to.eql(['On leave', ['23'], 23]);
        await picker.pick('Active');
        picker.select.form.reset();
        expect(picker.submitted).to.eql(['23']);
      });
    }

    it('stays through a refill after a pick and a reset', async () => {
      const picker = await wrap({ picker: 'bound-key="23"' });
      await picker.pick('Two');
      picker.select.form.reset();
      await until(() => picker.shownText === '23');
      picker.select.innerHTML = FILLED;
      await settle();
      expect([picker.shownText, picker.submitted]).to.eql(['On leave', ['23']]);
    });

    const CHOICES = {
      'option.selected and a change event'(select) {
        select.innerHTML = FILLED;
        select.options[0].selected = true;
        select.dispatchEvent(new Event('change', { bubbles: true }));
      },
      selected: (select) => (select.innerHTML = FILLED.replace('"8"', '"8" selected')),
      value: (select) => Object.assign(select, { innerHTML: FILLED, value: '8' }),
    };
    for (const [name, fill] of Object.entries(CHOICES)) {
      it(`gives way to a key that the page chooses by ${name}`, async () => {
        const picker = await wrapEmpty();
        fill(picker.select);
        await settle();
        expect([picker.shownText, picker.submitted]).to.eql(['Active', ['8']]);
      });
    }
  });

  it('is invalid when strict and unknown', async () => {
    const { element } = await wrap({ strict: true, boundKey: 9 });
    expect([element.validity.badInput, element.form.checkValidity()]).to.eql([true, false]);
  });
});

describe("others' changes", () => {
  const CHANGES = {
    value: (select) => (select.value = '2'),
    selectedIndex: (select) => (select.selectedIndex = 2),
    'a moved attribute': (select) => select.options[2].toggleAttribute('selected'),
    'new options': (select) => (select.innerHTML = '<option value="2">Two</option>'),
    'a new select': (select) => (select.outerHTML = '<select name="s"><option value="2">Two</option></select>'),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`are drawn, with no event: ${name}`, async () => {
      const picker = await wrap();
      change(picker.select);
      expect(picker.element.boundKey).to.equal(2);
      await settle();
      expect([account(picker), picker.changes]).to.eql([[2, 'Two', ['2']], []]);
    });
  }

  it("are read at once after a bare option.selected, and their event gets the key's detail", async () => {
    const picker = await wrap();
    picker.select.options[3].selected = true;
    expect(picker.element.boundKey).to.equal(3);
    picker.select.options[2].selected = true;
    picker.select.dispatchEvent(new Event('change', { bubbles: true }));
    await settle();
    expect([picker.shownText, picker.changes]).to.eql(['Two', [2]]);
  });

  it('include a click on a reset button', async () => {
    const picker = await wrap();
    await picker.pick('Two');
    await click(picker.root.querySelector('button'));
    expect([picker.shownText, picker.submitted]).to.eql(['One', ['1']]);
  });

  it('include the marks of validators', async () => {
    const picker = await wrap();
    const seen = [];
    for (const className of ['input-validation-error', 'valid ng-invalid', 'form-select is-invalid']) {
      picker.select.className = className;
      await settle();
      seen.push(picker.combobox.ariaInvalid);
    }
    expect(seen).to.eql(['true', null, 'true']);
  });
});

describe('with another source', () => {
  const cities = [{ key: 2, label: 'Lyon' }];
  const loader = { search: async () => ({ options: cities }) };

  it('takes only the bound labels from the select, and adds what is picked', async () => {
    const picker = await wrap({ options: '<option value="1" selected>Paris</option>', loader });
    expect([account(picker), picker.element.selectedOption.label]).to.eql([[1, 'Paris', ['1']], 'Paris']);
    await picker.open();
    expect(picker.rowTexts).to.eql(['Lyon']);
    await picker.pick('Lyon');
    expect([account(picker), picker.select.selectedOptions[0].text]).to.eql([[2, 'Lyon', ['2']], 'Lyon']);
  });
});

describe('options with one value', () => {
  const options = `<option value="">Choose…</option><option value="1">United States</option>
    <option value="1">Canada</option><option value="">None of these</option><option value="44">Britain</option>`;

  it('are rows of their own, and moving between them is a change of the same key', async () => {
    const picker = await wrap({ options });
    const seen = [];
    for (const label of ['United States', 'Canada', 'None of these', 'United States']) {
      await picker.pick(label);
      seen.push([picker.select.selectedIndex, picker.shownText, picker.element.selectedOption.label]);
    }
    expect(seen.map(([index]) => index)).to.eql([1, 2, 3, 1]);
    expect(seen[1]).to.eql([2, 'Canada', 'Canada']);
    expect([picker.changes, picker.element.converter.keys()]).to.eql([
      [1, 1, '', 1],
      [1, 44],
    ]);
  });

  it('stay on the picked row when the program sets its key again', async () => {
    const picker = await wrap({ options });
    await picker.pick('Canada');
    await picker.set({ boundKey: 1 });
    expect([account(picker), picker.element.selectedOption.key]).to.eql([[1, 'Canada', ['1']], 1]);
  });

  it('are searched and sorted apart, and given to the program with their real keys', async () => {
    const keys = new Set();
    const optionTemplate = ({ key }) => void keys.add(key);
    const picker = await wrap({ options, searchable: true, sort: 'label', optionTemplate });
    await picker.open();
    expect(picker.rowTexts).to.eql(['Britain', 'Canada', 'None of these', 'United States']);
    await type('cana');
    expect(picker.rowTexts).to.eql(['Canada']);
    await picker.set({ filter: ({ key }) => key === 1 });
    expect([picker.rowTexts, [...keys]]).to.eql([
      ['Canada', 'United States'],
      [44, 1, ''],
    ]);
  });

  it('are one key in a multiple, which sends each', async () => {
    const picker = await wrap({ options, select: 'multiple' });
    for (const label of ['Canada', 'United States']) await picker.pick(label);
    expect([picker.changes, picker.tags, picker.submitted]).to.eql([
      [[1], [1]],
      ['United States', 'Canada'],
      ['1', '1'],
    ]);
  });
});

describe('the control', () => {
  async function showsAfter(picker, change) {
    change(picker.select);
    await settle();
    return picker.element.checkVisibility();
  }

  it('goes with its select, unless it has another source', async () => {
    const remove = (select) => select.remove();
    expect([
      await showsAfter(await wrap(), remove),
      await showsAfter(await wrap({ picker: 'options="a"' }), remove),
    ]).to.eql([false, true]);
  });

  it('shows for a select that was hidden from the start, until that is shown and hidden again', async () => {
    const picker = await wrap({ select: 'hidden' });
    const seen = [picker.element.checkVisibility()];
    for (const hidden of [false, true]) seen.push(await showsAfter(picker, (select) => (select.hidden = hidden)));
    expect(seen).to.eql([true, true, false]);
  });

  it('leaves out an option that a style sheet has hidden since it was last open', async () => {
    const picker = await wrap();
    picker.root.insertAdjacentHTML('beforeend', '<style>[value="2"] { display: none }</style>');
    picker.element.focus();
    await type('t');
    expect([picker.rowTexts, picker.activeText]).to.eql([['One', 'Three'], 'Three']);
  });

  it("shows what the prototype's setter did once it has focus", async () => {
    const picker = await wrap();
    Object.getOwnPropertyDescriptor(HTMLOptionElement.prototype, 'selected').set.call(picker.select.options[2], true);
    picker.element.focus();
    await settle();
    expect(picker.shownText).to.equal('Two');
  });
});

describe('a reset', () => {
  it('leaves no key in a select that started empty, unless it is cancelled', async () => {
    const picker = await wrap({ picker: 'options="a, b"', options: '' });
    const { form } = picker.select;
    await picker.pick('b');
    form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    form.reset();
    expect([picker.element.boundKey, picker.submitted]).to.eql(['b', ['b']]);
    form.reset();
    expect([picker.submitted, picker.element.boundKey]).to.eql([[], null]);
  });

  it('of the form that the select names takes its complaint away', async () => {
    const picker = await mountMarkup(
      '<form id="far"></form><enum-picker><select form="far" required><option value="">-<option>b</select></enum-picker>',
    );
    await picker.pick('b');
    picker.select.form.reset();
    await until(() => picker.shownText === '-');
    expect(picker.is('user-invalid')).to.equal(false);
  });
});

describe('the select', () => {
  it("stops being shown as invalid once the program's key satisfies it", async () => {
    const picker = await wrap({ select: 'required', options: '<option value="">-<option value="1">One' });
    picker.select.form.reportValidity();
    expect(picker.is('user-invalid')).to.equal(true);
    picker.element.boundKey = 1;
    expect(picker.is('user-invalid')).to.equal(false);
  });

  it('is out of sight, while other children show below the control', async () => {
    const picker = await wrap({ after: '<p>Wrong</p>' });
    const [control, message] = [picker.part('control'), picker.root.querySelector('p')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(picker.select.checkVisibility({ opacityProperty: true, checkOpacity: true })).to.equal(false);
    expect([message.height > 0, message.top >= control.bottom]).to.eql([true, true]);
  });

  it('leaves its options as WebDriver needs them: with text, and taking pointer events', async () => {
    const { select } = await wrap();
    const option = select.options[select.length - 1];
    expect([getComputedStyle(option).pointerEvents, getComputedStyle(select).contentVisibility]).to.eql([
      'auto',
      'visible',
    ]);
  });

  for (const style of ['', 'isolation: isolate']) {
    it(`is under the pointer nowhere, in a picker with a label and the style "${style}"`, async () => {
      const { element, select } = await wrap({ picker: `label="Number" style="--enum-picker-radius: 1em; ${style}"` });
      const { left, right, top, bottom } = select.getBoundingClientRect();
      const hit = new Set();
      for (const x of [left + 1, (left + right) / 2, right - 1]) {
        for (let y = top + 1; y < bottom; y++) hit.add(document.elementFromPoint(x, y).localName);
      }
      expect([...hit]).to.eql([element.localName]);
    });
  }

  it('may be inside the element that Rails puts around a field with errors', async () => {
    const picker = await mountMarkup(
      `<form><enum-picker><div class="field_with_errors"><select name="s">${OPTIONS}</select></div></enum-picker></form>`,
    );
    await picker.pick('Two');
    expect([picker.submitted, picker.combobox.ariaInvalid]).to.eql([['2'], 'true']);
    picker.element.remove();
    expect(picker.element.querySelector('[slot]')).to.equal(null);
  });

  for (const [how, free] of Object.entries({
    'moved out': ({ element, select }) => (element.after(select), select),
    unwrapped: ({ element, select }) => (element.replaceWith(select), select),
    copied: ({ element, select }) => (element.after(select.cloneNode(true)), element.nextElementSibling),
  })) {
    it(`works when ${how}`, async () => {
      const picker = await wrap();
      const select = free(picker);
      await settle();
      picker.root.querySelector('#next').focus();
      await press('Shift+Tab');
      expect([
        document.activeElement === select,
        select.ariaHidden,
        [select, select.options, ...select.options].some(isPatched),
      ]).to.eql([true, null, false]);
      expect(select.checkVisibility({ opacityProperty: true, checkOpacity: true })).to.equal(true);
    });
  }

  it('lends its tabindex to the picker, and has it back', async () => {
    const { element, select } = await wrap({ select: 'tabindex="3"' });
    expect([element.tabIndex, select.tabIndex]).to.eql([3, -1]);
    element.remove();
    expect(select.tabIndex).to.equal(3);
  });

  it('works in a picker that is moved or copied, and in another picker', async () => {
    const picker = await wrap();
    const { form } = picker.select;
    const other = new PickerModel(document.createElement('enum-picker'));
    const copy = new PickerModel(picker.element.cloneNode(true));
    form.append(picker.element, copy.element, other.element);
    await settle();
    await picker.pick('Two');
    await copy.pick('Three');
    expect(picker.submitted).to.eql(['2', '3']);
    other.element.append(picker.select);
    await settle();
    other.select.value = '1';
    await settle();
    expect(other.shownText).to.equal('One');
  });

  it('only follows a picker that has a name of its own', async () => {
    const picker = await wrap({ picker: 'name="own"' });
    const targets = [];
    picker.root.addEventListener('change', ({ target }) => targets.push(target.localName));
    await picker.pick('Two');
    expect([picker.submitted, picker.select.value, targets]).to.eql([['2'], '2', ['enum-picker']]);
    picker.select.form.reset();
    expect([picker.submitted, picker.select.value]).to.eql([['1'], '1']);
  });
});

describe('bad markup', () => {
  it('is told once: a disabled that the select lacks', async () => {
    const messages = await logged('error', () => wrap({ picker: 'disabled' }));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.contain('Put "disabled" on the select');
  });

  for (const [fault, markup, words, sent] of [
    ['two selects', { after: '<select name="s"><option>x</option></select>' }, 'has 2 selects', ['2', 'x']],
    ['a multiple that the select lacks', { picker: 'multiple' }, 'Put "multiple" on the select', ['2']],
  ]) {
    it(`is told once, and the form sends what the selects hold: ${fault}`, async () => {
      const messages = await logged('error', async () => {
        const picker = await wrap(markup);
        await picker.pick('Two');
        expect(picker.submitted).to.eql(sent);
      });
      expect(messages).to.have.length(1);
      expect(messages[0]).to.contain(words);
    });
  }
});

for (const [change, make] of Object.entries({
  'the select is removed': ({ select }) => select.remove(),
  'it is given a name of its own': ({ element }) => (element.name = 'own'),
})) {
  it(`holds the real key of a repeated option once ${change}`, async () => {
    const picker = await mountMarkup(
      '<form><enum-picker><select name="code"><option value="1">USA<option value="1">Canada</select></enum-picker></form>',
    );
    await picker.pick('Canada');
    make(picker);
    await picker.set({ name: 'own' });
    expect([picker.element.boundKey, picker.submitted]).to.eql(['1', ['1']]);
  });
}
