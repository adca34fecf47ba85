/** What fills a select in without a user: test tools, and the browser's autofill. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chromium } from 'playwright-core';
import { chromeOptions } from '../support/chrome.js';
import { until } from '../support/lists.js';
import { shownText } from '../support/page.js';
import { openApp } from './app.js';
import { openPage, optionsOf, route, SCRIPT } from './site.js';

const HEAR = `<script>window.changes = []; addEventListener('change', ({ detail }) => detail && changes.push(detail))</script>`;
const FORM = `${HEAR}<label for="city">City</label>
  <enum-picker key-type="number"><select id="city">${optionsOf(['Paris', 'Lyon'])}</select></enum-picker>`;

async function openInPlaywright(context, markup) {
  const { executablePath, args, env } = await chromeOptions();
  const browser = await chromium.launch({ executablePath, args, env });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(route('/playwright', SCRIPT + markup));
  return page;
}

it("follows Playwright's selectOption", async (context) => {
  const page = await openInPlaywright(context, FORM);
  await page.getByLabel('City').and(page.locator('select')).selectOption('Lyon');
  assert.deepEqual(
    [await page.getByRole('combobox', { name: 'City' }).innerText(), await page.evaluate('changes')],
    ['Lyon', [2]],
  );
});

it('has each row once for Playwright, when one list has just closed and another opens', async (context) => {
  const page = await openInPlaywright(
    context,
    ['From', 'To'].map((label) => `<enum-picker label="${label}" options="Paris, Lyon"></enum-picker>`).join(''),
  );
  for (const name of ['From', 'To']) {
    await page.getByRole('combobox', { name }).click();
    assert.equal(await page.getByRole('option', { name: 'Lyon' }).count(), 1);
    await page.getByRole('option', { name: 'Lyon' }).click();
  }
  assert.deepEqual(await page.getByRole('combobox').allInnerTexts(), ['Lyon', 'Lyon']);
});

it("follows Testing Library's selectOptions", async () => {
  const page = await openApp(
    `import 'enum-picker';
    import { screen } from '@testing-library/dom';
    import userEvent from '@testing-library/user-event';
    window.choose = () => userEvent.selectOptions(screen.getByLabelText('City'), 'Lyon');`,
    FORM,
  );
  await page.evaluate('choose()');
  assert.deepEqual([await shownText(page, 'enum-picker'), await page.evaluate('changes')], ['Lyon', [2]]);
});

it("follows Chromium's autofill", async (context) => {
  const months = Array.from({ length: 12 }, (_, index) => String(index + 1).padStart(2, '0'));
  const page = await openPage(`${SCRIPT}${HEAR}<form>
    <input id="number" autocomplete="cc-number"><input autocomplete="cc-name"><input autocomplete="cc-exp-year">
    <enum-picker key-type="number">
      <select autocomplete="cc-exp-month"><option value="">Month</option>${optionsOf(months)}</select>
    </enum-picker></form>`);
  if ((await page.browser().version()).startsWith('HeadlessChrome')) return context.skip('This build has no autofill.');
  const card = { number: '4444444444444444', name: 'Card holder', expiryMonth: '07', expiryYear: '2040', cvc: '123' };
  await (await page.$('#number')).autofill({ creditCard: card });
  await until(async () => (await shownText(page, 'enum-picker')) === '07');
  assert.deepEqual(await page.evaluate('changes'), [7]);
});
