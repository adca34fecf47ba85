import { expect } from '@open-wc/testing';
import { mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';
import { numbered, statuses } from '../../support/lists.js';

const mixed = (count) =>
  numbered(count, (key) => ({
    group: `Group ${Math.floor(key / 7)}`,
    description: key % 3 ? undefined : 'More about it',
  }));

/** With a template, even a short list is drawn through the window. */
const WINDOWED = { optionTemplate: () => undefined };

async function scroll(picker, top) {
  picker.list.scrollTop = top;
  await settle();
  await settle();
}

/** The rows wholly in view, after checking that they fill it. */
function inView(picker) {
  const rows = picker.rows.filter((row) => picker.shows(row));
  const box = picker.list.getBoundingClientRect();
  expect(rows[0].getBoundingClientRect().top - box.top).to.be.below(90);
  expect(box.bottom - rows.at(-1).getBoundingClientRect().bottom).to.be.below(90);
  return rows;
}

describe('the list window', () => {
  it('keeps the active row of 100,000 while the list is scrolled away', async () => {
    const picker = await mountPicker({ options: numbered(100_000) });
    await press('End');
    expect([picker.shows(picker.activeRow), picker.activeRow.ariaPosInSet, picker.activeRow.ariaSetSize]).to.eql([
      true,
      '100000',
      '100000',
    ]);
    await scroll(picker, picker.list.scrollHeight / 2);
    expect(Number(inView(picker)[0].ariaPosInSet)).to.be.closeTo(50_000, 20);
    expect([picker.activeText, picker.rows.length < 30]).to.eql(['Item 99999', true]);
    await press('End');
    expect(picker.shows(picker.activeRow)).to.equal(true);
  });

  it('reaches both ends of 250,000 rows with descriptions', async () => {
    const picker = await mountPicker({ options: numbered(250_000, () => ({ description: 'More' })) });
    await picker.open();
    await scroll(picker, 1e9);
    expect(inView(picker).at(-1).ariaPosInSet).to.equal('250000');
    await scroll(picker, 0);
    expect(inView(picker)[0].ariaPosInSet).to.equal('1');
  });

  it('moves rows of mixed heights exactly as far as it is scrolled, down and up', async () => {
    const picker = await mountPicker({ options: mixed(5000), boundKey: 2500 });
    await picker.open();
    expect(picker.shows(picker.activeRow)).to.equal(true);
    for (const distance of [...Array(12).fill(110), ...Array(24).fill(-110)]) {
      const row = inView(picker).at(distance > 0 ? -1 : 0);
      const before = row.getBoundingClientRect().top;
      await scroll(picker, picker.list.scrollTop + distance);
      expect(before - row.getBoundingClientRect().top).to.be.closeTo(distance, 1.5);
    }
  });

  it('scrolls step by step to the first heading and to the last row', async () => {
    const picker = await mountPicker({ options: mixed(70), boundKey: 40, ...WINDOWED });
    await picker.open();
    for (let steps = 0; steps < 40 && picker.list.scrollTop > 0; steps++)
      await scroll(picker, picker.list.scrollTop - 170);
    expect([picker.shows(picker.part('group')), inView(picker)[0].ariaPosInSet]).to.eql([true, '1']);
    for (let steps = 0; steps < 20; steps++) await scroll(picker, picker.list.scrollTop + 170);
    expect(inView(picker).at(-1).ariaPosInSet).to.equal('70');
  });

  it('keeps the active row in view as the keyboard moves it', async () => {
    const picker = await mountPicker({ options: mixed(200), ...WINDOWED });
    for (const stroke of [
      'Home',
      ...Array(4).fill('PageDown'),
      ...Array(10).fill('ArrowDown'),
      'End',
      ...Array(4).fill('PageUp'),
      'Home',
    ]) {
      await press(stroke);
      expect(picker.shows(picker.activeRow), stroke).to.equal(true);
      inView(picker);
    }
  });

  for (const zoom of [0.9, 2]) {
    it(`opens at the bound row, beside the control, under a CSS zoom of ${zoom}`, async () => {
      const picker = await mountMarkup(
        `<div style="zoom:${zoom};--enum-picker-list-height:8em"><enum-picker></enum-picker></div>`,
        { options: numbered(1000), boundKey: 300 },
      );
      picker.element.focus();
      await press('ArrowDown');
      expect(picker.shows(picker.activeRow)).to.equal(true);
      expect(picker.part('popup').getBoundingClientRect().top).to.be.closeTo(
        picker.part('control').getBoundingClientRect().bottom,
        10,
      );
    });
  }

  it('draws no row in vain as it opens at a far key', async () => {
    const drawn = [];
    const optionTemplate = ({ key }) => void drawn.push(key);
    const picker = await mountPicker({ options: numbered(1000), boundKey: 600, optionTemplate });
    await picker.open();
    await settle();
    expect(picker.shows(picker.activeRow)).to.equal(true);
    expect(new Set(drawn).size).to.equal(picker.rows.length);
  });

  it('goes back to the top for a search', async () => {
    const picker = await mountPicker({ options: mixed(5000), boundKey: 4000, searchable: true });
    await picker.open();
    await type('item 1');
    expect([picker.activeText, picker.shows(picker.activeRow)]).to.eql(['Item 1', true]);
  });

  it('fills the view when the list shrinks under it, or is made tall', async () => {
    const picker = await mountPicker({ options: numbered(5000), boundKey: 4000 });
    picker.element.style.cssText = '--enum-picker-list-height: 60em; font-size: 5px';
    await picker.open();
    inView(picker);
    await picker.set({ options: numbered(400) });
    await settle();
    inView(picker);
  });
});

describe('placement', () => {
  const test = (name, markup, check) =>
    it(name, async () => {
      const picker = await mountMarkup(markup, { options: statuses });
      picker.root.querySelector('dialog')?.showModal();
      await picker.open();
      const boxes = () => ['control', 'popup'].map((name) => picker.part(name).getBoundingClientRect());
      await check(boxes, picker);
      await picker.pick('Pending');
      expect(picker.changes).to.eql([29]);
    });

  function below(boxes) {
    const [control, popup] = boxes();
    expect(popup.top - control.bottom).to.be.closeTo(4, 1.5);
    expect(popup.left).to.be.closeTo(control.left, 1);
    expect(popup.width).to.be.closeTo(control.width, 1);
  }

  test(
    'escapes overflow and a transform',
    '<div style="overflow:hidden;height:40px;transform:translate(30px,20px)"><enum-picker></enum-picker></div>',
    below,
  );
  test('works in a modal', '<dialog><enum-picker></enum-picker></dialog>', below);
  // Without `currentCSSZoom` an element's rectangle is not where it is drawn, so the test could not click it.
  if (document.body.currentCSSZoom)
    test('works under a CSS zoom', '<div style="zoom:1.5;margin:30px"><enum-picker></enum-picker></div>', below);
  test('works right to left', '<div dir="rtl"><enum-picker></enum-picker></div>', below);
  test('flips up near the bottom', '<enum-picker style="position:fixed;bottom:10px"></enum-picker>', (boxes) => {
    const [control, popup] = boxes();
    expect(control.top - popup.bottom).to.be.closeTo(4, 1.5);
  });
  test(
    'stays on the screen by a narrow control at its edge',
    '<enum-picker style="position:fixed;right:0;width:4em"></enum-picker>',
    (boxes) => {
      expect(boxes()[1].right).to.be.at.most(innerWidth + 1);
    },
  );
  test(
    'follows scrolling',
    '<div style="overflow:auto;height:200px"><div style="padding:80px 0 400px"><enum-picker></enum-picker></div></div>',
    async (boxes, picker) => {
      picker.root.firstChild.scrollTop = 50;
      await settle();
      below(boxes);
    },
  );
});
