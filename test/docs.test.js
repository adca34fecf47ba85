import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { codeBlocks } from './support/readme.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

for (const page of pages) {
  for (const [index, { from, language, code }] of codeBlocks(page).entries()) {
    if (from) {
      it(`${page}: example ${index + 1} is from ${from}`, () => {
        const source = linesOf(readFileSync(from, 'utf8'));
        assert.deepEqual(
          linesOf(code).filter((line) => !source.includes(line)),
          [],
        );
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

it('has no broken link', () => {
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)]
      .map(([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor }))
      .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  );
  assert.deepEqual(broken, []);
});
