import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { startDjango } from '../../scripts/server-apps.js';
import { until } from '../support/lists.js';
import { pick, visit } from '../support/page.js';
import { around, drawn, eventually, problemsOf, replaceText, submit } from './forms.js';

const { url, stop, manage } = await startDjango();
after(stop);

const saved = (model) => JSON.parse(manage(['dumpdata', `staff.${model}`])).map(({ fields }) => fields);
const [LISBON, TURIN, TURKU] = [1, 3, 4];

async function search(page, picker, query, label) {
  await replaceText(page, `${picker} >>> input`, query);
  await until(() =>
    page.$eval(
      picker,
      ({ shadowRoot }) => !!shadowRoot.querySelector('[part=match]') && !shadowRoot.querySelector('[aria-busy]'),
    ),
  );
  await pick(page, picker, label);
}

it('keeps a choice and a searched city through a failed post, and then saves them', async () => {
  const page = await visit(url);
  assert.deepEqual([await drawn(page), await page.$eval('#id_city', ({ length }) => length)], [['Active', 'Oslo'], 2]);
  await replaceText(page, '#id_name', 'Second employee');
  await pick(page, around('id_status'), 'On leave');
  await search(page, around('id_city'), 'turk', 'Turku');
  await submit(page, '#save');
  assert.deepEqual([await drawn(page), saved('Employee')[0].status], [['On leave', 'Turku'], 'A']);

  await replaceText(page, '#id_name', 'Renamed');
  await submit(page, '#save');
  assert.deepEqual([saved('Employee')[0], problemsOf(page)], [{ name: 'Renamed', status: 'L', city: TURKU }, []]);
});

it('saves a cleared city, and the rows that are added to a formset on the page', async () => {
  const page = await visit(url, { width: 800, height: 1000 });
  await page.click(`${around('id_city')} >>> [part=clear]`);
  for (const [index, purpose, city] of [
    [0, 'Sales', 'Lisbon'],
    [1, 'Training', 'Turin'],
  ]) {
    await page.click('#add-visit');
    await pick(page, around(`id_visits-${index}-purpose`), purpose);
    await search(page, around(`id_visits-${index}-city`), city, city);
  }
  await submit(page, '#save');
  assert.equal(saved('Employee')[0].city, null);
  assert.deepEqual(
    saved('Visit').map(({ purpose, city }) => [purpose, city]),
    [
      ['sales', LISBON],
      ['training', TURIN],
    ],
  );
  assert.deepEqual(
    [(await drawn(page)).slice(1), problemsOf(page)],
    [['', 'Sales', 'Lisbon', 'Training', 'Turin'], []],
  );
});

describe('the admin', () => {
  async function openEmployee() {
    const page = await visit(`${url}admin/staff/employee/2/change/`, { width: 1200, height: 900 });
    if (await page.$('#login-form')) {
      for (const field of ['#id_username', '#id_password']) await page.type(field, 'admin');
      await submit(page, '[type=submit]');
    }
    return page;
  }

  async function saveInPopup(page, icon, name) {
    const [popup] = await Promise.all([new Promise((opened) => page.once('popup', opened)), page.click(icon)]);
    await popup.waitForSelector('[name=_save]');
    await replaceText(popup, '#id_name', name);
    await Promise.all([new Promise((closed) => popup.once('close', closed)), popup.keyboard.press('Enter')]);
    await page.bringToFront();
  }

  it('has working icons to add, change and view beside a wrapped foreign key', async () => {
    const page = await openEmployee();
    const links = () => page.$$eval('#change_id_city, #view_id_city', (icons) => icons.map(({ pathname }) => pathname));
    assert.deepEqual(await links(), ['', '']);
    await pick(page, around('id_city'), 'Lisbon');
    assert.deepEqual(await links(), Array(2).fill(`/admin/staff/city/${LISBON}/change/`));

    await saveInPopup(page, '#add_id_city', 'Gent');
    await eventually(() => drawn(page), ['Gent']);
    await saveInPopup(page, '#change_id_city', 'Ghent');
    await eventually(() => drawn(page), ['Ghent']);
    await submit(page, '[name=_continue]');
    const cities = JSON.parse(manage(['dumpdata', 'staff.City', '--pks', saved('Employee')[1].city]));
    assert.deepEqual([cities[0].fields.name, problemsOf(page)], ['Ghent', []]);
    assert.deepEqual(await links(), Array(2).fill(`/admin/staff/city/${cities[0].pk}/change/`));
  });

  it('saves an inline row that is added on the page', async () => {
    const page = await openEmployee();
    await page.click('.add-row a');
    await page.select('#id_visit_set-0-purpose', 'sales');
    await replaceText(page, `${around('id_visit_set-0-city')} >>> input`, 'turku');
    await page.keyboard.press('Enter');
    await submit(page, '[name=_continue]');
    assert.deepEqual([saved('Visit').at(-1), problemsOf(page)], [{ employee: 2, purpose: 'sales', city: TURKU }, []]);
  });
});
