/** This file must not import the extras, since it tests how they come. */
import { expect } from '@open-wc/testing';
import { mountMarkup, mountPicker, type } from '../../support/harness.js';
import { until } from '../../support/lists.js';

const requests = () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('picker-extras'));

it('loads the extras once a picker needs them, and keeps its key and focus meanwhile', async () => {
  performance.clearResourceTimings();
  const plain = await mountPicker({ options: ['a'] }, 'manual-search multiple hide-selected');
  await type('a');
  expect(requests()).to.eql([]);
  plain.root.replaceChildren();

  const picker = await mountMarkup(
    `<form><enum-picker name="city" depends-on="country" depends-on-field="in" bound-key="2" search-position="popup"
      options='[{"key":1,"label":"Oslo","in":"NO"},{"key":2,"label":"Turin","in":"IT"}]'></enum-picker>
      <input id="country" value="IT"></form>`,
  );
  picker.element.focus();
  expect(picker.submitted).to.eql(['2']);
  await until(() => picker.shownText === 'Turin');
  await type('i');
  expect([picker.rowTexts, picker.part('search').value, requests().length]).to.eql([['Turin'], 'i', 1]);
});
