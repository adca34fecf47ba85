import { expect, fixture } from '@open-wc/testing';
import { defineEnum } from '../../../dist/index.js';
import { logged, mountMarkup, mountPicker, press, settle, type } from '../../support/harness.js';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const fields = { iconField: 'flag', imageField: 'logo', colorField: 'hue' };
const rows = () => [
  { key: 1, label: 'Japan', flag: '🇯🇵' },
  { key: 2, label: 'Team', logo: PIXEL },
  { key: 3, label: 'Open', hue: 'rgb(1, 2, 3)' },
];

/** What an icon is: its text, its picture or its colour. */
const seenIn = (parent) =>
  [...parent.querySelectorAll('[part=icon]')].map(
    (icon) =>
      icon.textContent || icon.querySelector('img')?.getAttribute('src') || getComputedStyle(icon).backgroundColor,
  );
const ALL = ['🇯🇵', PIXEL, 'rgb(1, 2, 3)'];

async function mountLabel(markup, properties) {
  const label = Object.assign(await fixture(markup), properties);
  await settle();
  return label;
}

describe("an option's icon, picture or colour", () => {
  it('shows in rows and tags, beside the label', async () => {
    const picker = await mountPicker({ options: rows(), ...fields, multiple: true, boundKey: [1, 2, 3] });
    await picker.open();
    expect([seenIn(picker.list), seenIn(picker.part('control')), picker.rowTexts[2]]).to.eql([ALL, ALL, 'Open']);
  });

  for (const searchable of [false, true]) {
    it(`shows in the closed control, searchable ${searchable}`, async () => {
      const picker = await mountPicker({ options: rows(), ...fields, boundKey: 1, searchable });
      expect([seenIn(picker.part('control')), picker.shownText]).to.eql([['🇯🇵'], 'Japan']);
    });
  }

  it('shows in a label and in choices', async () => {
    for (const tag of ['enum-label', 'enum-choices']) {
      const element = await mountLabel(`<${tag}></${tag}>`, { options: rows(), ...fields, boundKey: [1, 2, 3] });
      expect(seenIn(element.shadowRoot)).to.eql(ALL);
    }
  });

  it('is read from no field that has not been named', async () => {
    const picker = await mountPicker({ options: [{ key: 1, label: 'A', icon: 'x', color: 'red' }], boundKey: 1 });
    expect(picker.part('icon')).to.equal(null);
  });

  it("is read from an <option>'s data", async () => {
    const picker = await mountMarkup(
      '<enum-picker icon-field="flag"><select><option data-flag="🇯🇵">Japan</option></select></enum-picker>',
    );
    expect(seenIn(picker.part('control'))).to.eql(['🇯🇵']);
  });

  it('is left out when it is something else, with one warning for the list', async () => {
    const bad = [
      ...['red; background: url(/x)', 'url(/x)', 'var(--a, url(/x))', 'inherit', 'nocolour'].map((hue) => ({ hue })),
      ...['javascript:alert(1)', ' JAVA\nSCRIPT:1', 'data:text/html,x', 'file:///x.png', 'blob:x'].map((logo) => ({
        logo,
      })),
      { flag: 'abc' },
    ];
    const warnings = await logged('warn', async () => {
      const picker = await mountPicker({ options: bad.map((row, key) => ({ key, label: 'L', ...row })), ...fields });
      await picker.open();
      expect([picker.rows.length, seenIn(picker.list)]).to.eql([bad.length, []]);
    });
    expect(warnings).to.have.length(1);
  });

  it('moves nothing when its picture fails', async () => {
    const options = [rows()[1], { key: 9, label: 'Team', logo: 'data:image/png;base64,AAAA' }];
    const picker = await mountPicker({ options, imageField: 'logo' });
    await picker.open();
    while (!picker.find('img[hidden]')) await settle();
    const [good, broken] = picker
      .findAll('[part=icon]')
      .map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]);
    expect([broken, picker.rowTexts]).to.eql([good, ['Team', 'Team']]);
  });

  it('is fetched only for the rows that are drawn', async () => {
    const options = Array.from({ length: 1000 }, (_, key) => ({ key, label: `${key}`, logo: `${PIXEL}#${key}` }));
    const picker = await mountPicker({ options, imageField: 'logo' });
    expect(picker.findAll('img')).to.have.length(0);
    await picker.open();
    expect(picker.findAll('img').length).to.be.within(5, 25);
  });
});

