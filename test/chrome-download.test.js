import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { it } from 'node:test';
import { computeExecutablePath } from '@puppeteer/browsers';
import { strToU8, zipSync } from 'fflate';
import { chromeFromItsMakers } from './support/chrome.js';

/** A server on loopback in the place of the makers', which answers every request with `archive`, or else with 404. */
async function startMirror(context, archive) {
  const paths = [];
  const server = createServer(({ url }, response) => {
    paths.push(url);
    response.writeHead(archive ? 200 : 404).end(archive);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cacheDir = mkdtempSync(join(tmpdir(), 'enum-picker-'));
  context.after(() => {
    server.close().closeAllConnections();
    rmSync(cacheDir, { recursive: true });
  });
  return { paths, settings: { cacheDir, baseUrl: `http://127.0.0.1:${server.address().port}` } };
}

it('downloads and unpacks Chrome once', async (context) => {
  const program = computeExecutablePath({ browser: 'chrome', buildId: '1', cacheDir: 'cache' });
  const [, , ...pathInArchive] = relative('cache', program).split(/[\\/]/);
  const { paths, settings } = await startMirror(context, zipSync({ [pathInArchive.join('/')]: strToU8('Chrome') }));
  const { executablePath } = await chromeFromItsMakers(settings);
  assert.equal(readFileSync(executablePath, 'utf8'), 'Chrome');
  assert.deepEqual(await chromeFromItsMakers(settings), { executablePath });
  assert.match(paths.join(), /^\/[\d.]+\/[\w-]+\/chrome-[\w-]+\.zip$/);
});

it('says what to do when Chrome cannot be downloaded', async (context) => {
  const { settings } = await startMirror(context);
  await assert.rejects(chromeFromItsMakers(settings), /set CHROME_PATH/);
});
