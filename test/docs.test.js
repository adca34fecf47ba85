import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { anchorOf } from '../demo/site/markdown.js';
import { codeBlocks } from './support/readme.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
const anchorsOf = (file) => [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));

/** The first line of an excerpt that the source lacks, or has only before the lines above it. */
function strayLineOf(excerpt, source) {
  const lines = linesOf(source);
  let next = 0;
  return linesOf(excerpt).find((line) => !(next = lines.indexOf(line, next) + 1));
}

it('notices a line of an example that is missing or out of order', () => {
  const strays = ['a\nc', 'c\na', 'a\nx', 'b\nb'].map((excerpt) => strayLineOf(excerpt, 'a\nb\nc'));
  assert.deepEqual(strays, [undefined, 'a', 'x', 'b']);
});

for (const page of pages) {
  for (const [index, { from, language, code }] of codeBlocks(page).entries()) {
    if (from) {
      it(`${page}: example ${index + 1} is from ${from}`, () => {
        assert.equal(strayLineOf(code, readFileSync(from, 'utf8')), undefined);
      });
    } else if (language === 'js') {
      it(`${page}: example ${index + 1} prints what its comments say`, () => {
        const printed = execFileSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
        assert.deepEqual(
          linesOf(printed),
          [...code.matchAll(/\); \/\/ (?!or )(.*)/g)].map(([, comment]) => comment),
        );
      });
    }
  }
}

const links = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    page,
    file: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

it('links only to files that the package has', () => {
  const [{ files }] = Object.values(JSON.parse(execSync('npm pack --dry-run --json --ignore-scripts --silent')));
  const packed = new Set(files.map(({ path }) => join(path)));
  assert.deepEqual(
    links.filter(({ file }) => !packed.has(file)),
    [],
  );
});

it('lists every page in its contents, and every error code under Troubleshooting', () => {
  const listed = links.filter(({ page }) => page === join('docs/README.md')).map(({ file }) => file);
  assert.deepEqual(
    pages.filter((page) => !listed.includes(page)),
    [join('docs/README.md')],
  );
  const codes = [...readFileSync('src/core/error.ts', 'utf8').matchAll(/\| '([\w-]+)'/g)].map(([, code]) => code);
  const text = readFileSync('docs/troubleshooting.md', 'utf8');
  assert.deepEqual([codes.length > 0, codes.filter((code) => !text.includes(`\`${code}\``))], [true, []]);
});

it('has no broken link', () => {
  const broken = links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  assert.deepEqual(broken, []);
});
