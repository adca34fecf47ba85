import { setTimeout as sleep } from 'node:timers/promises';

const OURS = 'enum-picker';
const SEARCHABLE = [OURS, 'tom-select', 'choices', 'vaadin'];
const ALL = [...SEARCHABLE, 'react-select', 'native'];
const QUERY = 'sant';

async function heap(page) {
  const client = await page.createCDPSession();
  await client.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await client.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** Loads the data and lets the page go quiet. Returns the heap before any picker exists. */
async function prepare(page, count) {
  await page.evaluate(`bench.load(${count})`);
  const before = await heap(page);
  await sleep(500);
  return before;
}

async function open(page) {
  await sleep(200);
  await page.evaluate('bench.expectOpen()');
  await page.mouse.click(60, 16);
  return page.evaluate('result');
}

async function slowestKeystroke(page) {
  await page.evaluate('bench.focusInput()');
  await sleep(200);
  const times = [];
  for (const [index, letter] of [...QUERY].entries()) {
    await page.evaluate(`bench.expectResults("${QUERY.slice(0, index + 1)}")`);
    await page.keyboard.press(letter);
    times.push(await page.evaluate('result'));
    await sleep(100);
  }
  return Math.max(...times);
}

const mountMany = (pickers, options) => async (page) => {
  const before = await prepare(page, options);
  const ms = await page.evaluate(`bench.mount(${pickers})`);
  return { 'mount, ms': ms, 'heap, KB': ((await heap(page)) - before) / 1000 };
};

const useOne =
  (count, mount = 'bench.mount(1)') =>
  async (page, name) => {
    const before = await prepare(page, count);
    const figures = { 'mount, ms': await page.evaluate(mount) };
    // A native select's list is drawn outside the page, where it cannot be timed.
    if (name === 'native') return figures;
    figures['open, ms'] = await open(page);
    figures['slowest keystroke, ms'] = await slowestKeystroke(page);
    figures['heap per option, bytes'] = ((await heap(page)) - before) / count;
    return figures;
  };

const enhanceMany = (selects, options) => async (page) => {
  await prepare(page, options);
  return { 'mount, ms': await page.evaluate(`bench.enhance(${selects})`) };
};

/** Compares two of the `window.tasks` of one page. */
const tasks = (title, page, names, count) => ({
  title,
  names,
  page,
  run: async (tab, name) => (await prepare(tab, count), { ms: await tab.evaluate(`bench.task("${name}")`) }),
});

/** The first of `names` is ours. `run` gives one sample of each figure, from a fresh page. */
export const scenarios = [
  { title: '20 pickers of 10 options', names: ALL, run: mountMany(20, 10) },
  { title: '200 pickers sharing 50 options', names: ALL, run: mountMany(200, 50) },
  { title: '10,000 options', names: [...SEARCHABLE, 'react-select'], run: useOne(10_000) },
  // react-select draws every row, and would take minutes to open.
  { title: '100,000 options', names: [...SEARCHABLE, 'native'], run: useOne(100_000) },
  { title: 'a <select> of 10,000', names: ['wrapped', 'tom-select'], run: useOne(10_000, 'bench.enhance(1)') },
  { title: 'wrapSelects on 50 selects of 20', names: ['wrapped', 'tom-select'], run: enhanceMany(50, 20) },
  tasks('all of 100,000 keys picked', 'tasks', ['one toggle', 'mounting the list'], 100_000),
  tasks('10,000 labels', 'tasks', ['enum-label', 'a bare Lit element'], 50),
  tasks('5,000 labels on one array, in one tick', 'tasks', ['10,000 rows', '10 rows'], 10_000),
  tasks('a CSV file of 34,032 cities', 'tasks', ['readOptions', 'd3-dsv'], 1),
  tasks('ten renders of 100 React fields with inline rows', 'react-form', ['EnumPicker', 'react-select'], 10),
];
