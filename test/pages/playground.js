/** The playground as its user sees it. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratch, textOf } from '../support/page.js';

export const LIVE = '#stage > *';

/** Text that would do harm, or be changed, if HTML, JavaScript or a template language read it. */
export const AWKWARD = `"'\`\${window.ran = 1}\` </script><script>window.ran = 1</script> <!-- {{ 7 * 7 }} &amp; \\n @if`;

/** Rows with that text, and with keys that a careless reader would change. */
export const AWKWARD_JSON = `[
  { "id": "004", "name": "Padded" },
  { "id": 18446744073709551615, "name": "Wide" },
  { "id": 0, "name": "Zero" },
  { "id": ${JSON.stringify(AWKWARD)}, "name": ${JSON.stringify(`Awkward ${AWKWARD}`)} }
]`;

/** Runs `npm run site`'s script, and returns the URL of the first page on disk. */
export function writeSite() {
  const folder = join(scratch, 'site');
  execFileSync(process.execPath, ['scripts/site.js', folder]);
  return pathToFileURL(join(folder, 'index.html')).href;
}

/** Pastes through the clipboard, over all that the text box holds. */
export async function paste(page, text) {
  await page.bringToFront();
  await page.focus('#text');
  await page.evaluate((text) => {
    const fill = (event) => {
      event.preventDefault();
      event.clipboardData.setData('text/plain', text);
    };
    document.addEventListener('copy', fill, { once: true });
  }, text);
  await page.keyboard.press('a', { commands: ['SelectAll', 'Copy', 'Paste'] });
}

export async function clickText(page, selector, text) {
  await page.bringToFront();
  for (const element of await page.$$(selector)) {
    if ((await element.evaluate(({ textContent }) => textContent.trim())) === text) return element.click();
  }
  throw new Error(`No ${selector} says "${text}".`);
}

export async function setText(page, name, text) {
  await page.click(`#attributes [name=${name}]`, { count: 3 });
  await page.keyboard.sendCharacter(text);
}

export async function codeFor(page, framework) {
  await clickText(page, '#framework >>> label', framework);
  return textOf(page, '#code');
}

/** An element's keys with their types, since a bigint cannot leave the page. */
export const typedKeys = (page, selector) =>
  page.$eval(selector, ({ boundKey }) => [boundKey].flat().map((key) => `${typeof key} ${key}`));

export const optionsOf = (page, selector) =>
  page.$eval(selector, ({ converter }) => converter.options.map(({ key, label }) => [typeof key, String(key), label]));

/** The file that the page offers for `src`. */
export const offeredFile = (page) =>
  page.$eval('#download', async ({ download, href }) => ({ name: download, text: await (await fetch(href)).text() }));
