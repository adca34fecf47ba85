import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { chromiumFromDebian, isDebian } from './debian-chromium.js';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
    (name) => `${process.env[name]}\\Google\\Chrome\\Application\\chrome.exe`,
  ),
];

export const findOnPath = (commands) =>
  commands
    .flatMap((command) => process.env.PATH.split(delimiter).map((folder) => join(folder, command)))
    .find(existsSync);

const CHROME_CACHE = fileURLToPath(new URL('../../node_modules/.cache/chrome', import.meta.url));

/** Downloads, once, the build of Chrome for Testing that this Puppeteer is made for. `baseUrl` names a mirror. */
export async function chromeFromItsMakers({ cacheDir = CHROME_CACHE, baseUrl } = {}) {
  try {
    const { executablePath } = await install({
      browser: 'chrome',
      buildId: PUPPETEER_REVISIONS.chrome,
      cacheDir,
      baseUrl,
    });
    return { executablePath };
  } catch (cause) {
    throw new Error('Chrome could not be downloaded. Install Chrome or Chromium, or set CHROME_PATH.', { cause });
  }
}

const fetchChromium = () => (isDebian() ? chromiumFromDebian() : chromeFromItsMakers());

/** Puppeteer's launch options for `CHROME_PATH`, else an installed Chrome or Chromium, else one that is fetched. */
export async function chromeOptions(extraArgs = []) {
  const executablePath = process.env.CHROME_PATH || findOnPath(COMMANDS) || USUAL_PLACES.find(existsSync);
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-component-update',
    '--js-flags=--expose-gc',
    ...extraArgs,
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { args, ...(executablePath ? { executablePath } : await fetchChromium()) };
}
