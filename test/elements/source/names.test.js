import { expect } from '@open-wc/testing';
import { createConverter, defineEnum, defineMessages } from '../../../dist/index.js';
import { mountMarkup, mountPicker, settle, type } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

const textOf = (label) => label.shadowRoot.textContent;

describe('named enums', () => {
  it('may be defined late, and again', async () => {
    const picker = await mountMarkup(
      '<enum-picker enum-name="Late" bound-key="8"></enum-picker><enum-label enum-name="Late" bound-key="8"></enum-label>',
    );
    for (const [source, shown] of [
      [statuses, 'Active'],
      [{ Working: 8 }, 'Working'],
    ]) {
      const converter = defineEnum('Late', source);
      await settle();
      expect([picker.shownText, textOf(picker.root.lastChild), picker.element.converter === converter]).to.eql([
        shown,
        shown,
        true,
      ]);
    }
    expect(picker.changes).to.eql([]);
  });

  it('may be defined in markup, which draws nothing', async () => {
    const picker = await mountMarkup(
      '<enum-picker enum-name="Size" bound-key="S"></enum-picker><enum-source name="Size"><option value="S">Small</option></enum-source>',
    );
    const source = picker.root.lastChild;
    expect([picker.shownText, source.offsetHeight]).to.eql(['Small', 0]);
    source.options = 'S=Slim';
    source.remove();
    await settle();
    expect(picker.shownText).to.equal('Slim');
  });
});

describe('languages', () => {
  const options = createConverter(
    { Open: 1, Closed: 2 },
    { sort: 'label', translations: { de: { Open: 'Auf', Closed: 'Zu' } } },
  );

  it('follows the nearest lang through a shadow root, and the key stays', async () => {
    const picker = await mountMarkup('<div></div><enum-picker bound-key="1"></enum-picker>', { options });
    const inner = picker.root.firstChild.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
    inner.append(picker.element);
    picker.root.lang = 'de-AT';
    await picker.open();
    expect([picker.shownText, picker.rowTexts]).to.eql(['Auf', ['Auf', 'Zu']]);
    inner.lang = 'en';
    await settle();
    expect([picker.shownText, picker.rowTexts, picker.activeText, picker.changes]).to.eql([
      'Open',
      ['Closed', 'Open'],
      'Open',
      [],
    ]);
  });

  it("words its messages by the element, then the page's locale", async () => {
    const picker = await mountPicker({ options, lang: 'nl-BE', searchable: true });
    await type('$&');
    defineMessages('nl', { noMatches: 'Niets', add: 'Voeg {text} toe' });
    await settle();
    expect(picker.message).to.equal('Niets');
    await picker.set({ messages: { noMatches: () => 'Niks' } });
    expect(picker.message).to.equal('Niks');
    await picker.set({ creatable: true });
    expect(picker.rowTexts).to.eql(['Voeg $& toe']);
  });
});
