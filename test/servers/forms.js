import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { until } from '../support/lists.js';

/** The picker around the select with this id. */
export const around = (id) => `enum-picker:has(#${id})`;

/** What each picker draws: its tags, or else its text. */
export const drawn = (page) =>
  page.$$eval('enum-picker', (pickers) =>
    pickers
      .filter((picker) => picker.checkVisibility())
      .map(({ shadowRoot }) => {
        const tags = [...shadowRoot.querySelectorAll('[part~=tag]')].map((tag) => tag.textContent);
        const box = shadowRoot.querySelector('[role=combobox]');
        return tags.length ? tags : (box.value ?? box.textContent);
      }),
  );

/** Waits for a value, and shows the difference if it never comes. */
export async function eventually(read, expected) {
  await until(async () => isDeepStrictEqual(await read(), expected)).catch(() => {});
  assert.deepEqual(await read(), expected);
}

export const submit = (page, button) => Promise.all([page.waitForNavigation(), page.click(button)]);

export async function replaceText(page, selector, text) {
  await page.click(selector, { count: 3 });
  await page.keyboard.type(text);
}

/** A page's errors and warnings, but for the missing icon of its tab. */
export const problemsOf = (page) => page.problems.filter((text) => !text.includes('404'));
