/** The built package's entries, as the type checker sees them. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([entry, { types }]) => types && !entry.includes('*'));
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
);

export const checker = program.getTypeChecker();

/** The exported symbols of each entry, by the entry's subpath. */
export const exportsByEntry = new Map(
  entries.map(([entry, { types }]) => [
    entry,
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  ]),
);
