import assert from 'node:assert/strict';
import { it } from 'node:test';
import 'enum-picker';
import { pickOption, shownLabels } from 'enum-picker/testing';

export default function () {
  it('runs all three from markup', async () => {
    document.body.innerHTML = `
      <enum-source name="Shift" key-type="number" options="1=Early, 2=Late"></enum-source>
      <label for="shift">Shift</label><enum-picker id="shift" enum-name="Shift" bound-key="1"></enum-picker>
      <enum-label enum-name="Shift" bound-key="2"></enum-label>
      <enum-picker id="size"><option>S</option><option selected>M</option></enum-picker>`;
    const [shift, label, size] = document.querySelectorAll('enum-picker, enum-label');
    await Promise.all([shift, label, size].map((element) => element.updateComplete));
    assert.deepEqual([shift, label, size].map(shownLabels), [['Early'], ['Late'], ['M']]);
    await pickOption(shift, 'Late');
    assert.equal(shift.boundKey, 2);
  });

  it('tells of its validity and of its list', async () => {
    document.body.innerHTML = '<form><enum-picker name="size" options="S, M" required></enum-picker></form>';
    const picker = document.querySelector('enum-picker');
    const states = [];
    picker.addEventListener('toggle', (event) => states.push(event.newState));
    assert.deepEqual([picker.checkValidity(), picker.validity.valueMissing], [false, true]);
    await pickOption(picker, 'M');
    assert.deepEqual([picker.checkValidity(), picker.form, states], [true, document.forms[0], ['open', 'closed']]);
    assert.deepEqual([...new FormData(picker.form)], [['size', 'M']]);
    picker.form.reset();
    assert.equal(picker.boundKey, null);
  });

  it('runs choices in a form', async () => {
    await import('enum-picker/choices');
    document.body.innerHTML = '<form><enum-choices name="size" options="S, M" required></enum-choices></form>';
    const choices = document.querySelector('enum-choices');
    assert.equal(choices.checkValidity(), false);
    await pickOption(choices, 'M');
    assert.deepEqual([choices.checkValidity(), [...new FormData(choices.form)]], [true, [['size', 'M']]]);
    choices.form.reset();
    assert.deepEqual([choices.boundKey, shownLabels(choices)], [null, []]);
  });

  it('is driven while no timer fires', async ({ mock }) => {
    document.body.innerHTML = '<enum-picker options="S, M" searchable></enum-picker>';
    for (const timer of ['setTimeout', 'setImmediate', 'requestAnimationFrame'])
      mock.method(globalThis, timer, () => 0);
    await pickOption(document.body.firstChild, 'M');
    assert.equal(document.body.firstChild.boundKey, 'M');
  });
}
