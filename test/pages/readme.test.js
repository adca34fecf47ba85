import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openFile, pick, SCRIPT, shownText } from '../support/page.js';
import { readmeExample } from '../support/readme.js';

it("runs the README's page", async () => {
  const page = await openFile(readmeExample('html').replace(/<script src=.*/, SCRIPT));
  const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.args()[0].jsonValue())));
  assert.equal(await shownText(page, '#status'), 'Active');
  await pick(page, '#status', 'On leave');
  assert.equal(await logged, 23);
});
