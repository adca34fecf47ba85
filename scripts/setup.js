/** Installs what is missing, in the project and in each folder named, and builds if the source is newer than the build. */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isInstalled = (folder) =>
  modified(`${folder}/node_modules/.package-lock.json`) >= modified(`${folder}/package-lock.json`);

function install(folder) {
  console.log(`Installing the dependencies of ${folder}/package.json`);
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

/**
 * A git install fetches all of the root's dependencies, so the tools are not among them. Links let any file import a
 * tool, and `npx` run it, as if they were. An `npm install` in the root removes the links, and files behind them.
 */
function setUpTools() {
  const names = Object.keys(JSON.parse(readFileSync('tools/package.json', 'utf8')).dependencies);
  const links = names.map((name) => `node_modules/${name}`);
  if (isInstalled('tools') && links.every(existsSync)) return;
  install('tools');
  for (const link of links) {
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { recursive: true, force: true });
    symlinkSync(resolve('tools', link), link, 'junction');
  }
  execSync(`npm rebuild --ignore-scripts ${names.join(' ')}`);
}

for (const folder of ['.', ...process.argv.slice(2)]) {
  if (folder === 'tools') setUpTools();
  else if (!isInstalled(folder)) install(folder);
}

const inputs = [
  'rollup.config.js',
  'package-lock.json',
  ...readdirSync('src', { recursive: true }).map((file) => `src/${file}`),
];
if (Math.max(...inputs.map(modified)) > modified('dist/custom-elements.json'))
  execSync('npm run build', { stdio: 'inherit' });
