import { expect } from '@open-wc/testing';
import { ChoicesModel, mountMarkup, mountPicker, settle } from '../../support/harness.js';
import { permissions } from '../../support/lists.js';

const Status = { Active: 'ACTIVE', OnLeave: 'ON_LEAVE' };

it('takes an enum, and settings for its members, on each element', async () => {
  const picker = await mountMarkup(`<form>
    <enum-picker name="status" bound-key="ACTIVE"></enum-picker><enum-choices bound-key="ON_LEAVE"></enum-choices>
    <enum-label bound-key="ON_LEAVE"></enum-label>
    <enum-source name="OfEnum"></enum-source><enum-label enum-name="OfEnum" bound-key="ON_LEAVE"></enum-label></form>`);
  const [, choices, label, source, named] = picker.element.form.children;
  for (const element of [picker.element, choices, label, source]) {
    Object.assign(element, { enumType: Status, memberSettings: { OnLeave: 'Away' } });
  }
  await settle();
  await picker.pick('Away');
  expect([picker.changes, picker.submitted]).to.eql([['ON_LEAVE'], ['ON_LEAVE']]);
  expect([...new ChoicesModel(choices).checked, label.shadowRoot.textContent, named.shadowRoot.textContent]).to.eql([
    'Away',
    'Away',
    'Away',
  ]);
});

it('ranks it after options, and before the other sources', async () => {
  const picker = await mountPicker({ options: 'a', enumType: ['b'], enumName: 'Other' });
  expect(picker.element.converter.keys()).to.eql(['a']);
  await picker.set({ options: null });
  expect(picker.element.converter.keys()).to.eql(['b']);
});

it('refuses text, as a property or an attribute, with advice, and keeps the key', async () => {
  for (const picker of [
    await mountPicker({ enumType: 'Status', boundKey: 8 }),
    await mountPicker({ boundKey: 8 }, 'enum-type="Status"'),
  ]) {
    expect([picker.element.error.code, picker.submitted]).to.eql(['bad-source', ['8']]);
    expect(picker.message).to.contain('enum-name');
  }
});

it('takes member-settings as JSON, for any source', async () => {
  const picker = await mountPicker(
    {},
    `options="a, b" bound-key="a" member-settings='{"a":"Ash","b":{"hidden":true}}'`,
  );
  expect([picker.shownText, picker.element.converter.keys()]).to.eql(['Ash', ['a']]);
  const codes = ['a=Ash', '{"a":'].map(
    (memberSettings) => Object.assign(picker.element, { memberSettings }).error.code,
  );
  expect([codes, picker.submitted]).to.eql([['bad-setting', 'bad-json'], ['a']]);
});

it('lists groups under their headings', async () => {
  const picker = await mountPicker({ options: [{ value: 'Fruit', items: ['Fig'] }] }, 'children-field="items"');
  await picker.open();
  expect([picker.part('group').textContent, picker.rowTexts]).to.eql(['Fruit', ['Fig']]);
});

it('takes flags as .NET writes them, also at a reset', async () => {
  const picker = await mountPicker({ enumType: permissions }, 'flags bound-key="Read, Execute"');
  expect([picker.tags, picker.submitted]).to.eql([['Read', 'Execute'], ['5']]);
  await picker.pick('Write');
  expect(picker.changes).to.eql([7]);
  picker.element.form.reset();
  expect(picker.submitted).to.eql(['5']);
});
