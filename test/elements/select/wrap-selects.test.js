import { expect, fixture } from '@open-wc/testing';
import { wrapSelects } from '../../../dist/index.js';
import { PickerModel, settle } from '../../support/harness.js';

const select = (attributes = '') => `<select ${attributes}><option>Ash<option selected>Birch<option>Cedar</select>`;

let unwrap;
afterEach(() => unwrap?.());

/** Wraps the selects in some markup. `pickers` finds those that are there at the time. */
async function mount(markup, properties, { before, selector = 'select', ...settings } = {}) {
  const root = await fixture(`<form style="width: 400px">${markup}</form>`);
  before?.(root);
  unwrap = wrapSelects(selector, properties, { root, ...settings });
  await settle();
  return { root, pickers: () => [...root.querySelectorAll('enum-picker')].map((element) => new PickerModel(element)) };
}

it('wraps each match with its present value, and the properties given for it', async () => {
  const before = (form) => (form.elements.a.value = 'Cedar');
  const { pickers } = await mount(
    select('name="a"') + select('name="b" multiple'),
    ({ multiple }) => ({ searchable: multiple }),
    { before },
  );
  const [one, several] = pickers();
  expect([one.shownText, one.submitted, one.element.searchable]).to.eql(['Cedar', ['Cedar'], false]);
  expect([several.tags, several.element.searchable]).to.eql([['Birch'], true]);
});

it('keeps focus, there and back, and puts the page back as it was but for the value', async () => {
  let html;
  const before = (form) => ((html = form.innerHTML), form.elements.a.focus());
  const { root, pickers } = await mount(`<label>Tree ${select('name="a" tabindex="2"')}</label>`, {}, { before });
  const [picker] = pickers();
  expect([picker.element.shadowRoot.activeElement, picker.combobox.ariaLabel]).to.eql([picker.combobox, 'Tree']);
  await picker.pick('Ash');
  unwrap();
  await settle();
  expect([root.innerHTML, root.elements.a.value, document.activeElement]).to.eql([html, 'Ash', root.elements.a]);
  root.insertAdjacentHTML('beforeend', select());
  await settle();
  expect(pickers()).to.eql([]);
});

for (const [name, markup] of Object.entries({
  'its own': select(),
  'a fixed one': select('style="width: 300px; margin: 4px 10px"'),
  'all of the line': select('style="display: block; width: 100%"'),
  'the rest of a row': `<div style="display: flex"><b>Tree</b>${select('style="flex: auto; width: 1%"')}</div>`,
  'a cell of a grid': `<div style="display: grid; grid: auto / 90px 200px">${select('style="grid-column: 2"')}</div>`,
  'first in its row': `<div style="display: flex"><b>Tree</b>${select('style="order: -1"')}</div>`,
  afloat: `<div style="width: 300px">${select('style="float: right"')}</div>`,
})) {
  it(`keeps a select's width and place: ${name}`, async () => {
    const sidesOf = (element) => ['left', 'right'].map((side) => element.getBoundingClientRect()[side]);
    let sides;
    const { root, pickers } = await mount(markup, {}, { before: (form) => (sides = sidesOf(form.elements[0])) });
    const { element } = pickers()[0];
    sidesOf(element).forEach((side, index) => expect(side).to.be.closeTo(sides[index], 1));
    root.style.width = '500px';
    expect(sidesOf(element)[1]).to.be.closeTo(sides[1] + (markup.includes('%') ? 100 : 0), 1);
  });
}

it('fits its labels, and speaks a language of its own, when given a style and a lang', async () => {
  const markup = '<select><option value="">None<option selected>Carrots</select>';
  const [picker] = (await mount(markup, { style: 'width: auto', lang: 'de' })).pickers();
  expect([picker.combobox.scrollWidth, picker.element.lang]).to.eql([picker.combobox.clientWidth, 'de']);
});

it('keeps the width of a select in a closed dialog', async () => {
  const { root, pickers } = await mount(`<dialog>${select('style="width: 300px"')}</dialog>`);
  root.firstChild.show();
  expect(pickers()[0].element.offsetWidth).to.equal(300);
});

it("takes the select's slot, and gives it back", async () => {
  const before = (form) => (form.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<slot name="field"></slot>');
  const { root, pickers } = await mount(`<div>${select('slot="field"')}</div>`, {}, { before });
  expect(pickers()[0].element.checkVisibility()).to.equal(true);
  unwrap();
  expect(root.querySelector('select').slot).to.equal('field');
});

it('passes over a wrapped select, a list box and what is no select', async () => {
  const { root, pickers } = await mount(
    `<enum-picker>${select()}</enum-picker>${select('size="3"')}<input>${select('size="3" multiple')}`,
    {},
    { selector: 'select, input' },
  );
  wrapSelects('select', {}, { root })();
  expect(pickers().map(({ select }) => select.multiple)).to.eql([false, true]);
});

for (const observe of [true, false]) {
  it(`${observe ? 'wraps' : 'leaves'} later selects, and lets a picker go with its select`, async () => {
    const { root, pickers } = await mount(select('id="removed"') + select('id="replaced"'), {}, { observe });
    root.querySelector('#removed').remove();
    root.querySelector('#replaced').outerHTML = select('id="new"');
    root.insertAdjacentHTML('beforeend', `<p>${select('id="later"')}</p>`);
    document.dispatchEvent(new Event('DOMContentLoaded'));
    await settle();
    expect(pickers().map(({ select }) => select.id)).to.eql(observe ? ['new', 'later'] : []);
    expect([...root.querySelectorAll('select')].map(({ id, slot }) => [id, !!slot])).to.eql([
      ['new', observe],
      ['later', observe],
    ]);
  });
}

it("takes over a copy of a wrapped row, as a form's Add button makes", async () => {
  const filter = () => true;
  const { root, pickers } = await mount(`<p>${select()}</p>`, { filter });
  root.append(root.firstChild.cloneNode(true));
  await settle();
  expect(pickers().map(({ element }) => element.filter)).to.eql([filter, filter]);
  unwrap();
  expect(pickers()).to.eql([]);
});

it('shows no control for a hidden select, until that is shown', async () => {
  const [{ element, select: hidden }] = (await mount(select('hidden'))).pickers();
  expect(element.checkVisibility()).to.equal(false);
  hidden.hidden = false;
  await settle();
  expect(element.offsetWidth).to.be.above(100);
});

for (const [fault, selector, properties, message] of [
  ['a bad selector', 'select[', {}, /CSS selector.*"select\["/],
  ['no selector', undefined, {}, /CSS selector/],
  ['a misspelt property', 'select', ({ id }) => (id ? { serchable: true } : {}), /"serchable"/],
]) {
  it(`refuses ${fault}, and changes nothing`, async () => {
    const root = await fixture(`<div>${select()}${select('id="second"')}</div>`);
    expect(() => wrapSelects(selector, properties, { root }))
      .to.throw(message)
      .with.property('code', 'bad-setting');
    root.insertAdjacentHTML('beforeend', select());
    await settle();
    expect(root.querySelector('enum-picker')).to.equal(null);
  });
}
