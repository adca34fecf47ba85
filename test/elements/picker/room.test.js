/** Samples of the rules of room that the oracle cannot judge from one look. */
import { expect } from '@open-wc/testing';
import { click, mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';
import { layoutFaults } from '../../support/layout-oracle.js';
import { numbered } from '../../support/lists.js';
import { randomFrom } from '../../support/random.js';
import { mountInFrame, resize } from './scenes.js';

const boxOf = (element) => element.getBoundingClientRect();
const isListShown = (picker) => picker.part('popup').checkVisibility({ visibilityProperty: true });

/** Where some letters of an element's text are drawn. */
function boxOfText(element, letters) {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (!walker.nextNode().data.includes(letters));
  const range = new Range();
  const start = walker.currentNode.data.indexOf(letters);
  range.setStart(walker.currentNode, start);
  range.setEnd(walker.currentNode, start + letters.length);
  return boxOf(range);
}

describe('with its width left open, a picker', () => {
  const WORDS = ['ill', 'WOW', 'mammoth', 'little', 'Station', 'of', '1111', 'Zürich', 'MAXIMUM', 'fit'];
  const { one } = randomFrom(4);
  const randomLabels = (count) => numbered(count, () => ({ label: [one(WORDS), one(WORDS), one(WORDS)].join(' ') }));

  for (const [count, attributes, extra] of [
    [3, '', {}],
    [30, 'clearable', {}],
    [30, 'icon-field="icon"', { icon: '★' }],
    [300, '', {}],
  ]) {
    it(`shows each of ${count} labels whole, at one width ${attributes}`, async () => {
      const options = randomLabels(count).map((option) => ({ ...option, ...extra }));
      const picker = await mountMarkup(`<enum-picker style="width:auto" ${attributes}></enum-picker>`, { options });
      const { width } = boxOf(picker.element);
      let leastSpare = Infinity;
      for (const { key, label } of options) {
        picker.element.boundKey = key;
        await picker.element.updateComplete;
        expect(boxOf(picker.element).width).to.be.closeTo(width, 0.5);
        leastSpare = Math.min(leastSpare, boxOf(picker.combobox).width - boxOfText(picker.combobox, label).width);
      }
      expect(leastSpare).to.be.within(0, 16);
    });
  }

  it('is as wide at 100% of a parent that shrinks to fit, as in a col-auto', async () => {
    const options = 'options="Short, A label that is longer than the default width"';
    const { root } = await mountMarkup(
      `<div style="display:flex"><div><enum-picker style="display:block;width:100%" ${options}></enum-picker></div></div>
      <enum-picker style="width:auto" ${options}></enum-picker><enum-picker ${options}></enum-picker>`,
    );
    const [inColumn, auto, byDefault] = [...root.querySelectorAll('enum-picker')].map((picker) => picker.offsetWidth);
    expect([inColumn, auto > 280, byDefault]).to.eql([auto, true, 224]);
  });

  it("has room to search, and keeps it as a loader's rows come", async () => {
    const loader = { search: () => ({ options: ['A label that is much longer than the width of the box'] }) };
    const picker = await mountMarkup('<enum-picker style="width:auto"></enum-picker>', { loader });
    const width = picker.element.offsetWidth;
    await picker.open();
    expect([picker.rows.length, picker.element.offsetWidth, width > 150]).to.eql([1, width, true]);
  });
});

describe('the list', () => {
  const OPTIONS = `options='${JSON.stringify(numbered(20))}'`;
  const visibilities = async (picker, scroller, tops) => {
    const seen = [];
    for (const top of tops) {
      scroller.scrollTop = top;
      await settle();
      await settle();
      seen.push(isListShown(picker));
    }
    return seen;
  };

  it('goes while its control is scrolled out of a pane, and a key brings both back', async () => {
    const picker = await mountMarkup(
      `<div style="height:80px;overflow:auto"><enum-picker ${OPTIONS}></enum-picker><div style="height:500px"></div></div>`,
    );
    await picker.open();
    expect(await visibilities(picker, picker.root.firstChild, [0, 200, 0, 200])).to.eql([true, false, true, false]);
    await press('ArrowDown');
    expect(layoutFaults(picker.element)).to.eql([]);
  });

  it('goes while its control is under a sticky header', async () => {
    const picker = await mountInFrame(
      `<body style="margin:0"><header style="position:sticky;top:0;z-index:1;height:120px;background:gray"></header>
      <enum-picker style="margin:50px 0 900px" ${OPTIONS}></enum-picker>`,
    );
    picker.element.showPicker();
    expect(await visibilities(picker, picker.page.scrollingElement, [0, 40, 110, 0])).to.eql([true, true, false, true]);
    await visibilities(picker, picker.page.scrollingElement, [160]);
    await press('ArrowDown');
    expect([isListShown(picker), boxOf(picker.element).top > 120]).to.eql([true, true]);
  });

  it('shows for a picker that the pointer cannot reach', async () => {
    const picker = await mountMarkup('<enum-picker options="a"></enum-picker>', { open: true });
    picker.element.style.pointerEvents = 'none';
    await settle();
    expect(isListShown(picker)).to.equal(true);
  });

  it('scrolls nothing for a control that is partly in view', async () => {
    const picker = await mountMarkup(
      `<div style="width:300px;height:100px;overflow:auto"><enum-picker style="margin-left:200px" ${OPTIONS}></enum-picker></div>`,
    );
    picker.element.focus({ preventScroll: true });
    await press('ArrowDown');
    expect([isListShown(picker), picker.root.firstChild.scrollLeft]).to.eql([true, 0]);
  });

  it('scrolls nothing when the program opens it without focus', async () => {
    const picker = await mountInFrame(`<enum-picker style="margin-top:900px" ${OPTIONS}></enum-picker>`);
    await picker.set({ open: true });
    await settle();
    expect([picker.page.scrollingElement.scrollTop, isListShown(picker)]).to.eql([0, false]);
  });

  it('stays where the user has scrolled it when the viewport changes', async () => {
    const picker = await mountInFrame(`<enum-picker ${OPTIONS}></enum-picker>`, { viewport: [360, 200] });
    picker.element.showPicker();
    await settle();
    picker.list.scrollTop = 200;
    await resize(picker.frame, [360, 300]);
    expect(picker.list.scrollTop).to.equal(200);
  });

  it('shows the caret and three rows after many tags, in a viewport that a keyboard has shrunk', async () => {
    const picker = await mountInFrame(
      `<enum-picker multiple searchable max-tags="20" bound-key="${[...Array(14).keys()]}" ${OPTIONS}
        style="margin:200px 0 300px;--enum-picker-height:46px"></enum-picker>`,
    );
    picker.element.showPicker();
    await settle();
    await resize(picker.frame, [360, 260]);
    expect(layoutFaults(picker.element, { isTyping: true })).to.eql([]);
    expect(picker.rows.filter((row) => picker.shows(row))).to.have.length.of.at.least(3);
  });
});

describe('tags', () => {
  const mountTags = (attributes) =>
    mountPicker({ options: ['Apple', 'Mango', 'Melon'], boundKey: ['Apple', 'Mango'] }, `multiple ${attributes}`);

  for (const attributes of ['', 'searchable']) {
    it(`that just fit take one line ${attributes}`, async () => {
      const picker = await mountTags(`${attributes} style="width:30em"`);
      const { height } = boxOf(picker.element);
      const spare = boxOf(picker.part('arrow')).left - boxOf(picker.findAll('[part~=tag]')[1]).right;
      picker.element.style.width = `${boxOf(picker.element).width - spare + 1}px`;
      expect(boxOf(picker.element).height).to.equal(height);
      if (!attributes) return;
      await type('mel');
      expect([boxOf(picker.element).height > height, boxOf(picker.combobox).width > 60]).to.eql([true, true]);
    });
  }

  it('lose one to a double click', async () => {
    const picker = await mountTags('');
    for (const detail of [1, 2]) {
      picker.find('[part~=tag] button').dispatchEvent(new MouseEvent('click', { detail, bubbles: true }));
      await settle();
    }
    expect(picker.changes).to.eql([['Mango']]);
  });

  it('are a count with max-tags="0", which opens the list, or shows them when read-only', async () => {
    const picker = await mountTags('max-tags="0"');
    await click(picker.part('more'));
    expect([picker.isOpen, picker.tags]).to.eql([true, []]);
    await picker.set({ readonly: true });
    await click(picker.part('more'));
    expect([picker.isOpen, picker.tags]).to.eql([false, ['Apple', 'Mango']]);
  });

  it('have buttons of 24 px in a 14 px font, in a control as high as an empty one', async () => {
    const picker = await mountTags('clearable style="font-size:14px;width:20em"');
    const { height } = boxOf(picker.element);
    const sizes = picker.findAll('[part=control] button').map((button) => [button.offsetWidth, button.offsetHeight]);
    await picker.set({ boundKey: [] });
    expect([sizes, boxOf(picker.element).height]).to.eql([Array(3).fill([24, 24]), height]);
  });
});

describe('text', () => {
  it("takes the picker's own text style, and not an ancestor's", async () => {
    const { root } = await mountMarkup(
      `<div style="text-transform:uppercase"><enum-picker options="mg, Mg" bound-key="mg"></enum-picker>
      <enum-picker options="mg, Mg" bound-key="mg" style="text-transform:uppercase"></enum-picker></div>`,
    );
    const shown = [...root.querySelectorAll('enum-picker')].map(({ shadowRoot }) =>
      shadowRoot.querySelector('[role=combobox]').innerText.trim(),
    );
    expect(shown).to.eql(['mg', 'MG']);
  });

  it('reads in its own direction on a right-to-left page, and lines up on the right', async () => {
    const options = numbered(12, (key) => ({ label: `${key} days!` }));
    const keys = options.map(({ key }) => key);
    const picker = await mountPicker({ options, boundKey: keys }, 'dir="rtl" multiple max-tags="2"');
    const isLeftToRight = (element, first, second) => boxOfText(element, first).left < boxOfText(element, second).left;
    await press('ArrowDown');
    const [tag, more, row] = [picker.part('tag'), picker.part('more'), picker.rows[0]];
    expect([isLeftToRight(more, '+', 'more'), isLeftToRight(tag, '0', 'days'), isLeftToRight(row, 'days', '!')]).to.eql(
      [true, true, true],
    );
    expect(boxOfText(row, '!').right).to.be.closeTo(boxOf(row).right, 10);
    await picker.set({ multiple: false, boundKey: 3 });
    // An ellipsis goes by `direction`, and would otherwise be at the label's start, or missing.
    expect([tag.querySelector('.text').dir, getComputedStyle(picker.combobox).direction]).to.eql(['auto', 'ltr']);
    expect(isLeftToRight(picker.combobox, '3', 'days')).to.equal(true);
    expect(boxOfText(picker.combobox, '!').right).to.be.closeTo(boxOf(picker.combobox).right, 1);
  });

  /** What a page translator does to each text. */
  function translate(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
    for (const node of nodes) node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'XX' }));
  }

  it('shows anew after a page translator has replaced its nodes', async () => {
    const picker = await mountPicker({ options: ['Apple', 'Mango'], boundKey: 'Apple', hint: 'One' });
    translate(picker.element.shadowRoot);
    await press('End', 'Enter');
    await picker.set({ hint: 'Two' });
    expect([picker.shownText, picker.part('hint').textContent]).to.eql(['Mango', 'Two']);

    await picker.set({ searchable: true });
    await type('m');
    translate(picker.element.shadowRoot);
    await type('an');
    expect(picker.rowTexts).to.eql(['Mango']);
  });

  it('of a label shows anew after a page translator too', async () => {
    const { root } = await mountMarkup('<enum-picker></enum-picker><enum-label options="a, b, c" bound-key="a">');
    for (const key of ['b', 'c']) {
      translate(root.lastChild.shadowRoot);
      root.lastChild.boundKey = key;
      await settle();
      expect(root.lastChild.shadowRoot.textContent).to.equal(key);
    }
  });
});
