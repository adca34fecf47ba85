import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { pick, scratch, visit } from '../support/page.js';
import { readmeExample } from '../support/readme.js';
import { run, tarball } from './tarball.js';

for (const [how, from] of [
  ['tarball', tarball],
  ['git', `git+${pathToFileURL(process.cwd())}`],
]) {
  it(`runs the README's examples when installed from ${how}, and brings no framework`, async () => {
    const folder = join(scratch, how);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(`npm install --no-audit --no-fund "${from}"`, folder);
    assert.deepEqual(
      ['react', 'vue', '@angular'].filter((name) => existsSync(join(folder, 'node_modules', name))),
      [],
    );
    assert.deepEqual(readdirSync(join(folder, 'node_modules/enum-picker')).sort(), [
      'CONTRIBUTING.md',
      'LICENSE',
      'README.md',
      'demo',
      'dist',
      'docs',
      'package.json',
    ]);

    writeFileSync(join(folder, 'example.js'), readmeExample('js'));
    assert.match(run('node example.js', folder), /^On leave\n/);

    writeFileSync(join(folder, 'index.html'), readmeExample('html'));
    const page = await visit(pathToFileURL(join(folder, 'index.html')).href);
    await pick(page, '#status', 'On leave');
    assert.equal(await page.$eval('#status', (picker) => picker.boundKey), 23);
  });
}

it('passes publint and arethetypeswrong', () => {
  assert.match(run(`npx publint run "${tarball}" --strict`), /All good/);
  const attw = (settings) => run(`npx attw "${tarball}" ${settings}`);
  // A style sheet has no types.
  assert.match(
    attw('--profile esm-only --exclude-entrypoints fallback.css bootstrap.css shadcn.css'),
    /enum-picker\/angular/,
  );
  assert.match(attw('--profile strict --entrypoints core headless sources'), /No problems found/);
});

it('bundles only what each entry needs', async () => {
  async function upFront(entry) {
    const { output } = await (
      await rollup({ input: `dist/${entry}`, plugins: [nodeResolve({ browser: true })] })
    ).generate({});
    return output
      .filter((chunk) => chunk.isEntry || output[0].imports.includes(chunk.fileName))
      .flatMap((chunk) => chunk.moduleIds)
      .join();
  }
  assert.doesNotMatch(await upFront('core/index.js'), /node_modules/);
  assert.doesNotMatch(await upFront('headless/index.js'), /node_modules/);
  assert.doesNotMatch(await upFront('testing/index.js'), /node_modules|dist.elements/);
  assert.doesNotMatch(await upFront('index.js'), /dist.sources/);
  assert.match(await upFront('index.js'), /lit-html/);
});
