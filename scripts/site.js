/** Writes the playground and the ticket page into `site/`, or the folder named, as files that work opened from disk. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';

const PAGES = ['index.html', 'tickets.html'];
const FROM_DIST = /^enum-picker.*\.min\.js$|^fallback\.css$/;
const SERVER_LINK = /^.*<a [^>]*data-needs-server.*\n/gm;
const MODULE = /<script type="module" src="(.+?)">/g;
const ASSET = /<(?:link|img|option|script(?! type="module"))[^>]* (?:href|src|data-logo)="(.+?)"/g;

const [site = 'site'] = process.argv.slice(2);

function placeFor(name) {
  const path = join(site, name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

for (const page of PAGES) {
  const html = readFileSync(`demo/page/${page}`, 'utf8').replace(SERVER_LINK, '');
  for (const [, name] of html.matchAll(ASSET)) {
    copyFileSync(join(FROM_DIST.test(name) ? 'dist' : 'demo/page', name), placeFor(name));
  }
  // A browser loads no module from disk, so each becomes a classic script with all that it imports.
  for (const [, name] of html.matchAll(MODULE)) {
    const bundle = await rollup({ input: `demo/page/${name}` });
    await bundle.write({ file: placeFor(name), format: 'iife' });
  }
  writeFileSync(placeFor(page), html.replace(MODULE, '<script defer src="$1">'));
}

console.log(`The site is at ${join(site, PAGES[0])}`);
