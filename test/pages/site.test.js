import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startServer } from '../../demo/server/server.js';
import { axeViolations, pick, shownText, textOf, visit } from '../support/page.js';
import { clickText, LIVE, writeSite } from './playground.js';

const home = writeSite();
const paths = readdirSync(new URL('.', home), { recursive: true }).filter((path) => path.endsWith('.html'));
const { server, url } = await startServer(0);
after(() => server.close().closeAllConnections());

it('works from disk, and says which recipes need a server', async () => {
  const page = await visit(home);
  await page.click('[value=translate]');
  assert.equal(await shownText(page, '#keeper enum-picker'), 'Beurlaubt');
  await clickText(page, '#samples button', 'YAML');
  await pick(page, LIVE, 'Sweden');
  assert.equal(await textOf(page, '#sent'), 'country=SE');

  await page.goto(new URL('docs/recipes/flags.html', home).href);
  await pick(page, '#access', 'Write');
  assert.equal(await textOf(page, '#stored'), '7');
  await page.goto(new URL('docs/recipes/remote-search.html', home).href);
  assert.match(await textOf(page, '.live'), /needs a server/);
  assert.deepEqual(page.problems, []);
});

it('has links that lead to its own files, and no page wider than 360 px', async () => {
  const page = await visit(home, { width: 360, height: 640 });
  const faults = [];
  for (const path of paths) {
    await page.goto(new URL(path, home).href);
    const links = await page.$$eval('a[href]', (all) => all.map(({ href }) => href));
    const broken = links.filter((link) => link.startsWith('file:') && !existsSync(fileURLToPath(link)));
    const isTooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
    if (broken.length || isTooWide) faults.push({ path, broken, isTooWide });
  }
  assert.deepEqual([paths.length > 40, faults, page.problems], [true, [], []]);
});

/** Runs in the page. The least contrast of a field's border with what is inside it and around it. */
function leastBorderContrast() {
  const luminanceOf = (colour) => {
    const [r, g, b] = colour.match(/[\d.]+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const fields = [
    ...document.querySelectorAll('enum-picker:not([hidden]), select, textarea, label > input:not([type])'),
  ];
  const contrasts = fields.flatMap((field) => {
    const box = field.shadowRoot?.querySelector('[part=control]') ?? field;
    if (field.parentElement.localName === 'enum-picker') return [];
    const border = luminanceOf(getComputedStyle(box).borderTopColor);
    const backgrounds = [box, field.closest('.card')].map((element) =>
      luminanceOf(getComputedStyle(element).backgroundColor),
    );
    return backgrounds.map((background) => Math.max(border / background, background / border));
  });
  return Math.min(...contrasts);
}

/** The manual's other pages are drawn by the same code as these. */
const SAMPLES = [
  '',
  'tickets.html',
  'order',
  'README.html',
  'docs/README.html',
  'docs/picker.html',
  'docs/react.html',
  'demo/react/src/App.tsx.html',
  ...paths.filter((path) => path.includes('recipes')),
];

for (const [scheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  it(`passes axe under default-src 'self', with borders of 3:1, in ${scheme} at ${width} px`, async () => {
    assert.equal((await fetch(url)).headers.get('content-security-policy'), "default-src 'self'");
    const page = await visit(url, { width, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    assert.ok((await page.evaluate(leastBorderContrast)) >= 3);
    for (const path of SAMPLES) {
      await page.goto(url + path);
      const isTooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
      assert.deepEqual([await axeViolations(page), isTooWide, page.problems], [[], false, []], path);
    }
  });
}