it('marks the letters that the query matched', async () => {
  const picker = await mountPicker({ options: 'São Paulo, Paris', searchable: true });
  await type('pau sao');
  expect([picker.findAll('[part=match]').map(({ textContent }) => textContent), picker.rowTexts]).to.eql([
    ['São', 'Pau'],
    ['São Paulo'],
  ]);
});

describe('templates', () => {
  const selectedTemplate = ({ label }) => `<${label}>`;

  it('draw the picked option, and each tag', async () => {
    const picker = await mountPicker({ options: 'a, b', boundKey: 'a', selectedTemplate });
    expect(picker.shownText).to.equal('<a>');
    await picker.set({ multiple: true, boundKey: ['a', 'b', 'gone'] });
    expect(picker.tags).to.eql(['<a>', '<b>', 'gone']);
  });

  it('cover a closed search box, and give way to typing', async () => {
    const optionTemplate = ({ label }, { query, selected }) => `${label} ${query} ${selected}`;
    const picker = await mountPicker({
      options: 'ab, ac',
      boundKey: 'ab',
      searchable: true,
      selectedTemplate,
      optionTemplate,
    });
    expect([picker.find('.cover').textContent, picker.combobox.value]).to.eql(['<ab>', 'ab']);
    await type('a');
    expect([picker.find('.cover'), picker.rowTexts]).to.eql([null, ['ab a true', 'ac a false']]);
    await press('Escape');
    expect(picker.find('.cover').textContent).to.equal('<ab>');
  });
});

describe('<enum-label>', () => {
  /** WCAG's relative luminance, of a colour as the browser paints it. */
  function luminance(color) {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map((byte) =>
      byte <= 10 ? byte / 3295 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  for (const scheme of ['light', 'dark']) {
    it(`has badges with a contrast of 4.5 or more whatever their colour, ${scheme}`, async () => {
      const levels = [0, 128, 255];
      const colors = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => `rgb(${r} ${g} ${b})`)));
      colors.push('transparent', '#ff02', 'color(srgb 9 9 0)', 'oklch(1 0.4 110)', '');
      const options = colors.map((hue, key) => ({ key, label: 'L', hue }));
      const label = await mountLabel(`<enum-label badge style="color-scheme:${scheme}"></enum-label>`, {
        options,
        colorField: 'hue',
        boundKey: options.map(({ key }) => key),
      });
      const badges = [...label.shadowRoot.querySelectorAll('[part=badge]')].map((badge) => getComputedStyle(badge));
      expect(new Set(badges.map(({ backgroundColor }) => backgroundColor)).size).to.be.above(26);
      badges.forEach(({ color, backgroundColor }, index) => {
        const [dark, light] = [color, backgroundColor].map(luminance).sort();
        expect((light + 0.05) / (dark + 0.05), colors[index]).to.be.at.least(4.5);
      });
    });
  }

  it('shows its text node until the list is known, and then keeps that current', async () => {
    const label = await mountLabel('<enum-label enum-name="Later" bound-key="8">From the server</enum-label>');
    const node = label.firstChild;
    const texts = () => [label.textContent, label.shadowRoot.textContent, ...label.childNodes];
    expect(texts()).to.eql(['From the server', 'From the server', node]);
    defineEnum('Later', { Active: 8, OnLeave: 23 });
    await settle();
    expect(texts()).to.eql(['Active', 'Active', node]);
    label.boundKey = 23;
    await settle();
    expect(texts()).to.eql(['On Leave', 'On Leave', node]);
  });
});
