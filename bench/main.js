/** Prints the benchmark as Markdown. Arguments choose scenarios by title; `SAMPLES` and `ONLY` shorten a run while tuning. */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { gzipped, measureSizes } from '../scripts/size.js';
import { chromeOptions } from '../test/support/chrome.js';
import { scenarios } from './scenarios.js';
import { serve } from './server.js';

const SAMPLES = Number(process.env.SAMPLES ?? 7);
const only = process.env.ONLY?.split(',');
const titles = process.argv.slice(2);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const readPeer = (path) => readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');

const { server, url, files } = await serve();
// Frames are drawn as soon as they are ready, so that times are not rounded up to a display's 16.7 ms.
const browser = await puppeteer.launch(await chromeOptions(['--disable-frame-rate-limit', '--disable-gpu-vsync']));
const peers = ['tom-select', 'choices.js', '@vaadin/combo-box', 'react-select'].map(
  (name) => `${name} ${JSON.parse(readPeer(`${name}/package.json`)).version}`,
);
console.log(
  `${await browser.version()}; ${cpus().length} cores of ${cpus()[0].model}; ${peers.join(', ')}; median of ${SAMPLES}.\n`,
);

for (const { title, names: all, page: pageName, run } of scenarios) {
  if (titles.length && !titles.some((wanted) => title.startsWith(wanted))) continue;
  const names = all.filter((name) => pageName || !only || only.includes(name));
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < SAMPLES; round++) {
    // Each round starts with the next contender, so that none is always first.
    for (const name of names.map((_, index) => names[(index + round) % names.length])) {
      const page = await browser.newPage();
      await page.setCacheEnabled(false);
      page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
      await page.goto(`${url}/${pageName ?? name}`);
      samples[name].push(await run(page, name));
      await page.close();
    }
  }

  console.log(`| ${title} | ${names.join(' | ')} |\n|${'---|'.repeat(names.length + 1)}`);
  for (const figure of Object.keys(samples[names[0]][0])) {
    const [ours, ...others] = names.map((name) => median(samples[name].map((sample) => sample[figure])));
    const cells = others.map((theirs) => (theirs ? `${rounded(theirs)} (${(ours / theirs).toFixed(2)}×)` : ''));
    console.log(`| ${[figure, rounded(ours), ...cells].join(' | ')} |`);
  }
  console.log();
}
await browser.close();
server.close();

if (!titles.length) {
  const peerSize = (name, ...files) => ({ name, bytes: files.reduce((sum, file) => sum + gzipped(readPeer(file)), 0) });
  const sizes = [
    ...(await measureSizes()),
    peerSize(
      'Tom Select (base) with its CSS',
      'tom-select/dist/js/tom-select.base.min.js',
      'tom-select/dist/css/tom-select.min.css',
    ),
    peerSize(
      'Choices with its CSS',
      'choices.js/public/assets/scripts/choices.min.js',
      'choices.js/public/assets/styles/choices.min.css',
    ),
    { name: "Vaadin's combo box", bytes: gzipped(files.get('/vaadin.js')) },
  ];
  console.log(
    `| size, gzip | KB |\n|---|---|\n${sizes.map(({ name, bytes }) => `| ${name} | ${(bytes / 1000).toFixed(1)} |`).join('\n')}`,
  );
}
