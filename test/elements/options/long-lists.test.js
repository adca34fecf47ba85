import { expect, fixture } from '@open-wc/testing';
import { mountMarkup, PickerModel } from '../../support/harness.js';
import { numbered } from '../../support/lists.js';

/** What a picker shows, sends and has fired by the end of its first render. */
async function afterFirstRender(options) {
  const form = await fixture('<form></form>');
  const element = Object.assign(document.createElement('enum-picker'), { name: 'it', options, boundKey: '25' });
  const picker = new PickerModel(form.appendChild(element));
  const events = [];
  for (const type of ['options-load', 'options-error']) element.addEventListener(type, () => events.push(type));
  await element.updateComplete;
  return [picker.shownText, picker.submitted, events];
}

for (const size of [30, 30_000]) {
  describe(`a list of ${size} rows`, () => {
    it('has fired options-load by the end of the first render', async () => {
      expect(await afterFirstRender(numbered(size))).to.eql(['Item 25', ['25'], ['options-load']]);
    });

    it('has reported a bad last row by then', async () => {
      const options = [...numbered(size), { key: {}, label: 'Bad' }];
      expect(await afterFirstRender(options)).to.eql(['', ['25'], ['options-error']]);
    });
  });
}

describe('options that are appended one by one', () => {
  it('are read at once for the key', async () => {
    const { element } = await mountMarkup('<enum-picker></enum-picker>');
    const keyAfter = (option) => (element.append(option), element.value);
    expect([keyAfter(new Option('a')), keyAfter(new Option('b', 'b', true, true))]).to.eql([null, 'b']);
    element.value = 8;
    expect([keyAfter(new Option('c')), keyAfter(new Option('8'))]).to.eql([8, '8']);
  });

  it('are drawn by the next render', async () => {
    const picker = await mountMarkup('<enum-picker bound-key="x"></enum-picker>');
    picker.element.append(new Option('a'));
    expect(picker.element.value).to.equal('x');
    await picker.element.updateComplete;
    expect(picker.is('unknown-key')).to.equal(true);
  });
});
