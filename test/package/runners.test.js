import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { chromeOptions } from '../support/chrome.js';
import { installProject } from './project.js';
import { run } from './tarball.js';

it('runs in Jest: the elements with the documented settings, and the rest with none', () => {
  const folder = installProject('test/package/projects/jest');
  assert.match(run('npx jest --no-cache picker.test file.test 2>&1', folder), /Tests: +2 passed, 2 total/);
  for (const file of ['jest.config.js', 'babel.config.js']) rmSync(join(folder, file));
  assert.match(run('npx jest --no-cache server.test 2>&1', folder), /Tests: +1 passed, 1 total/);
});

it('is driven by Playwright', async () => {
  const folder = installProject('test/package/projects/playwright');
  const CHROME_OPTIONS = JSON.stringify(await chromeOptions());
  assert.match(run('npx playwright test --reporter=line', folder, { CHROME_OPTIONS }), /3 passed/);
});
