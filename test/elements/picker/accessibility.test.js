import 'axe-core/axe.min.js';
import { expect, fixture } from '@open-wc/testing';
import { mountMarkup, press, settle, type } from '../../support/harness.js';
import { manualLoader, numbered, permissions, statuses } from '../../support/lists.js';

const rich = numbered(100, (key) => ({
  group: key < 3 ? 'First' : undefined,
  description: 'About it',
  disabled: key === 1,
  ...(key === 2 && { label: '' }),
}));
const open = () => press('ArrowDown');

const modes = {
  blank: [{ placeholder: 'Choose', required: true }],
  'open with groups': [{ options: rich, boundKey: 0, clearable: true }, open],
  'scrolled from the active row': [{ options: rich }, async (picker) => (await open(), (picker.list.scrollTop = 2000))],
  searching: [{ searchable: true }, () => type('e')],
  'without matches': [{ searchable: true }, () => type('zz')],
  creating: [{ creatable: true }, () => type('zz')],
  multiple: [{ multiple: true, boundKey: [8, 77] }, open],
  'on a tag': [{ multiple: true, searchable: true, boundKey: [8] }, () => press('ArrowLeft')],
  'with more tags, icons and a hint': [
    { options: rich, iconField: () => '★', multiple: true, boundKey: [0, 3, 4], maxTags: 2, hint: 'Hint' },
  ],
  'at its limit': [{ multiple: true, boundKey: [8], maxSelected: 1 }, open],
  flags: [{ options: permissions, flags: true, boundKey: 5 }, open],
  loading: [{ options: null, loader: manualLoader() }, open],
  failed: [{ options: null, loader: { search: () => Promise.reject(new Error('Down')) } }, open],
  'with bad options': [{ options: '[' }],
  invalid: [{ required: true }, (picker) => picker.element.reportValidity()],
  disabled: [{ disabled: true, multiple: true, boundKey: [8] }],
  readonly: [{ readonly: true, boundKey: 8 }],
};

async function violations(root) {
  await settle();
  const result = await window.axe.run(root);
  expect(result.passes).not.to.be.empty;
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`),
  );
}

describe('axe', () => {
  for (const [scheme, background] of [
    ['light', '#fff'],
    ['dark', '#121212'],
  ]) {
    for (const [name, [properties, act]] of Object.entries(modes)) {
      it(`finds nothing ${name}, ${scheme}`, async () => {
        const markup = `<div style="color-scheme:${scheme};background:${background};color:CanvasText"><enum-picker label="Status"></enum-picker></div>`;
        const picker = await mountMarkup(markup, { options: statuses, ...properties });
        picker.element.focus();
        await act?.(picker);
        expect(await violations(picker.root)).to.eql([]);
      });
    }

    it(`finds nothing in choices, ${scheme}`, async () => {
      const all = [
        '',
        'multiple required',
        'appearance="segments" clearable',
        'disabled',
        'readonly aria-invalid="true"',
      ].map(
        (attributes) =>
          `<enum-choices label="Size" hint="Hint" options="S, M" bound-key="M" ${attributes}></enum-choices>`,
      );
      const root = await fixture(
        `<div style="color-scheme:${scheme};background:${background};color:CanvasText">${all.join('')}</div>`,
      );
      expect(await violations(root)).to.eql([]);
    });
  }

  const labelled = {
    "its select's label": '<label for="it">Status</label><enum-picker><select id="it"></select></enum-picker>',
    'label for': '<label for="it">Status</label><enum-picker id="it"></enum-picker>',
    'a wrapping label': '<label>Status <enum-picker></enum-picker></label>',
    'aria-label': '<enum-picker aria-label="Status"></enum-picker>',
    'aria-labelledby': '<b id="name">Status</b><enum-picker aria-labelledby="name"></enum-picker>',
  };
  for (const [name, markup] of Object.entries(labelled)) {
    it(`finds nothing when named by ${name}`, async () => {
      const picker = await mountMarkup(markup, { options: statuses });
      await picker.open();
      expect(await violations(picker.root)).to.eql([]);
    });
  }
});
