import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pick, shownText, visit } from '../support/page.js';
import { clickText, LIVE, textOf, writeSite } from './playground.js';

it('writes pages that work from disk, and link only to each other', async () => {
  const url = writeSite();
  const page = await visit(url);
  const links = () => page.$$eval('a[href]', (all) => all.map((link) => link.getAttribute('href')));
  const follow = (href) => Promise.all([page.waitForNavigation(), page.click(`[href="${href}"]`)]);

  assert.deepEqual([...new Set(await links())], ['#playground', 'tickets.html']);
  await page.click('[value=translate]');
  assert.equal(await shownText(page, '#keeper enum-picker'), 'Beurlaubt');
  await clickText(page, '#samples button', 'YAML');
  await pick(page, LIVE, 'Sweden');
  assert.equal(await textOf(page, '#sent'), 'country=SE');

  await follow('tickets.html');
  await pick(page, '[name=team]', 'Mobile');
  await page.waitForFunction((logo) => logo.naturalWidth > 0, {}, await page.$('[name=team] >>> img'));
  assert.deepEqual(await links(), ['index.html']);
  await follow('index.html');
  assert.deepEqual([page.url(), page.problems], [url, []]);
});
