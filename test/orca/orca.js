import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 10_000;
const START_PATIENCE = 60_000;
/** Orca logs each event that it handles, so a log that is still for this long means that it has no more to say. */
const STILLNESS = 300;

const SPEECH = /SPEECH OUTPUT: '(.*?)'\s*(?:\{|voice=|$)/;

/** The real Orca, and what it says. */
export class Orca {
  #phrases = [];
  #lastLogged = 0;
  #ended = false;

  async start(desktop) {
    copyFileSync(new URL('orca-customizations.py', import.meta.url), join(desktop.home, 'orca-customizations.py'));
    const child = desktop.launch('orca', ['--user-prefs', desktop.home, '--disable', 'braille']);
    child.on('exit', () => (this.#ended = true));
    createInterface(child.stdout).on('line', (line) => {
      this.#lastLogged = Date.now();
      const phrase = SPEECH.exec(line)?.[1].trim();
      if (phrase) this.#phrases.push(phrase);
    });
    await this.hear([/Screen reader on/], START_PATIENCE);
  }

  /** Waits for all these words, and then for Orca to finish. Returns all that it said since the last call, a phrase to a line. */
  async hear(patterns, patience = PATIENCE) {
    const began = Date.now();
    const missing = () => patterns.filter((pattern) => !pattern.test(this.#phrases.join('\n')));
    const isBusy = () => Date.now() - Math.max(began, this.#lastLogged) < STILLNESS;
    while ((missing().length || isBusy()) && Date.now() - began < patience) {
      if (this.#ended) throw new Error('Orca has ended. It does not start while this user is running another.');
      await sleep(20);
    }
    const unheard = missing();
    const said = this.#phrases.splice(0);
    if (unheard.length) throw new Error(`Orca did not say ${unheard.join(' or ')}. It said: ${JSON.stringify(said)}`);
    return said.join('\n');
  }
}
