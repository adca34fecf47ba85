/**
 * Writes the declarations of the CommonJS entries. They only point at the modules' own: a second declaration of a class
 * with private fields would be another type, and a converter could not pass from one kind of file to the other.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { exportsByEntry } from './declarations.js';

function declare({ name, flags }) {
  const constant = `export declare const ${name}: typeof entry.${name};`;
  return flags & ts.SymbolFlags.Class ? [constant, `export type ${name} = entry.${name};`] : constant;
}

for (const [entry, targets] of Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  const file = targets.require?.types;
  if (!file) continue;
  const from = `from '${posix.relative(posix.dirname(file), targets.default)}' with { 'resolution-mode': 'import' };`;
  const exported = await import(`../${targets.default}`);
  const values = exportsByEntry.get(entry).filter(({ name }) => name in exported);
  const lines = [`import type * as entry ${from}`, `export type * ${from}`, ...values.flatMap(declare)];
  writeFileSync(file, `${lines.join('\n')}\n`);
}
