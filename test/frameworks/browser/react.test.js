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

it("keeps the user's pick, and leaves focus alone, when a Suspense fallback shows and goes", async () => {
  const page = await openReact(`
    import { Suspense } from 'react';
    const forever = new Promise(() => {});
    function Sibling({ suspends }) {
      if (suspends) throw forever;
    }
    const App = ({ round }) => (
      <>
        <Suspense fallback={<p>Wait</p>}>
          <EnumPicker options="a, b" defaultBoundKey="a" autoFocus />
          <Sibling suspends={round === 1} />
        </Suspense>
        <input />
      </>
    );`);
  await pick(page, 'enum-picker', 'b');
  await page.focus('input');
  await page.evaluate('rerender()');
  await page.waitForSelector('p');
  await page.evaluate('rerender()');
  await page.waitForSelector('p', { hidden: true });
  assert.deepEqual([await keyOf(page), await page.evaluate('document.activeElement.localName')], ['b', 'input']);
});

it('is styled, and works, in a portal to an iframe', async () => {
  const page = await openReact(`
    import { createPortal } from 'react-dom';
    const frame = document.body.appendChild(document.createElement('iframe'));
    function App() {
      const [key, setKey] = useState('a');
      const picker = <EnumPicker options="a, b" boundKey={key} onChange={setKey} renderOption={({ label }) => <i>{label}</i>} />;
      return <>{createPortal(<>{picker}<EnumLabel options="a=Ash, b=Birch" boundKey={key} /></>, frame.contentDocument.body)}</>;
    }`);
  const frame = await (await page.$('iframe')).contentFrame();
  await frame.click('enum-picker');
  await (await frame.waitForSelector('span:last-of-type > i')).click();
  await settle(page);
  const seen = await frame.evaluate(() => [
    getComputedStyle(document.querySelector('enum-picker')).display,
    document.querySelector('enum-label').shadowRoot.textContent,
  ]);
  assert.deepEqual([seen, page.problems], [['inline-block', 'Birch'], []]);
});

it('passes on aria-invalid and aria-required when they are booleans', async () => {
  const page = await openReact(
    `const App = ({ round }) => <EnumPicker options="a" aria-invalid={round === 0} aria-required={round === 0} />;`,
  );
  const states = () => page.$eval('enum-picker >>> [role=combobox]', (box) => [box.ariaInvalid, box.ariaRequired]);
  assert.deepEqual(await states(), ['true', 'true']);
  await page.evaluate('rerender()');
  await settle(page);
  assert.deepEqual(await states(), [null, null]);
});

it("gives the row's record to renderOption and renderSelected", async () => {
  const page = await openReact(`
    const App = () => <EnumPicker options={[{ id: 1, name: 'Ada', team: 'Core' }]} defaultBoundKey={1}
      renderOption={(_, { record }) => <i>{record.team}</i>} renderSelected={(_, { record }) => <b>{record.team}</b>} />;`);
  await page.click('enum-picker');
  await page.waitForSelector('i');
  assert.deepEqual(await page.$$eval('i, b', (all) => all.map(({ textContent }) => textContent)), ['Core', 'Core']);
});
