import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { findInternalNames } from '../scripts/internal-names.js';
import { shortenIn } from '../scripts/shorten-names.js';

const shorten = (code) => shortenIn(code, new Map([['facts', 'f']]));

it('shortens a property wherever it is written, and no variable', () => {
  const cases = {
    'store.facts; store?.facts; facts.open': 'store.f; store?.f; facts.open',
    'use({ facts }, { facts: facts }, { facts() {} })': 'use({ f: facts }, { f: facts }, { f() {} })',
    'let { facts = 1 } = a, { facts: b } = a': 'let { f: facts = 1 } = a, { f: b } = a',
    'let [facts] = a; ({ ...facts }) => 0': 'let [facts] = a; ({ ...facts }) => 0',
    'class A { facts; get facts() {} }': 'class A { f; get f() {} }',
  };
  for (const [code, expected] of Object.entries(cases)) assert.equal(shorten(code), expected);
});

it('gives each class the same short names for its private members', () => {
  const code = 'class A { #host; #find() { this.#host } } class B { get #parts() {} set #parts(x) {} #host }';
  assert.equal(shorten(code), 'class A { #e; #t() { this.#e } } class B { get #e() {} set #e(x) {} #t }');
});

it('writes each const as let, but not in a text', () => {
  const code = 'const a = () => { const b = "const c"; for (const d of b); };';
  assert.equal(shorten(code), 'let a = () => { let b = "const c"; for (let d of b); };');
});

it('takes no member of the API report, the platform or the registry for internal', () => {
  const { internal } = findInternalNames(['src/script.ts', 'src/frameworks/react.ts', 'src/frameworks/vue.ts']);
  const members = readFileSync('docs/api-report.md', 'utf8').match(/\w+(?=\??[:(<])/g);
  const foreign = new Set([...members, 'setValidity', 'hostUpdated', 'formResetCallback', 'outdated', 'PickerExtras']);
  assert.ok(internal.includes('heldPick'));
  assert.deepEqual(
    internal.filter((name) => foreign.has(name)),
    [],
  );
});
