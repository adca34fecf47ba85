import { expect } from '@open-wc/testing';
import '../../../dist/extras.js';
import { click, mountPicker, press, settle, type } from '../../support/harness.js';
import { layoutFaults } from '../../support/layout-oracle.js';
import { manualLoader, numbered, sleep, until } from '../../support/lists.js';

const FRUIT = ['Apple', 'Mango', 'Melon'];

describe('single-line', () => {
  const shownCount = (picker) => picker.tags.length + Number(/\d+/.exec(picker.part('more')?.textContent ?? 0));

  for (const attributes of ['', 'searchable clearable', 'dir="rtl"']) {
    it(`never grows, and counts the tags that do not fit ${attributes}`, async () => {
      const picker = await mountPicker({ options: numbered(40) }, `multiple single-line ${attributes}`);
      const height = picker.element.offsetHeight;
      const counts = [];
      await picker.set({ boundKey: [...Array(12).keys()] });
      for (const width of [200, 420, 700, 300]) {
        picker.element.style.width = `${width}px`;
        await settle();
        await settle();
        expect([picker.element.offsetHeight, shownCount(picker), layoutFaults(picker.element)]).to.eql([
          height,
          12,
          [],
        ]);
        counts.push(picker.tags.length);
      }
      expect([counts[0], counts[1] > counts[3], counts[2] > counts[1]]).to.eql([1, true, true]);
    });
  }

  it('leaves room to type, and "+N more" opens the list', async () => {
    const picker = await mountPicker(
      { options: numbered(40), boundKey: [1, 2, 3, 4, 5] },
      'multiple searchable single-line style="width:24em"',
    );
    const height = picker.element.offsetHeight;
    await click(picker.part('more'));
    expect([picker.isOpen, picker.element.offsetHeight]).to.eql([true, height]);
    await type('item');
    for (const width of ['24em', '14em', '150px']) {
      picker.element.style.width = width;
      await settle();
      await settle();
      expect([picker.combobox.offsetWidth > 50, picker.element.offsetHeight]).to.eql([true, height]);
      expect(layoutFaults(picker.element)).to.eql([]);
    }
  });

  it('shows all its tags on request when it is read-only', async () => {
    const picker = await mountPicker({ options: numbered(9), boundKey: [1, 2, 3, 4] }, 'multiple single-line readonly');
    const atFirst = picker.tags.length;
    expect(atFirst).to.be.below(4);
    const counts = [];
    for (let clicks = 0; clicks < 2; clicks++) {
      await click(picker.part('more'));
      counts.push(picker.tags.length);
    }
    expect([counts, layoutFaults(picker.element)]).to.eql([[4, atFirst], []]);
  });
});

describe('hide-selected', () => {
  it('leaves picked rows out, and the keyboard stays where it was', async () => {
    const picker = await mountPicker({ options: FRUIT }, 'multiple hide-selected');
    await press('Home', 'ArrowDown', 'Enter');
    expect([picker.rowTexts, picker.activeText]).to.eql([['Apple', 'Melon'], 'Melon']);
    await press('Enter', 'Enter');
    expect([picker.tags, picker.message]).to.eql([['Mango', 'Melon', 'Apple'], 'No options']);
    await click(picker.find('[part~=tag] button'));
    expect(picker.rowTexts).to.eql(['Mango']);
  });

  it('lets "Select none" unpick the rows that it hides', async () => {
    const picker = await mountPicker({ options: FRUIT, boundKey: ['Apple'] }, 'multiple hide-selected');
    await picker.open();
    await click(picker.findAll('[part=action]').at(-1));
    expect([picker.changes, picker.rowTexts]).to.eql([[[]], FRUIT]);
  });

  it('neither adds a picked entry again, nor takes another for it', async () => {
    const picker = await mountPicker(
      { options: ['Go', 'Google'], boundKey: ['Go'] },
      'multiple hide-selected creatable',
    );
    await type('go');
    expect(picker.rowTexts).to.eql(['Google']);
    await press('Enter');
    expect(picker.changes).to.eql([]);
  });

  it('goes on to the next page when all of the first is picked', async () => {
    const loader = manualLoader({ resolve: false });
    const picker = await mountPicker({ loader, boundKey: FRUIT }, 'multiple hide-selected');
    await press('ArrowDown');
    loader.searches[0].answer({ options: FRUIT, total: 4 });
    (await until(() => loader.searches[1])).answer({ options: ['Plum'] });
    await settle();
    expect(picker.rowTexts).to.eql(['Plum']);
  });

  it('does nothing with one key', async () => {
    const picker = await mountPicker({ options: FRUIT, boundKey: 'Mango' }, 'hide-selected');
    await picker.open();
    expect(picker.rowTexts).to.eql(FRUIT);
  });
});

