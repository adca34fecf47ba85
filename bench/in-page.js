/** The measuring half of each scenario. It runs in the page, on whichever `window.contender` is loaded. */

const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The time at which the first frame that satisfies `done` has been painted. */
function painted(done) {
  return new Promise((resolve, reject) => {
    const deadline = performance.now() + 60_000;
    requestAnimationFrame(function check() {
      if (!done())
        return performance.now() > deadline ? reject(new Error(`Never shown: ${done}`)) : requestAnimationFrame(check);
      // A message sent from a frame's callback arrives after that frame's layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });
  });
}

async function timed(action, done) {
  const start = performance.now();
  action();
  return (await painted(done)) - start;
}

/** Times from the next real event of this type, so that any work that delays its handling counts. */
const timedFrom = (type, done) =>
  new Promise((resolve) =>
    addEventListener(type, ({ timeStamp }) => resolve(painted(done).then((end) => end - timeStamp)), {
      once: true,
      capture: true,
    }),
  );

let options, pickers;

window.bench = {
  async load(count) {
    options = await (await fetch(`/options/${count}`)).json();
  },

  mount(count) {
    const { contender } = window;
    const { value, label } = options[options.length >> 1];
    const lines = Array.from({ length: count }, () => document.body.appendChild(document.createElement('div')));
    return timed(
      () => (pickers = lines.map((line) => contender.mount(line, options, value))),
      () => pickers.every((picker) => contender.shown(picker)?.includes(label)),
    );
  },

  /** The select is in the page already, as a server wrote it. */
  async enhance() {
    const { contender } = window;
    const middle = options[options.length >> 1];
    const select = document.body.appendChild(document.createElement('select'));
    for (const option of options)
      select.add(new Option(option.label, option.value, option === middle, option === middle));
    await painted(() => true);
    return timed(
      () => (pickers = [contender.enhance(select)]),
      () => contender.shown(pickers[0])?.includes(middle.label),
    );
  },

  async task(name) {
    const run = await window.tasks[name](options);
    await painted(() => true);
    const start = performance.now();
    await run();
    return (await painted(() => true)) - start;
  },

  expectOpen() {
    window.result = timedFrom('pointerdown', () => window.contender.firstRow(pickers[0]));
  },

  /** Selects the label, for the peers that leave it in the box, so that typing replaces it. */
  focusInput() {
    const input = window.contender.input(pickers[0]);
    input.focus();
    input.select();
  },

  expectResults(query) {
    window.result = timedFrom('keydown', () => fold(window.contender.firstRow(pickers[0]) || '').includes(query));
  },

  cells(tag, count) {
    const labels = new Map(options.map(({ value, label }) => [value, label]));
    const converter = window.EnumPicker.defineEnum('Cell', options);
    const cells = [];
    const grid = document.createElement('div');
    grid.style.cssText = 'display:grid;grid-template-columns:repeat(10,1fr)';
    return timed(
      () => {
        for (let index = 0; index < count; index++) {
          const key = options[index % options.length].value;
          const properties = tag === 'span' ? { textContent: labels.get(key) } : { enumName: 'Cell', boundKey: key };
          cells.push(grid.appendChild(Object.assign(document.createElement(tag), properties)));
        }
        document.body.append(grid);
      },
      () =>
        (cells.at(-1).shadowRoot ?? cells.at(-1)).textContent ===
        converter.toLabel(options[(count - 1) % options.length].value),
    );
  },

  /** Milliseconds for five million calls, after a warm-up. */
  lookUp(name) {
    const { createConverter } = window.EnumPicker;
    const members = Object.fromEntries(options.map(({ value }, index) => [`Member${index}`, value]));
    const converter = createConverter(members);
    const map = converter.toMap();
    const wrapped = window.$enum(members);
    const [inputs, call] = {
      toLabel: [Object.values(members), (key) => converter.toLabel(key)],
      Map: [Object.values(members), (key) => map.get(key)],
      parse: [Object.keys(members), (text) => converter.parse(text)],
      'ts-enum-util': [Object.keys(members), (text) => wrapped.getValueOrThrow(text)],
    }[name];
    function run(rounds) {
      const start = performance.now();
      let found = 0;
      for (let round = 0; round < rounds; round++) for (const input of inputs) if (call(input)) found++;
      if (found !== rounds * inputs.length) throw new Error(`${name} missed some`);
      return performance.now() - start;
    }
    for (let warmUp = 0; warmUp < 5; warmUp++) run(400);
    return run(5e6 / inputs.length);
  },

  async readCsv(how) {
    const bytes = await (await fetch('/cities.csv')).arrayBuffer();
    const start = performance.now();
    const rows =
      how === 'd3-dsv'
        ? window.csvParse(new TextDecoder().decode(bytes))
        : window.EnumPicker.readOptions(bytes, { keyField: 'geonameid', descriptionField: 'country' }).options;
    if (rows.length !== 34_032) throw new Error(`${how} read ${rows.length} rows`);
    return performance.now() - start;
  },
};
