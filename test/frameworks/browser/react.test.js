import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openApp, openReact, settle } from '../../hosts/app.js';
import { until } from '../../support/lists.js';
import { pick, shownText } from '../../support/page.js';

const keyOf = (page) => page.$eval('enum-picker', (picker) => picker.boundKey);

it('sends the saved key again, after React has reset the form to the new default', async () => {
  const page = await openReact(`
    import { useActionState } from 'react';
    window.sent = [];
    function App() {
      const [saved, save] = useActionState(async (_, data) => (sent.push(data.get('n')), Number(data.get('n'))), 1);
      return (
        <form action={save}>
          <EnumPicker name="n" options={[1, 2, 3]} defaultBoundKey={saved} />
          <button>Save</button>
          <output>{saved}</output>
        </form>
      );
    }`);
  await pick(page, 'enum-picker', '2');
  for (const count of [1, 2]) {
    await page.click('button');
    await until(() => page.evaluate(`sent.length === ${count} && document.querySelector('output').value === '2'`));
    await settle(page);
  }
  assert.deepEqual([await page.evaluate('sent'), await keyOf(page), page.problems], [['2', '2'], 2, []]);
});

it("leaves the user's pick and its label to a new default, until a reset that is not cancelled", async () => {
  const page = await openReact(`
    const loader = { search: async () => ({ options: [{ key: 1, label: 'One' }, { key: 2, label: 'Two' }] }) };
    const App = ({ round }) => <form><EnumPicker loader={loader} defaultBoundKey={[1, 3, 4, undefined][round]} /></form>;`);
  await pick(page, 'enum-picker', 'Two');
  await page.evaluate('rerender()');
  assert.deepEqual([await keyOf(page), await shownText(page, 'enum-picker')], [2, 'Two']);
  await page.evaluate('document.forms[0].onreset = () => false; document.forms[0].reset()');
  assert.equal(await keyOf(page), 2);
  for (const key of [4, null]) {
    await page.evaluate('document.forms[0].onreset = null; rerender(); document.forms[0].reset()');
    assert.equal(await keyOf(page), key);
  }
});

it('measures drawn rows in a list that opens as it mounts', async () => {
  const page = await openApp(`
    import { createRoot } from 'react-dom/client';
    import { EnumPicker } from 'enum-picker/react';
    const options = Array.from({ length: 500 }, (_, key) => key);
    const renderOption = ({ label }) => <div style={{ height: 70 }}>{label}</div>;
    createRoot(document.querySelector('#root')).render(
      <EnumPicker ref={(picker) => picker?.showPicker()} options={options} renderOption={renderOption} />,
    );`);
  await page.waitForSelector('enum-picker div');
  const rowsLong = (list) => Math.round(list.scrollHeight / list.querySelector('[role=option]').offsetHeight);
  assert.deepEqual([await page.$eval('enum-picker >>> [role=listbox]', rowsLong), page.problems], [500, []]);
});
