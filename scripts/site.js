/** Writes the site into `site/`, or the folder named, as files that work opened from disk. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSite } from '../demo/site/build.js';

const [folder = 'site'] = process.argv.slice(2);

for (const [path, content] of await buildSite({ hasServer: false })) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}
console.log(`The site is at ${join(folder, 'index.html')}`);
