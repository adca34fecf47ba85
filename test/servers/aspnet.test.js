import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { startAspNet } from '../../scripts/server-apps.js';
import { pick, visit } from '../support/page.js';
import { around, drawn, eventually, problemsOf, replaceText, submit } from './forms.js';

const { url, stop, log } = await startAspNet();
after(stop);

const saved = async (name) => (await (await fetch(`${url}saved`)).json())[name];
const [STATUS, SHIFT, OFFICE, ACCESS] = ['Status', 'Shift', 'Office', 'Access'].map((name) =>
  around(`Employee_${name}`),
);

it("shows the model by its display names, and the validator's message until an office is picked", async () => {
  const page = await visit(url);
  assert.deepEqual(await drawn(page), ['Active', 'Early', '', ['Read', 'Run scripts']]);
  await page.click('form > button');
  await page.waitForSelector(`${OFFICE}:focus >>> [aria-invalid=true]`);
  assert.equal(await page.$eval('.field-validation-error', (message) => message.textContent), 'Choose an office.');
  await page.keyboard.type('osl');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.field-validation-error', { hidden: true });
  assert.deepEqual([(await saved('employee')).office, problemsOf(page)], [null, []]);
});

it('keeps an enum, a nullable enum and flags through a failed post, and then saves them', async () => {
  const page = await visit(url);
  await replaceText(page, '#Employee_Name', 'admin');
  await pick(page, STATUS, 'On leave');
  await pick(page, SHIFT, 'All night');
  await pick(page, OFFICE, 'Lisbon');
  await pick(page, ACCESS, 'Write');
  await page.keyboard.press('Escape');
  const picked = ['On leave', 'All night', 'Lisbon', ['Read', 'Write', 'Run scripts']];
  await submit(page, 'form > button');
  assert.deepEqual([await drawn(page), (await saved('employee')).status], [picked, 8]);

  await replaceText(page, '#Employee_Name', 'Other');
  await submit(page, 'form > button');
  assert.deepEqual(await saved('employee'), { name: 'Other', status: 23, shift: 2, office: 1, access: 7 });
  assert.deepEqual([await drawn(page), problemsOf(page)], [picked, []]);
});

it('keeps a cleared nullable enum and cleared flags through a failed post, and then saves them', async () => {
  const page = await visit(url);
  await pick(page, OFFICE, 'Oslo');
  for (const picker of [SHIFT, ACCESS]) await page.click(`${picker} >>> [part=clear]`);
  for (const name of ['admin', 'Cleared']) {
    await replaceText(page, '#Employee_Name', name);
    await submit(page, 'form > button');
    assert.deepEqual((await drawn(page)).slice(1), ['Choose…', 'Oslo', '']);
  }
  const { name, shift, access } = await saved('employee');
  assert.deepEqual([name, shift, access], ['Cleared', null, 0]);
});

it('binds both ways in Blazor: around an InputSelect of one and of several, and bare', async () => {
  const page = await visit(`${url}rota`);
  await page.waitForSelector('form > button:enabled');
  await eventually(() => drawn(page), ['On leave', ['Late'], 'Door']);
  await pick(page, '#status', 'Active');
  await pick(page, '#desk', 'Window');
  await pick(page, '#shifts', 'Night');
  await page.keyboard.press('Escape');
  await eventually(() => saved('rota'), { status: 8, shifts: [1, 2], desk: '1' });
  await page.click('#desk >>> [part=clear]');
  await eventually(async () => (await saved('rota')).desk, null);

  await page.click('form > button');
  await eventually(() => drawn(page), ['On leave', ['Early', 'Night'], 'Door']);
  assert.deepEqual(problemsOf(page), []);
  assert.doesNotMatch(log(), /^fail:/m);
});
