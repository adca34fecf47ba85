import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { EnumChoicesElement } from '../../../dist/choices.js';
import { EnumLabelElement, EnumPickerElement, EnumSourceElement } from '../../../dist/index.js';
import { mountPicker, PickerModel, settle } from '../../support/harness.js';

const manifest = await (await fetch(new URL('../../../dist/custom-elements.json', import.meta.url))).json();
const PLATFORM_OR_LIT = /^form\w+Callback$|^_\$/;
const namesOf = (object) => Object.getOwnPropertyNames(object);
const chainOf = (Class) => (Class === LitElement ? [] : [Class, ...chainOf(Object.getPrototypeOf(Class))]);

for (const Class of [EnumPickerElement, EnumChoicesElement, EnumLabelElement, EnumSourceElement]) {
  it(`${Class.name} has no name of its own that is not documented`, async () => {
    const { tagName, members } = manifest.modules
      .flatMap(({ declarations }) => declarations)
      .find(({ name }) => name === Class.name);
    customElements.define(`bare-${tagName}`, class extends LitElement {});
    const { root } = await mountPicker();
    const [element, bare] = [tagName, `bare-${tagName}`].map((tag) => root.appendChild(document.createElement(tag)));
    await settle();
    const undocumented = [...namesOf(element), ...chainOf(Class).flatMap(({ prototype }) => namesOf(prototype))].filter(
      (name) => !(name in bare) && !PLATFORM_OR_LIT.test(name) && !members.some((member) => member.name === name),
    );
    const statics = chainOf(Class)
      .flatMap(namesOf)
      .filter((name) => !(name in bare.constructor));
    expect([undocumented, statics.filter((name) => name !== 'formAssociated' && name !== 'styles')]).to.eql([[], []]);
  });
}

it('works with members called source, input, control and sync, and an updated() that calls nothing', async () => {
  customElements.define(
    'busy-picker',
    class extends EnumPickerElement {
      static properties = { source: {} };
      input = 'mine';
      control = null;
      sync() {
        throw new Error('Not yours to call');
      }
      updated() {}
    },
  );
  const { root } = await mountPicker();
  root.innerHTML = '<form><busy-picker name="n" source="shop" options="a, b"></busy-picker></form>';
  const picker = new PickerModel(root.querySelector('busy-picker'));
  await settle();
  await picker.pick('b');
  expect([picker.changes, picker.submitted, picker.element.source]).to.eql([['b'], ['b'], 'shop']);
});
