import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEY_CODES = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  Delete: '\ue017',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs WebKitGTK through its WebDriver. It poses as Puppeteer, so that the stock key and mouse commands work. */
export function webkitLauncher() {
  let driver, address, active;

  async function send(path, body, method = 'POST') {
    const { value } = await (await fetch(address + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  const key = (type, name) => ({ type, value: KEY_CODES[name] ?? name });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
  const keys = (actions) => send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const pointer = (...actions) => send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const page = {
    keyboard: {
      down: (name) => keys([key('keyDown', name)]),
      up: (name) => keys([key('keyUp', name)]),
      press: (name) => keys(stroke(name)),
      type: (text) => keys([...text].flatMap(stroke)),
    },
    mouse: {
      move: (x, y) => pointer({ type: 'pointerMove', x, y }),
      click: (x, y) =>
        pointer({ type: 'pointerMove', x, y }, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    },
  };

  return {
    name: 'WebKit',
    type: 'puppeteer',
    async initialize() {
      const port = await freePort();
      driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
      address = `http://127.0.0.1:${port}`;
      for (let tries = 0; tries < 100 && !(await fetch(`${address}/status`).catch(() => null)); tries++)
        await sleep(100);
      const { sessionId } = await send('/session', { capabilities: {} });
      address += `/session/${sessionId}`;
    },
    async startSession(id, url) {
      active = id;
      await send('/url', { url });
    },
    async stopSession() {
      active = undefined;
      return { errors: [] };
    },
    isActive: (id) => id === active,
    getBrowserUrl: () => send('/url', undefined, 'GET'),
    getPage: () => page,
    async stop() {
      await send('', undefined, 'DELETE').catch(() => {});
      driver.kill();
    },
  };
}