describe('entry-separators', () => {
  const mountEntries = (attributes, properties) =>
    mountPicker({ options: FRUIT, ...properties }, `multiple entry-separators=",;" ${attributes}`);

  for (const attributes of ['creatable', 'creatable search-position="popup"']) {
    it(`ends an entry at each of its characters ${attributes}`, async () => {
      const picker = await mountEntries(attributes);
      await type('mango,kiwi; ,mango,pl');
      expect([picker.tags, picker.element.searchQuery, picker.changes.length]).to.eql([['Mango', 'kiwi'], 'pl', 2]);
    });
  }

  it('keeps text that matches nothing, where nothing can be added', async () => {
    const picker = await mountEntries('searchable');
    await type('app,kiwi,mango,');
    expect([picker.combobox.value, picker.tags]).to.eql(['kiwi,mango,', ['Apple']]);
  });

  it('takes no partial match for text that can be added, nor one of several on leaving', async () => {
    const tags = [];
    for (const attributes of ['creatable', 'searchable']) {
      const picker = await mountEntries(attributes);
      await type('App,m');
      await click(document.getElementById('next'));
      tags.push(picker.tags);
      picker.root.replaceChildren();
    }
    expect(tags).to.eql([['App', 'm'], ['Apple']]);
  });

  for (const leaves of [false, true]) {
    it(`enters what is typed ahead of a slow server${leaves ? ', also after the user has left' : ''}`, async () => {
      const search = async ({ query }) => (await sleep(250), { options: FRUIT.filter((name) => name === query) });
      const picker = await mountEntries('creatable search-delay="0"', { options: null, loader: { search } });
      await type('Mango,kiwi,Melon');
      if (leaves) await press('Tab');
      else await type(',fi');
      await until(() => picker.tags.length === 3);
      await settle();
      expect([picker.tags, picker.combobox.value, picker.isOpen]).to.eql([
        ['Mango', 'kiwi', 'Melon'],
        leaves ? '' : 'fi',
        !leaves,
      ]);
    });
  }

  it('ends an entry before a click on Save submits', async () => {
    const picker = await mountEntries('creatable');
    const { form } = picker.element;
    form.insertAdjacentHTML('afterbegin', '<p><button>Save</button></p>');
    let sent;
    form.addEventListener('submit', () => (sent = picker.submitted));
    await type('kiwi');
    await click(form.querySelector('button'));
    expect(sent).to.eql(['kiwi']);
  });

  it('keeps what is typed while an entry is being created', async () => {
    const createOption = async (label) => (await sleep(150), { key: label.length, label });
    const picker = await mountEntries('creatable', { createOption });
    await type('fig,kiwi,lemon');
    await until(() => picker.tags.length === 2);
    expect([picker.tags, picker.combobox.value]).to.eql([['fig', 'kiwi'], 'lemon']);
  });

  it('puts an entry that could not be created back before what has been typed since', async () => {
    const createOption = () => sleep(300).then(() => Promise.reject(new Error('Not allowed')));
    const picker = await mountEntries('creatable', { createOption });
    await type('fig,le');
    await until(() => picker.element.error);
    await settle();
    await type('mon');
    expect([picker.tags, picker.combobox.value, picker.message]).to.eql([[], 'fig,lemon', 'Not allowed']);
  });

  it('is the only way in which leaving adds an entry', async () => {
    const picker = await mountPicker({ options: FRUIT }, 'multiple creatable');
    await type('kiwi,');
    await click(document.getElementById('next'));
    expect(picker.changes).to.eql([]);
  });
});
