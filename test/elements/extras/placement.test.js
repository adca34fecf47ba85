import { expect } from '@open-wc/testing';
import '../../../dist/extras.js';
import { logged, mountMarkup, mountPicker, type } from '../../support/harness.js';

/** Which side the list is on, and which of its edges is in line with the control's. */
async function placementOf(attributes, top = 250) {
  const picker = await mountMarkup(
    `<enum-picker options="a, b, c" ${attributes}
      style="position:fixed;top:${top}px;left:250px;--enum-picker-list-width:20em"></enum-picker>`,
  );
  await picker.open();
  const [list, control] = [picker.part('popup'), picker.element].map((element) => element.getBoundingClientRect());
  const edge = ['left', 'right'].find((edge) => Math.abs(list[edge] - control[edge]) < 1);
  picker.root.replaceChildren();
  return `${list.top > control.top ? 'below' : 'above'} ${edge} ${Math.round(list.width)}`;
}

for (const [attributes, expected, top] of [
  ['', 'below left 320'],
  ['list-placement="bottom-end"', 'below right 320'],
  ['list-placement="top-start"', 'above left 320'],
  ['list-placement="top-end"', 'above right 320'],
  ['list-placement="top-end" dir="rtl"', 'above left 320'],
  ['list-placement="top-end"', 'below right 320', 10],
]) {
  it(`the list is ${expected} px wide with ${attributes || 'no placement'}`, async () => {
    expect(await placementOf(attributes, top)).to.equal(expected);
  });
}

it('the list is never wider than the viewport', async () => {
  const picker = await mountPicker({ options: ['a'] }, 'style="--enum-picker-list-width:300em"');
  await picker.open();
  expect(picker.part('popup').offsetWidth).to.be.closeTo(visualViewport.width, 1);
});

describe('a wrong value warns once, and acts as if unset:', () => {
  it('list-placement', async () => {
    const placements = [];
    const warnings = await logged('warn', async () => {
      for (let count = 0; count < 2; count++) placements.push(await placementOf('list-placement="top"'));
    });
    expect([placements, warnings.length]).to.eql([['below left 320', 'below left 320'], 1]);
    expect(warnings[0]).to.match(/ignores list-placement="top".*"top-start"/);
  });

  it('search-position and search-delay', async () => {
    const queries = [];
    const warnings = await logged('warn', async () => {
      const picker = await mountPicker({ options: ['a'] }, 'searchable search-position="top" search-delay="1s"');
      picker.element.addEventListener('query-change', ({ detail }) => queries.push(detail));
      await type('a');
      expect([picker.combobox.value, queries]).to.eql(['a', ['a']]);
    });
    expect(warnings.map((text) => /ignores (\S+?)=/.exec(text)[1])).to.eql(['search-position', 'search-delay']);
  });
});
