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

const addLines = (count) =>
  Array.from({ length: count }, () => document.body.appendChild(document.createElement('div')));

let options, pickers;

window.bench = {
  async load(count) {
    options = await (await fetch(`/options/${count}`)).json();
  },

  mount(count) {
    const { contender } = window;
    const { value, label } = options[options.length >> 1];
    const lines = addLines(count);
    return timed(
      () => (pickers = lines.map((line) => contender.mount(line, options, value))),
      () => pickers.every((picker) => contender.shown(picker)?.includes(label)),
    );
  },

  /** The selects are in the page already, as a server wrote them. */
  async enhance(count) {
    const { contender } = window;
    const middle = options[options.length >> 1];
    const optionFor = (option) => new Option(option.label, option.value, option === middle, option === middle);
    for (const line of addLines(count))
      line.appendChild(document.createElement('select')).append(...options.map(optionFor));
    await painted(() => true);
    return timed(
      () => (pickers = contender.enhanceAll()),
      () => pickers.length === count && pickers.every((picker) => contender.shown(picker)?.includes(middle.label)),
    );
  },

  async task(name) {
    const { run, isDone } = await window.tasks[name](options);
    await painted(() => true);
    const start = performance.now();
    await run();
    return (await painted(isDone)) - start;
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
};
