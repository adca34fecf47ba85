import { expect, fixture } from '@open-wc/testing';
import { click, mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

const OPTIONS = '<option value="">Choose</option><option value="a">Apple</option><option value="b">Banana</option>';

const CONTROLS = {
  '<select>': (attributes, options) => `<select ${attributes}>${options}</select>`,
  '<enum-picker>': (attributes, options) => `<enum-picker ${attributes}>${options}</enum-picker>`,
  '<enum-choices>': (attributes, options) => `<enum-choices ${attributes}>${options}</enum-choices>`,
  'a wrapped <select>': (attributes, options) =>
    `<enum-picker id="wrapper"><select ${attributes}>${options}</select></enum-picker>`,
};

/** One table of behaviours, which the native control must pass too. */
for (const [name, markupOf] of Object.entries(CONTROLS)) {
  describe(`${name} in a form`, () => {
    const control = (attributes = '', options = OPTIONS) => markupOf(`id="it" name="fruit" ${attributes}`, options);
    const selected = OPTIONS.replace('"b"', '"b" selected');

    async function mount(markup) {
      const root = await fixture(`<div>${markup}</div>`);
      const [form, field] = ['form', '#it'].map((selector) => root.querySelector(selector));
      const heard = [];
      for (const name of ['input', 'change', 'invalid', 'submit'])
        root.addEventListener(name, () => heard.push(name), name === 'invalid');
      form.addEventListener('submit', (event) => event.preventDefault());
      await settle();
      // What the user sees and focuses.
      const face = root.querySelector('#wrapper') ?? field;
      return { root, form, field, face, heard, entries: () => [...new FormData(form)].map((entry) => entry.join('=')) };
    }

    it('submits the selected child', async () => {
      const { form, field, entries } = await mount(`<form>${control('', selected)}</form>`);
      expect([entries(), form.elements.fruit === field, field.form === form]).to.eql([['fruit=b'], true, true]);
    });

    it('submits a new value and name in the same tick, with no event', async () => {
      const { field, entries, heard } = await mount(`<form>${control()}</form>`);
      Object.assign(field, { value: 'a', name: 'snack' });
      expect([entries(), heard]).to.eql([['snack=a'], []]);
    });

    it('submits one entry for each of several keys', async () => {
      const { field, entries } = await mount(
        `<form>${control('multiple', selected.replace('"a"', '"a" selected'))}</form>`,
      );
      field.name = 'snack';
      expect(entries()).to.eql(['snack=a', 'snack=b']);
    });

    it('resets to the selected child, with no event', async () => {
      const { form, field, entries, heard } = await mount(`<form>${control('', selected)}<input></form>`);
      field.focus();
      await (name === '<enum-choices>' ? press('ArrowUp') : type('A'));
      await press('Tab');
      expect([entries(), heard.splice(0)]).to.eql([['fruit=a'], ['input', 'change']]);
      form.reset();
      expect([entries(), heard]).to.eql([['fruit=b'], []]);
    });

    it('joins the form that its attribute names', async () => {
      const { entries } = await mount(`${control('form="far"', selected)}<form id="far"></form>`);
      expect(entries()).to.eql(['fruit=b']);
    });

    it('works in a form that is not in the page', () => {
      const form = Object.assign(document.createElement('form'), { innerHTML: control('', selected) });
      expect(new FormData(form).get('fruit')).to.equal('b');
    });

    it("blocks submission when required, taking focus, in the browser's words", async () => {
      const { form, field, face, heard } = await mount(`<form>${control('required')}</form>`);
      const native = Object.assign(document.createElement('select'), { required: true });
      form.requestSubmit();
      expect([heard, document.activeElement === face, field.validity.valueMissing]).to.eql([['invalid'], true, true]);
      expect(field.validationMessage).to.equal(native.validationMessage);
      field.value = 'a';
      form.requestSubmit();
      expect(heard).to.eql(['invalid', 'submit']);
    });

    it('takes and drops a custom error', async () => {
      const { field } = await mount(`<form>${control()}</form>`);
      field.setCustomValidity('No fruit');
      expect([
        field.checkValidity(),
        field.validationMessage,
        field.validity.customError,
        field.matches(':invalid'),
      ]).to.eql([false, 'No fruit', true, true]);
      field.setCustomValidity('');
      expect(field.checkValidity()).to.equal(true);
    });

    for (const [how, markup] of [
      ['itself', control('disabled required', selected)],
      ['by a fieldset', `<fieldset disabled>${control('required', selected)}</fieldset>`],
    ]) {
      it(`is inert, unchecked and unsent when disabled ${how}`, async () => {
        const { root, field, face, entries } = await mount(
          `<form><input id="before">${markup}<input id="after"></form>`,
        );
        await click(face);
        root.querySelector('#before').focus();
        await press('Tab');
        expect([entries(), field.willValidate, document.activeElement.id, !!face.open]).to.eql([
          [],
          false,
          'after',
          false,
        ]);
        root.querySelector('[disabled]').disabled = false;
        expect(entries()).to.eql(['fruit=b']);
      });
    }

    it('is one stop in the focus order, both ways', async () => {
      const { root, face } = await mount(
        `<form><input id="before">${control(name === '<enum-choices>' ? '' : 'clearable', selected)}<input id="after"></form>`,
      );
      root.querySelector('#before').focus();
      const stops = [];
      for (const stroke of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
        await press(stroke);
        stops.push(document.activeElement.id);
      }
      expect(stops).to.eql([face.id, 'after', face.id, 'before']);
    });

    for (const [how, markup] of [
      ['for', `<label for="it"><b>Fruit</b></label>${control()}`],
      ['wrapping', `<label><b>Fruit</b>${control()}</label>`],
    ]) {
      it(`takes focus once from a ${how} label`, async () => {
        const { root, field, face } = await mount(`<form>${markup}</form>`);
        let focuses = 0;
        face.addEventListener('focus', () => focuses++);
        await click(root.querySelector('b'));
        expect([focuses, field.labels.length || face.labels.length, !!face.open]).to.eql([1, 1, false]);
      });
    }
  });
}

describe('where a picker goes further than <select>', () => {
  it('resets to the bound-key attribute', async () => {
    const picker = await mountPicker({ options: statuses }, 'bound-key="8"');
    await picker.pick('Pending');
    picker.element.form.reset();
    expect([picker.element.boundKey, picker.changes]).to.eql([8, [29]]);
  });

  it("resets to the key's own type, though the list no longer has it", async () => {
    const picker = await mountPicker({ options: statuses }, 'bound-key="8"');
    await picker.pick('Pending');
    picker.element.options = [];
    picker.element.form.reset();
    expect(picker.element.boundKey).to.equal(8);
  });

  it('submits nothing when untouched, never the first option', async () => {
    expect((await mountPicker({ options: statuses })).submitted).to.eql([]);
  });

  it('takes a label or a key from autofill, with events', async () => {
    const picker = await mountPicker({ options: statuses });
    for (const text of ['on leave', '8', 'nothing']) picker.element.formStateRestoreCallback(text, 'autocomplete');
    expect(picker.changes).to.eql([23, 8]);
  });

  it('is submitted but fixed when readonly', async () => {
    const picker = await mountPicker({ options: statuses, boundKey: 8, readonly: true, clearable: true });
    await picker.open();
    await press('ArrowDown', 'Delete');
    expect([picker.isOpen, picker.submitted]).to.eql([false, ['8']]);
  });

  it('is marked as required at once, and as invalid only after a try', async () => {
    const picker = await mountPicker({ options: statuses, required: true });
    picker.element.style.setProperty('--enum-picker-required-background', 'rgb(1, 2, 3)');
    picker.element.checkValidity();
    expect([getComputedStyle(picker.part('control')).backgroundColor, picker.is('user-invalid')]).to.eql([
      'rgb(1, 2, 3)',
      false,
    ]);
    picker.element.form.requestSubmit();
    expect(picker.is('user-invalid')).to.equal(true);
    picker.element.form.reset();
    expect(picker.is('user-invalid')).to.equal(false);
  });

  it('opens and picks by mouse inside a wrapping label', async () => {
    const picker = await mountMarkup('<label>Status <enum-picker></enum-picker></label>', { options: statuses });
    await picker.pick('Pending');
    expect([picker.changes, picker.isOpen]).to.eql([[29], false]);
  });

  it("takes its attributes' text as properties", async () => {
    const picker = await mountMarkup('<form id="far"></form><enum-picker></enum-picker>', {
      form: 'far',
      name: 'n',
      multiple: '',
      options: '1=a, 2=b, 3=c',
      keyType: 'number',
      exclude: '3',
      boundKey: '2, 1',
    });
    expect([picker.element.boundKey, picker.submitted, picker.element.converter.keys()]).to.eql([
      [2, 1],
      ['2', '1'],
      [1, 2],
    ]);
  });
});

describe('submit-blank', () => {
  for (const tag of ['enum-picker', 'enum-choices']) {
    for (const attributes of ['', 'multiple', 'flags']) {
      it(`sends one empty value for no key: <${tag} ${attributes}>`, async () => {
        const form = await fixture(
          `<form><${tag} name="it" options="1, 2" submit-blank ${attributes}></${tag}></form>`,
        );
        const sentWith = (properties) => (Object.assign(form.firstChild, properties), new FormData(form).getAll('it'));
        const steps = [
          {},
          { boundKey: '1' },
          { boundKey: null },
          { disabled: true },
          { disabled: false, submitBlank: false },
        ];
        expect(steps.map(sentWith)).to.eql([[''], ['1'], [''], [], []]);
      });
    }
  }

  it('leaves a select to send what it would, and a required picker invalid', async () => {
    const form =
      await fixture(`<form><enum-picker name="own" submit-blank><select name="it" multiple></select></enum-picker>
      <enum-picker submit-blank required></enum-picker></form>`);
    expect([[...new FormData(form)], form.checkValidity()]).to.eql([[], false]);
  });
});
