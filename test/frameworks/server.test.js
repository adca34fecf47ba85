import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render as renderLit } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { defineEnum } from 'enum-picker';
import 'enum-picker/choices';
import * as forReact from 'enum-picker/react';
import * as forVue from 'enum-picker/vue';
import { JSDOM } from 'jsdom';
import { html } from 'lit';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { permissions, statuses } from '../support/lists.js';

defineEnum('Status', statuses);

const RENDERERS = {
  React: (name, props) => renderReact(createElement(forReact[name], props)),
  Vue: (name, props) => renderVue(createSSRApp(() => h(forVue[name], props))),
};

const { window } = new JSDOM();
const unused = () => assert.fail('A server must load nothing.');
const colours = [{ key: 1, label: { en: 'Red', de: 'Rot' } }];

const FIELDS = [
  ['a key', { options: statuses, boundKey: 23 }, 'On leave', ['23']],
  ['no key', { options: statuses, boundKey: null, placeholder: 'Choose' }, 'Choose', []],
  ['submitBlank', { options: statuses, boundKey: null, submitBlank: true }, '', ['']],
  ['an enum', { enumType: { OnLeave: 'L' }, boundKey: 'L', memberSettings: { OnLeave: 'Away' } }, 'Away', ['L']],
  ['0', { options: permissions, boundKey: 0 }, 'None', ['0']],
  ['"" as a key', { options: [{ key: '', label: 'Any' }], boundKey: '' }, 'Any', ['']],
  ['"" as none', { options: statuses, boundKey: '' }, '', []],
  ['an unknown key', { options: statuses, boundKey: 77 }, '77', ['77']],
  ['a bigint', { options: [{ key: 2n ** 60n, label: 'Big' }], boundKey: 2n ** 60n }, 'Big', ['1152921504606846976']],
  ['many keys', { options: statuses, boundKey: [29, 8], multiple: true }, 'Pending, Active', ['29', '8']],
  ['flags', { options: permissions, boundKey: 5, flags: true }, 'Read, Execute', ['5']],
  ['shorthand', { options: '1=Early, 2=Late', boundKey: '2' }, 'Late', ['2']],
  ['settings', { options: statuses, boundKey: 8, labelField: (row) => `#${row.key}` }, '#8', ['8']],
  ['a name', { enumName: 'Status', boundKey: 8 }, 'Active', ['8']],
  ['a language', { options: colours, boundKey: 1, lang: 'de' }, 'Rot', ['1']],
  ['a file', { src: '/statuses.json', fetch: unused, boundKey: 8 }, '', ['8']],
  ['a loader', { loader: { search: unused, resolve: unused }, boundKey: 8 }, '', ['8']],
  ['bad JSON', { options: '[oops', boundKey: 8 }, '', ['8']],
  ['a bad source', { options: statuses, keyField: 'nothing', boundKey: 8 }, '', ['8']],
  ['markup', { options: [{ key: '"><i>', label: '<b>&' }], boundKey: '"><i>' }, '<b>&', ['"><i>']],
  ['disabled', { options: statuses, boundKey: 8, disabled: true }, 'Active', []],
  ['no name', { options: statuses, boundKey: 8, name: undefined }, 'Active', []],
];

const described = [{ key: 1, value: 'One', label: 'First', shortLabel: '1st', description: 'The first' }];
const LABELS = [
  [{ options: statuses, boundKey: 23 }, 'On leave'],
  [{ options: statuses, boundKey: [23, 77] }, 'On leave, 77'],
  [{ options: statuses, boundKey: '[23, 8]' }, 'On leave, Active'],
  [{ options: permissions, flags: true, boundKey: 3 }, 'Read, Write'],
  [{ options: permissions, flags: true, boundKey: 7 }, 'All'],
  [{ options: described, boundKey: 1, show: 'short-label' }, '1st'],
  [{ options: described, boundKey: [1, 2], show: 'description' }, 'The first'],
  [{ options: described, boundKey: 1, show: 'value' }, 'One'],
  [{ src: '/statuses.json', boundKey: 8, show: 'key' }, '8'],
  [{ src: '/statuses.json', boundKey: 8 }, ''],
];

for (const [framework, render] of Object.entries(RENDERERS)) {
  describe(`The first HTML from ${framework}`, () => {
    async function formWith(name, props) {
      window.document.body.innerHTML = `<form>${await render(name, props)}</form><form id="other"></form>`;
      return window.document.forms[0];
    }
    const entriesOf = (form) => [...new window.FormData(form)];

    for (const [title, props, text, keys] of FIELDS) {
      it(`shows and posts ${title}`, async () => {
        for (const name of props.placeholder ? ['EnumPicker'] : ['EnumPicker', 'EnumChoices']) {
          const form = await formWith(name, { name: 'key', ...props });
          assert.deepEqual([form.textContent, entriesOf(form)], [text, keys.map((key) => ['key', key])]);
        }
      });
    }

    it('posts with the form that it names', async () => {
      const form = await formWith('EnumPicker', { name: 'key', boundKey: 8, form: 'other' });
      assert.deepEqual([form, form.nextSibling].map(entriesOf), [[], [['key', '8']]]);
    });

    it("has a label's text", async () => {
      for (const [props, text] of LABELS) assert.equal((await formWith('EnumLabel', props)).textContent, text);
    });
  });
}

it('renders each element with @lit-labs/ssr', async () => {
  const page = await collectResult(
    renderLit(html`
      <enum-source name="Size" options="S, M"></enum-source>
      <enum-picker label="Status" .options=${statuses} bound-key="8" required></enum-picker>
      <enum-picker src="/statuses.json" .fetch=${unused} searchable multiple></enum-picker>
      <enum-picker><select name="size"><option>S</option></select></enum-picker>
      <enum-choices label="Status" .options=${statuses} bound-key="8" appearance="segments"></enum-choices>
      <enum-choices src="/statuses.json" .fetch=${unused} multiple></enum-choices>
      <enum-label .options=${statuses} .boundKey=${8} badge></enum-label>
      <enum-label .options=${statuses} .boundKey=${23}></enum-label>`),
  );
  assert.equal(page.match(/<enum-(source|picker|choices|label)/g).length, 8);
  assert.equal(page.match(/type="radio"/g).length, statuses.length);
});
