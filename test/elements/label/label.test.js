import { expect, fixture } from '@open-wc/testing';
import { defineEnum } from '../../../dist/index.js';
import { mountPicker } from '../../support/harness.js';
import { permissions, statuses } from '../../support/lists.js';

const textOf = (label) => label.shadowRoot.textContent;

async function labelText(properties) {
  const { root } = await mountPicker();
  const label = root.appendChild(Object.assign(document.createElement('enum-label'), properties));
  await label.updateComplete;
  return textOf(label);
}

describe('<enum-label>', () => {
  const options = [{ key: 23, value: 'OnLeave', label: '<b>On leave', shortLabel: 'Away', description: 'Back soon' }];
  for (const [show, text] of Object.entries({
    label: '<b>On leave',
    'short-label': 'Away',
    description: 'Back soon',
    value: 'OnLeave',
    key: '23',
  })) {
    it(`shows the ${show}`, async () => expect(await labelText({ options, boundKey: 23, show })).to.equal(text));
  }

  it('keeps its keys to itself', () => {
    const label = Object.assign(document.createElement('enum-label'), { boundKey: [1, 2] });
    label.boundKey.pop();
    expect(label.boundKey).to.eql([1, 2]);
  });

  it('shows none, unknown, many and flags', async () => {
    const cases = [
      { boundKey: null },
      { boundKey: 77 },
      { boundKey: [8, 23] },
      { boundKey: '[8]' },
      ...[0, 5, 7].map((boundKey) => ({ options: permissions, flags: true, boundKey })),
    ];
    const texts = [];
    for (const properties of cases) texts.push(await labelText({ options: statuses, ...properties }));
    expect(texts).to.eql(['', '77', 'Active, On leave', 'Active', 'None', 'Read, Execute', 'All']);
  });
});

describe("a server's text, while the list is unknown", () => {
  const markup = (name) => `<enum-label enum-name="${name}" bound-key="8">Active</enum-label>`;

  /** What is drawn, and what a grid's export reads. */
  async function textsAfter(label, properties) {
    await Object.assign(label, properties).updateComplete;
    return [textOf(label), label.textContent];
  }

  for (const boundKey of [23, null]) {
    it(`goes with its key when that becomes ${boundKey}, and comes back with it`, async () => {
      const label = await fixture(markup('Never'));
      expect(await textsAfter(label, { boundKey: 8 })).to.eql(['Active', 'Active']);
      expect(await textsAfter(label, { boundKey })).to.eql(['', '']);
      expect(await textsAfter(label, { boundKey: 8 })).to.eql(['Active', 'Active']);
    });
  }

  it('goes with a key that changes before the first render', async () => {
    const root = await fixture('<div></div>');
    root.innerHTML = markup('Never');
    expect(await textsAfter(root.firstChild, { boundKey: 23 })).to.eql(['', '']);
  });

  it('stands for the first key, if that comes after the first render', async () => {
    const label = await fixture('<enum-label enum-name="Never">Active</enum-label>');
    expect(await textsAfter(label, { boundKey: 8 })).to.eql(['Active', 'Active']);
    expect(await textsAfter(label, { boundKey: 23 })).to.eql(['', '']);
  });

  it('shows when it changes together with the key', async () => {
    const label = await fixture(markup('Never'));
    expect(await textsAfter(label, { textContent: 'Away', boundKey: 23 })).to.eql(['Away', 'Away']);
    expect(await textsAfter(label, { boundKey: 29, textContent: 'Soon' })).to.eql(['Soon', 'Soon']);
  });

  it("gives way to the new key's label, which then goes with its key too", async () => {
    const label = await fixture(markup('Later'));
    await textsAfter(label, { boundKey: 23 });
    defineEnum('Later', statuses);
    expect(await textsAfter(label)).to.eql(['On leave', 'On leave']);
    expect(await textsAfter(label, { enumName: 'Never', boundKey: 8 })).to.eql(['', '']);
  });
});
