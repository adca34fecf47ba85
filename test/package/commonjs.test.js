import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { it } from 'node:test';
import { installProject } from './project.js';
import { run } from './tarball.js';

const PRINTED = 'Active no-match On Leave true\n';
const folder = installProject('test/package/projects/commonjs');
const compile = (settings) =>
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --target es2022 ${settings}`, folder);

it('has types under node10, and runs where a module cannot be required', () => {
  compile('--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0 --outDir node10 program.ts');
  const flag = process.features.require_module ? '--no-experimental-require-module' : '';
  assert.equal(run(`node ${flag} -p "require('./node10/program.js').describe()"`, folder), 'Active no-match\n');
});

it('has one set of types under node16, for CommonJS and modules together', () => {
  compile('--module node16 --outDir node16 module.mts');
  assert.equal(run('node node16/module.mjs', folder), PRINTED);
});

it('runs that program on Node 20.0, with two copies', { skip: process.platform !== 'linux' }, () => {
  const node = `node-linux-${process.arch}`;
  run(`npm install --no-bin-links --ignore-scripts --no-audit --no-fund ${node}@20.0.0`, folder);
  assert.equal(run(`node_modules/${node}/bin/node node16/module.mjs`, folder), PRINTED);
});
