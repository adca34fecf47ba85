import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { scratch } from '../support/page.js';

/** Runs a command, and shows what it printed if it fails. */
export function run(command, cwd, env) {
  try {
    return execSync(command, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw new Error(`${command} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

/** Of the build that `scripts/setup.js` has made. */
export const tarball = join(
  scratch,
  run(`npm pack --ignore-scripts --silent --pack-destination "${scratch}"`).trim().split('\n').at(-1),
);
