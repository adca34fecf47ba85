import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../support/chrome.js';
import { QUIET_FIREFOX } from '../support/launchers.js';
import { programOf } from './desktop.js';

const pageWith = (title, fields) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
  <script src="${new URL('../../dist/enum-picker.min.js', import.meta.url)}"></script>
  <form onsubmit="event.preventDefault(); sent.value = 'Sent ' + new URLSearchParams(new FormData(this))">
    <p><button type="button" autofocus>Start</button></p>
    ${fields}
    <p><button>Send</button></p>
    <output id="sent"></output>
  </form>`;

export const BROWSERS = {
  Chromium: () => chromeOptions(['--force-renderer-accessibility']),
  Firefox: () => ({ browser: 'firefox', executablePath: programOf('firefox-esr'), extraPrefsFirefox: QUIET_FIREFOX }),
};

/** Someone at a browser, who has only the keyboard and what Orca says. */
export class User {
  #desktop;
  #orca;
  #browser;
  #page;
  #forms = 0;

  constructor(desktop, orca) {
    this.#desktop = desktop;
    this.#orca = orca;
  }

  async openBrowser(name) {
    const { env, home } = this.#desktop;
    const options = { headless: false, defaultViewport: null, env, userDataDir: join(home, name), timeout: 60_000 };
    this.#browser = await puppeteer.launch({ ...(await BROWSERS[name]()), ...options });
    this.#desktop.adopt(this.#browser.process());
    [this.#page] = await this.#browser.pages();
    await this.#orca.hear([new RegExp(name)], 30_000);
    // Firefox starts with focus in its address bar, and gives it to a page only when that is clicked.
    await this.#desktop.xdotool('mousemove', '700', '600', 'click', '1');
  }

  async closeBrowser() {
    await this.#browser?.close();
  }

  /** Shows a form with these fields, and puts focus on a button before them. */
  async visit(fields) {
    const title = `Form ${++this.#forms}`;
    const file = join(this.#desktop.home, `${this.#forms}.html`);
    writeFileSync(file, pageWith(title, fields));
    await this.#page.goto(pathToFileURL(file).href);
    await this.#orca.hear([/Start push button/]);
  }

  /** Presses keys, given by their X names with spaces between, and waits for these words. Returns all that Orca said. */
  async press(keys, ...words) {
    await this.#desktop.xdotool('key', ...keys.split(' '));
    return this.#orca.hear(words);
  }

  /** What the form would send now. */
  values(name) {
    return this.#page.$eval('form', (form, name) => new FormData(form).getAll(name), name);
  }

  /** What the form did send. */
  sent() {
    return this.#page.$eval('output', (output) => output.value);
  }
}
