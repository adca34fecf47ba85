/** Imported once the DOM's globals are there. Any error or warning fails its test. */
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { cases } from '../../testing/cases.js';
import angular from './angular.js';
import elements from './elements.js';
import react from './react.js';
import vue from './vue.js';

const problems = [];
const note = (...parts) => problems.push(parts.join(' '));
Object.assign(console, { error: note, warn: note });
window.addEventListener('error', (event) => note(event.message));
// One case has a loader that fails, which the element logs.
afterEach(() =>
  assert.deepEqual(
    problems.splice(0).filter((text) => !text.endsWith('Offline.')),
    [],
  ),
);

for (const [title, tests] of Object.entries({ elements, react, vue, angular })) describe(title, tests);

describe('enum-picker/testing', () => {
  for (const [title, run] of Object.entries(cases)) it(title, () => run(assert.deepEqual));
});
