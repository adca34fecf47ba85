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

const inConverterPage = (title, names, count, call) => ({
  title,
  names,
  page: 'converter',
  run: async (page, name) => (await prepare(page, count), { ms: await page.evaluate(call(name)) }),
});

const growth = (title, names, count) => ({
  ...inConverterPage(title, names, count, (name) => `bench.task("${name}")`),
  page: 'growth',
});

/** The first of `names` is ours. `run` gives one sample of each figure, from a fresh page. */
export const scenarios = [
  { title: '20 pickers of 10 options', names: ALL, run: mountMany(20, 10) },
  { title: '200 pickers sharing 50 options', names: ALL, run: mountMany(200, 50) },
  { title: '10,000 options', names: [...SEARCHABLE, 'react-select'], run: useOne(10_000) },
  // react-select draws every row, and would take minutes to open.
  { title: '100,000 options', names: [...SEARCHABLE, 'native'], run: useOne(100_000) },
  { title: 'a <select> of 10,000', names: ['wrapped', 'tom-select'], run: useOne(10_000, 'bench.enhance()') },
  { title: '25,000 options', names: [OURS], run: useOne(25_000) },
  { title: '250,000 options', names: [OURS], run: useOne(250_000) },
  inConverterPage(
    'toLabel on 250 members, 5 million calls',
    ['toLabel', 'Map'],
    250,
    (name) => `bench.lookUp("${name}")`,
  ),
  inConverterPage(
    'parse of a name, 5 million calls',
    ['parse', 'ts-enum-util'],
    250,
    (name) => `bench.lookUp("${name}")`,
  ),
  inConverterPage('10,000 grid cells', ['enum-label', 'span'], 50, (name) => `bench.cells("${name}", 10000)`),
  inConverterPage('a CSV file of 34,032 cities', ['readOptions', 'd3-dsv'], 1, (name) => `bench.readCsv("${name}")`),
  growth('unrelated enums, with 10,000 labels in the page', ['define 20 enums', 'mount 10,000 labels'], 50),
  growth('1,000 labels on one array, a task apart', ['10,000 rows', '10 rows'], 10_000),
  growth('appending each <option> and reading the key', ['2,000 options', '200 options'], 2000),
  growth('all of 100,000 keys picked', ['one toggle', 'mount'], 100_000),
  growth('pasting into a list of 10,000', ['5,000 keys', '500 keys'], 10_000),
  growth('pasting into a creatable list of 50', ['5,000 new entries', '500 new entries'], 50),
  growth('mounting <enum-choices> of 5', ['200 elements', '20 elements'], 5),
  growth('ten renders of 100 React fields with inline rows', ['EnumPicker', 'react-select'], 10),
];
