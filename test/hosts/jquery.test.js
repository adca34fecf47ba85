import assert from 'node:assert/strict';
import { it } from 'node:test';
import { until } from '../support/lists.js';
import { pick, shownText } from '../support/page.js';
import { settle } from './app.js';
import { openPage, optionsOf, requests, SCRIPT, scripts } from './site.js';

const JQUERY = scripts('jquery/dist/jquery.js', 'jquery-validation/dist/jquery.validate.js');
const UNOBTRUSIVE = scripts('jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js');
const OPTIONS = `<option value="">Choose…</option>${optionsOf(['One', 'Two'])}`;

it('is serialised, heard and set by jQuery as the select alone is', async () => {
  const page = await openPage(`${JQUERY}${SCRIPT}
    <form><enum-picker><select id="status" name="s">${OPTIONS}</select></enum-picker></form>`);
  await page.evaluate(
    `window.heard = []; $('form').on('change', '#status', function () { heard.push($(this).val()) })`,
  );
  await pick(page, 'enum-picker', 'Two');
  assert.deepEqual(await page.evaluate(`[$('form').serialize(), heard]`), ['s=2', ['2']]);
  await page.evaluate(`
    $('#status').val('1').trigger('change');
  `);
  await settle(page);
  assert.deepEqual([await shownText(page, 'enum-picker'), await page.evaluate('heard')], ['One', ['2', '1']]);
});

const VALIDATORS = {
  plain: `<form method="post" action="/save">
    <enum-picker><select id="status" name="s" required data-msg="Pick one.">${OPTIONS}</select></enum-picker>
    <button>Save</button></form><script>$('form').validate()</script>`,
  unobtrusive: `${UNOBTRUSIVE}<form method="post" action="/save">
    <enum-picker>
      <select id="status" name="s" data-val="true" data-val-required="Pick one.">
        ${OPTIONS}
      </select>
    </enum-picker>
    <span data-valmsg-for="s" data-valmsg-replace="true"></span>
    <button>Save</button></form>`,
};

for (const [name, form] of Object.entries(VALIDATORS)) {
  it(`shows a ${name} validator's message and mark until the user has picked and left`, async () => {
    const page = await openPage(JQUERY + SCRIPT + form);
    const seen = async () => {
      await settle(page);
      return page.evaluate(() => {
        const picker = document.querySelector('enum-picker');
        const message = [...document.querySelectorAll('label, span')].some(
          (element) => element.textContent === 'Pick one.' && element.checkVisibility({ opacityProperty: true }),
        );
        return [message, picker.shadowRoot.querySelector('[role=combobox]').ariaInvalid, picker.matches(':focus')];
      });
    };
    await page.click('form > button');
    assert.deepEqual([await seen(), requests], [[true, 'true', true], []]);
    await page.keyboard.type('Tw');
    await page.keyboard.press('Tab');
    assert.deepEqual(await seen(), [false, null, false]);
    assert.deepEqual(page.problems, []);
    await page.keyboard.press('Enter');
    await until(() => requests.length);
    assert.deepEqual(requests, ['s=2']);
  });
}

it('takes over from Select2 with the same form, validator and page script', async () => {
  const formWith = (wrap) => `<form method="post" action="/save">
    ${wrap(`<select id="status" name="s" required>${OPTIONS}</select>`)}
    ${wrap(`<select id="tags" name="t" multiple>${optionsOf(['Red', 'Blue'])}</select>`)}
    <button>Save</button></form>
    <script>
      $('form').validate();
      $('#status').on('change', () => $('#tags').append(new Option('Green', 3)).val([2, 3]).trigger('change'));
    </script>`;
  const before = `${scripts('select2/dist/js/select2.js')}<link rel="stylesheet" href="/lib/select2/dist/css/select2.css">
    ${formWith(String)}<script>$('select').select2({ width: 200 })</script>`;
  const after = SCRIPT + formWith((select) => `<enum-picker searchable>${select}</enum-picker>`);

  for (const [markup, box, tags] of [
    [before, '.select2-selection', '.select2-selection__choice'],
    [after, 'enum-picker >>> input', '>>> [part=tag]'],
  ]) {
    const page = await openPage(JQUERY + markup);
    await page.click('form > button');
    await page.click(box);
    await page.keyboard.type('tw');
    await settle(page);
    await page.keyboard.press('Enter');
    await until(async () => (await page.$$(tags)).length === 2);
    await page.click('form > button');
    await until(() => requests.length);
    assert.deepEqual(requests, ['s=2&t=2&t=3']);
  }
});

it('follows val() with no trigger, and hide() and show()', async () => {
  const page = await openPage(`${JQUERY}${SCRIPT}<enum-picker><select id="status">${OPTIONS}</select></enum-picker>`);
  const seen = [];
  for (const call of ["val('2')", 'hide()', 'show()']) {
    await page.evaluate(`void $('#status').${call}`);
    await settle(page);
    seen.push([
      await shownText(page, 'enum-picker'),
      await page.$eval('enum-picker', (picker) => picker.checkVisibility()),
    ]);
  }
  assert.deepEqual(seen, [
    ['Two', true],
    ['Two', false],
    ['Two', true],
  ]);
});

it('leaves wrapSelects the selects that Select2, Tom Select and Choices have not taken', async () => {
  const plugins = scripts(
    'select2/dist/js/select2.js',
    'tom-select/dist/js/tom-select.base.js',
    'choices.js/public/assets/scripts/choices.js',
  );
  const page =
    await openPage(`${JQUERY}${plugins}${SCRIPT}${['a', 'b', 'c', 'free'].map((id) => `<select id="${id}">${OPTIONS}</select>`).join('')}
    <script>$('#a').select2(); new TomSelect('#b'); new Choices('#c'); EnumPicker.wrapSelects('select');</script>`);
  assert.deepEqual(
    [await page.$$eval('enum-picker > select', (all) => all.map(({ id }) => id)), page.problems],
    [['free'], []],
  );
});
