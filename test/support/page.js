import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from './chrome.js';
import { sleep, until } from './lists.js';

export const SCRIPT = `<script src="${new URL('../../dist/enum-picker.min.js', import.meta.url)}"></script>`;

export const scratch = mkdtempSync(join(tmpdir(), 'enum-picker-'));
const browser = await puppeteer.launch(await chromeOptions(['--disable-features=BackForwardCache']));
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** A new tab. `page.problems` collects its errors and warnings. */
export async function visit(url, viewport) {
  const page = Object.assign(await browser.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && page.problems.push(message.text()));
  if (viewport) await page.setViewport(viewport);
  await page.goto(url);
  return page;
}

let count = 0;

/** Writes a page to disk, and opens it from there. */
export function openFile(html, viewport) {
  const file = join(scratch, `${++count}.html`);
  writeFileSync(
    file,
    `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">${html}`,
  );
  return visit(pathToFileURL(file).href, viewport);
}

export const shownText = (page, picker) =>
  page.$eval(`${picker} >>> [role=combobox]`, (box) => box.value ?? box.textContent);

/** Opens a picker if need be, and clicks a row. */
export async function pick(page, picker, label) {
  if (!(await page.$eval(picker, (element) => element.open))) await page.click(`${picker} >>> [part=arrow]`);
  const row = await page.waitForFunction(
    (picker, label) =>
      [...document.querySelector(picker).shadowRoot.querySelectorAll('[role=option]')].find((row) =>
        row.textContent.startsWith(label),
      ),
    {},
    picker,
    label,
  );
  await row.click();
}

/** Drags a finger up over an element, and lifts it at rest, so that nothing glides on. */
export async function swipeUp(page, selector) {
  const { x, y, width, height } = await (await page.$(selector)).boundingBox();
  const [left, top] = [x + width / 2, y + height * 0.8];
  await page.touchscreen.touchStart(left, top);
  for (let distance = 20; distance <= 100; distance += 20) await page.touchscreen.touchMove(left, top - distance);
  await sleep(200);
  await page.touchscreen.touchEnd();
  await sleep(200);
}

/** The ids of the axe rules that a part of the page breaks. */
export async function axeViolations(page, selector = 'html') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (selector) => window.axe.run(selector, { preload: false, resultTypes: ['violations'] }),
    selector,
  );
  return violations.map(({ id }) => id);
}

export const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);

/** Waits until a picker shows this text. */
export const shows = (page, picker, text) => until(async () => (await shownText(page, picker)) === text);
