import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/page.js';
import { run, tarball } from './tarball.js';

/** Copies a project out of the checkout, lets `prepare` change it, and installs it with the tarball. */
export function installProject(source, { packages = '', prepare } = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  cpSync(source, folder, { recursive: true, filter: (path) => !/(node_modules|dist|\.next)$/.test(path) });
  prepare?.(folder);
  run(`npm install --include=dev --ignore-scripts --no-audit --no-fund "${tarball}" ${packages}`, folder);
  return folder;
}
