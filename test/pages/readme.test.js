import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { openFile, pick, scratch, SCRIPT, shownText, textOf, visit } from '../support/page.js';
import { codeBlocks, readmeExample } from '../support/readme.js';

it("runs the README's page", async () => {
  const page = await openFile(readmeExample('html').replace(/<script src=.*/, SCRIPT));
  const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.args()[0].jsonValue())));
  assert.equal(await shownText(page, '#status'), 'Active');
  await pick(page, '#status', 'On leave');
  assert.equal(await logged, 23);
});

it('takes a reader through "Getting started"', async () => {
  const blockIn = (wanted) => codeBlocks('docs/getting-started.md').find(({ language }) => language === wanted).code;
  const first = await openFile(blockIn('html').replace(/<script src=.*/, SCRIPT));
  await pick(first, 'enum-picker', 'On leave');
  assert.equal(await textOf(first, 'output'), 'The number 23');

  mkdirSync(join(scratch, 'node_modules'));
  symlinkSync(process.cwd(), join(scratch, 'node_modules/enum-picker'), 'junction');
  writeFileSync(join(scratch, 'server.mjs'), blockIn('javascript'));
  const server = spawn(process.execPath, ['server.mjs'], { cwd: scratch });
  try {
    const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
    const page = await visit(url);
    await pick(page, 'enum-picker', 'On Leave');
    await Promise.all([page.waitForNavigation(), page.click('button')]);
    assert.equal(await textOf(page, 'p'), 'Saved: 23, which is OnLeave in code, and reads "On Leave".');
    assert.equal((await fetch(url, { method: 'POST', body: 'status=24' })).status, 422);
  } finally {
    server.kill();
  }
});
