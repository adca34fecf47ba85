/** A desktop of its own for Orca and a browser: a display, a session bus, the accessibility bus and a window manager. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findOnPath } from '../support/chrome.js';

const BUS_LAUNCHER = '/usr/libexec/at-spi-bus-launcher';

/** Each Debian package, and a program that it brings. */
const PACKAGES = {
  orca: 'orca',
  'at-spi2-core': BUS_LAUNCHER,
  'dbus-x11': 'dbus-launch',
  xdotool: 'xdotool',
  openbox: 'openbox',
  xvfb: 'Xvfb',
  'x11-xkb-utils': 'xkbcomp',
  procps: 'pgrep',
  chromium: process.env.CHROME_PATH || 'chromium',
  'firefox-esr': process.env.FIREFOX_PATH || 'firefox-esr',
};

export const programOf = (name) => [PACKAGES[name]].find(existsSync) ?? findOnPath([PACKAGES[name]]);

export function requirePackages() {
  const missing = Object.keys(PACKAGES).filter((name) => !programOf(name));
  if (missing.length) throw new Error(`The Orca tests lack Debian packages. Run: apt-get install ${missing.join(' ')}`);
}

async function firstLine(child) {
  for await (const line of createInterface(child.stdout)) return line;
  throw new Error(`${child.spawnfile} ended before it was ready.`);
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'enum-picker-orca-'));
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
    SPEECHD_CMD: '/bin/false',
  };
  #children = [];

  async start() {
    process.once('exit', () => this.stop());
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
    const display = this.launch('Xvfb', ['-displayfd', '1', '-screen', '0', '1000x800x24', '-nolisten', 'tcp']);
    this.env.DISPLAY = `:${await firstLine(display)}`;
    const bus = this.launch('dbus-daemon', ['--session', '--nofork', '--print-address']);
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus);
    this.launch(BUS_LAUNCHER, ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    await firstLine(this.launch('openbox', ['--startup', 'echo ready']));
  }

  /** In a process group of its own, so that whatever it starts ends with it. */
  launch(command, args) {
    const child = spawn(command, args, { env: this.env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    this.adopt(child);
    return child;
  }

  /** Ends this leader of a process group along with the desktop. */
  adopt(child) {
    this.#children.push(child);
  }

  /** Real input. Orca does not see the keys that Puppeteer sends. */
  async xdotool(...args) {
    const [status] = await once(spawn('xdotool', args, { env: this.env, stdio: 'inherit' }), 'exit');
    if (status) throw new Error(`xdotool ${args.join(' ')} failed.`);
  }

  stop() {
    for (const { pid, spawnfile } of this.#children.splice(0).reverse()) {
      try {
        // Xvfb must have time to remove its socket. Orca, if it is busy, does not heed a request to end.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    // Where a document portal is installed, the bus starts it, and its mount outlives it.
    spawnSync('fusermount3', ['-uz', join(this.home, 'doc')]);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
