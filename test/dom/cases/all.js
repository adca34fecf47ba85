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

// Angular is first, since its directive registers <enum-choices> after the element has been created.
for (const [title, tests] of Object.entries({ angular, elements, react, vue })) describe(title, tests);

describe('enum-picker/testing', () => {
  for (const [title, run] of Object.entries(cases)) it(title, () => run(assert.deepEqual));
});
