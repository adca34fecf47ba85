import { expect, fixture } from '@open-wc/testing';
import { ChoicesModel, click, logged, press, settle } from '../../support/harness.js';
import { numbered, permissions, statuses } from '../../support/lists.js';

async function mountChoices(properties, attributes = '') {
  const form = await fixture(`<form><enum-choices name="field" label="Field" ${attributes}></enum-choices></form>`);
  const choices = new ChoicesModel(form.firstElementChild);
  await choices.set(properties);
  return choices;
}

for (const appearance of ['', 'segments']) {
  it(`picks a typed key by click and by arrow, with one change each ${appearance}`, async () => {
    const choices = await mountChoices({ options: '1=Low, 2=Mid, 3=High', keyType: 'number', appearance });
    const heard = [];
    choices.element.form.addEventListener('input', ({ detail }) => heard.push(detail));
    await click(choices.row('Low'));
    choices.element.focus();
    await press('ArrowRight');
    expect([choices.changes, heard, choices.checked, choices.submitted]).to.eql([[1, 2], [1, 2], ['Mid'], ['2']]);
  });
}

it('has checkboxes for several keys, and for flags', async () => {
  const choices = await mountChoices({ options: 'a, b', multiple: true, boundKey: ['b'] });
  for (const label of ['a', 'b']) await click(choices.row(label));
  await choices.set({ multiple: false, options: permissions, flags: true, boundKey: 1 });
  await click(choices.rows[1]);
  expect([choices.changes, choices.find('input').type]).to.eql([[['b', 'a'], ['a'], 3], 'checkbox']);
});

it('keeps a key that no option has, as one more checked item', async () => {
  const choices = await mountChoices({ options: 'a, b', boundKey: 77, strict: true });
  expect([choices.rowTexts, choices.checked, choices.element.validity.badInput]).to.eql([
    ['a', 'b', '77'],
    ['77'],
    true,
  ]);
  await click(choices.row('a'));
  expect(choices.rowTexts).to.eql(['a', 'b']);
});

it('clears, and is fixed when readonly', async () => {
  const choices = await mountChoices({ options: statuses, boundKey: 8, clearable: true, readonly: true });
  await click(choices.row('Pending'));
  await press('ArrowDown');
  expect([choices.checked, choices.part('action')]).to.eql([['Active'], null]);
  await choices.set({ readonly: false });
  await click(choices.part('action'));
  expect([choices.changes, choices.checked]).to.eql([[null], []]);
});

it('points to <enum-picker> past 200 options, and keeps its key', async () => {
  const choices = await mountChoices({ options: numbered(200), boundKey: 5 });
  expect([choices.rows.length, choices.errors]).to.eql([200, []]);
  await choices.set({ options: numbered(201) });
  expect([choices.rows.length, choices.errors[0].code, choices.submitted]).to.eql([1, 'limit', ['5']]);
  expect(choices.message).to.contain('Use <enum-picker>');
});

it("loads all of a loader's pages, keeps them through a pick and a move, and stops past 200", async () => {
  let asked = 0;
  const loaderOf = (rows) => ({
    search: async ({ offset }) => (asked++, { options: rows.slice(offset, offset + 50) }),
  });
  const choices = await mountChoices({ loader: loaderOf(numbered(70)) });
  await click(choices.rows[1]);
  expect([choices.rows.length, choices.changes, asked]).to.eql([70, [1], 2]);
  choices.element.form.append(choices.element);
  await settle();
  expect(choices.rows).to.have.length(70);
  asked = 0;
  await choices.set({ loader: loaderOf(numbered(5000)) });
  expect([choices.element.error.code, asked]).to.eql(['limit', 5]);
});

it('has groups, descriptions, a hint and an inline error', async () => {
  const options = [{ key: 1, label: 'A', group: 'First', description: 'About A' }];
  const choices = await mountChoices({ options, required: true }, 'hint="Think" inline-error');
  choices.element.reportValidity();
  await settle();
  const texts = ['group', 'description', 'hint', 'message'].map((name) => choices.part(name).textContent);
  expect(texts).to.eql(['First', 'About A', 'Think', choices.element.validationMessage]);
});

it('keeps focus when the item that has it goes, and submits its form at Enter', async () => {
  const choices = await mountChoices({ options: 'a, b', multiple: true, boundKey: ['z'] });
  const { form } = choices.element;
  const submitters = [];
  form.insertAdjacentHTML('beforeend', '<button id="go">Go</button>');
  form.addEventListener('submit', (event) => (event.preventDefault(), submitters.push(event.submitter.id)));
  choices.row('z').control.focus();
  await press(' ', 'Enter');
  expect([choices.changes, document.activeElement === choices.element, submitters]).to.eql([[[]], true, ['go']]);
});

it('says once that it does not wrap a select', async () => {
  const messages = await logged('error', async () => {
    const element = await fixture('<enum-choices><select><option>a</select></enum-choices>');
    await new ChoicesModel(element).set({ label: 'Again' });
  });
  expect(messages).to.have.length(1);
});
