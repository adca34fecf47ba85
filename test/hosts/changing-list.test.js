import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pick, shownText } from '../support/page.js';
import { openApp, openReact, settle } from './app.js';

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

async function rerender(page) {
  await page.evaluate('rerender()');
  await settle(page);
}

async function assertSettled(page) {
  await settle(page);
  const before = await page.evaluate('renders');
  await settle(page);
  assert.deepEqual([await page.evaluate('renders'), page.problems], [before, []]);
}

describe("React's EnumPicker", () => {
  const changes = {
    'class instances with private fields': `
      class Row { #name; constructor(name) { this.#name = name } get key() { return 1 } get label() { return this.#name } }
      const App = ({ round }) => <EnumPicker options={[new Row(round ? 'New' : 'Old')]} boundKey={1} />;`,
    'a new array with a row renamed in place': `
      const row = { key: 1 };
      const App = ({ round }) => <EnumPicker options={[Object.assign(row, { label: round ? 'New' : 'Old' })]} boundKey={1} />;`,
    'a label six levels deep': `
      const App = ({ round }) => <EnumPicker boundKey={1} labelField="a.b.c.d.e.f"
        options={[{ key: 1, a: { b: { c: { d: { e: { f: round ? 'New' : 'Old' } } } } } }]} />;`,
    'a function with the same text': `
      const rows = [{ key: 1 }];
      const App = ({ round }) => <EnumPicker options={rows} labelField={() => (round ? 'New' : 'Old')} boundKey={1} />;`,
    'a row put into the same array': `
      const rows = [];
      const lists = [{ key: 1, label: 'Old' }, { key: 1, label: 'New' }];
      const App = ({ round }) => <EnumPicker options={Object.assign(rows, [lists[round]])} boundKey={1} />;`,
  };
  for (const [change, code] of Object.entries(changes)) {
    it(`sees ${change}`, async () => {
      const page = await openReact(code);
      assert.equal(await shownText(page, 'enum-picker'), 'Old');
      await rerender(page);
      assert.equal(await shownText(page, 'enum-picker'), 'New');
    });
  }

  it('sees a value that is another function, and tells of no new list', async () => {
    const page = await openReact(`
      window.loads = 0;
      const App = ({ round }) =>
        <EnumPicker options={[{ key: 1, label: 'One', value: () => round }]} boundKey={1} onOptionsLoad={() => loads++} />;`);
    await rerender(page);
    assert.deepEqual(await page.$eval('enum-picker', (it) => [it.selectedOption.value(), window.loads]), [1, 1]);
  });

  for (const [how, options] of [
    ['made anew', 'map.values()'],
    ['kept', 'kept'],
  ]) {
    it(`has the whole of an iterator that is ${how}, at each render`, async () => {
      const page = await openReact(`
        const map = new Map([[1, { key: 1 }], [2, { key: 2 }]]);
        const kept = map.values();
        const App = () => <EnumPicker options={${options}} labelField={(row) => 'No. ' + row.key} />;`);
      const labels = () => page.$eval('enum-picker', (picker) => picker.converter.labels());
      assert.deepEqual(await labels(), ['No. 1', 'No. 2']);
      await rerender(page);
      assert.deepEqual(await labels(), ['No. 1', 'No. 2']);
    });
  }

  it('does not read a list that is only passed again', async () => {
    const page = await openReact(`
      window.reads = 0;
      const rows = [{ key: 1 }];
      const labelField = () => reads++;
      const App = () => <EnumPicker options={rows} labelField={labelField} exclude={[2]} />;`);
    const before = await page.evaluate('reads');
    await rerender(page);
    assert.deepEqual([before > 0, await page.evaluate('reads')], [true, before]);
  });

  const sources = {
    'inline rows': `options={[{ key: 2, name: 'B' }, { key: 1, name: 'A' }]}`,
    'a file': `src="data:,key,name%0A2,B%0A1,A"`,
    'rows that cannot be read': `options={[{ nokey: 1 }]}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`settles with inline functions, ${name}, and a listener that sets state`, async () => {
      const page = await openReact(`
        function App() {
          const [heard, setHeard] = useState([]);
          const hear = (event) => setHeard([...heard, event.type]);
          return <>
            <EnumPicker ${source} sort={(a, b) => a.key - b.key} labelField={(row) => row.name} onOptionsLoad={hear} onOptionsError={hear} />
            <output>{heard.length}</output>
          </>;
        }`);
      await page.waitForFunction('document.querySelector("output").textContent !== "0"');
      await assertSettled(page);
      assert.equal(await textOf(page, 'output'), '1');
    });
  }

  it("keeps a paged list's picked label under an inline labelField, with no further request", async () => {
    const page = await openReact(`
      window.requests = 0;
      const fetch = async () => (requests++, Response.json([{ id: 1, caption: 'A' }, { id: 2, caption: 'B' }]));
      function App({ round }) {
        const [key, setKey] = useState(null);
        return <EnumPicker src="/rows?q={query}" fetch={fetch} labelField={(row) => row.caption + '!'.repeat(round)} boundKey={key} onChange={setKey} />;
      }`);
    await pick(page, 'enum-picker', 'B');
    await settle(page);
    assert.equal(await shownText(page, 'enum-picker'), 'B');
    await rerender(page);
    assert.deepEqual([await shownText(page, 'enum-picker'), await page.evaluate('requests')], ['B!', 1]);
  });
});

describe("React's usePicker", () => {
  it('follows a function in the settings', async () => {
    const page = await openReact(`
      const options = [1, 2, 3];
      function App({ round }) {
        const exclude = useCallback((option) => option.key === round + 1, [round]);
        return <output>{usePicker({ options, settings: { exclude } }).state.visibleOptions.map((option) => option.key)}</output>;
      }`);
    assert.equal(await textOf(page, 'output'), '23');
    await rerender(page);
    assert.equal(await textOf(page, 'output'), '13');
  });

  it('settles with inline rows, and draws their records in the render that made them', async () => {
    const page = await openReact(`
      function App({ round }) {
        const options = [{ key: 1, label: 'One', price: round, value: () => {} }];
        const { state } = usePicker({ options, boundKey: 1, settings: { sort: () => 0 }, filter: () => true });
        const [, setChosen] = useState();
        useEffect(() => setChosen([...state.selectedOptions]), [state, state.selectedOptions]);
        return <output>{state.visibleOptions[0].record.price}{state.selectedOptions[0].record.price}</output>;
      }`);
    await assertSettled(page);
    await rerender(page);
    await assertSettled(page);
    assert.equal(await textOf(page, 'output'), '11');
  });
});

it('settles in Vue, with an inline sort and a listener that sets state', async () => {
  const page = await openApp(`
    import { createApp, h, ref } from 'vue';
    import 'enum-picker/vue';
    const loads = ref(0);
    window.renders = 0;
    const render = () => [
      h('enum-picker', { options: [2, 1], sort: (a, b) => a.key - b.key, onOptionsLoad: () => ++renders < 200 && loads.value++ }),
      h('output', loads.value),
    ];
    createApp({ render }).mount('#root');`);
  await assertSettled(page);
  assert.equal(await textOf(page, 'output'), '1');
});
