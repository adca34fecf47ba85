/** Builds the site, for `npm start` and for `npm run site`. Run it from the project's folder. */
import { readdirSync, readFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { layout } from './layout.js';
import { addManual } from './manual.js';

const PAGES = { 'index.html': 'A select that never loses its key', 'tickets.html': 'Tickets' };
const COPIED = { dist: /^enum-picker.*\.min\.js$|^fallback\.css$/, 'demo/page': /\.(css|svg)$/ };
const MODULE = /<script type="module" src="(.+?)">/g;

/** A browser loads no module from disk, so each becomes a classic script with all that it imports. */
async function bundle(file) {
  const { output } = await (await rollup({ input: file })).generate({ format: 'iife' });
  return output[0].code;
}

/** The site's files by their paths. Without a server, it leaves out what needs one, and says so. */
export async function buildSite({ hasServer }) {
  const files = new Map();
  for (const [folder, pattern] of Object.entries(COPIED)) {
    for (const name of readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name)))
      files.set(name.replaceAll('\\', '/'), readFileSync(`${folder}/${name}`));
  }
  for (const [path, title] of Object.entries(PAGES)) {
    const html = readFileSync(`demo/page/${path}`, 'utf8');
    for (const [, name] of html.matchAll(MODULE)) files.set(name, await bundle(`demo/page/${name}`));
    const [, head, body] = /<head>([^]*)<\/head>([^]*)/.exec(html.replace(MODULE, '<script defer src="$1">'));
    files.set(path, layout({ path, title, head, body, hasServer }));
  }
  addManual(files, hasServer);
  return files;
}
