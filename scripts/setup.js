/** Installs what is missing, in the project and in each folder named, and builds if the source is newer than the build. */
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isInstalled = (folder) =>
  modified(`${folder}/node_modules/.package-lock.json`) >= modified(`${folder}/package-lock.json`);

for (const folder of ['.', ...process.argv.slice(2)]) {
  if (isInstalled(folder)) continue;
  console.log(`Installing the dependencies of ${folder}/package.json`);
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

const inputs = [
  'rollup.config.js',
  'package-lock.json',
  ...readdirSync('src', { recursive: true }).map((file) => `src/${file}`),
];
if (Math.max(...inputs.map(modified)) > modified('dist/custom-elements.json'))
  execSync('npm run build', { stdio: 'inherit' });
