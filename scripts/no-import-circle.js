/** An ESLint rule. Unlike the usual plugins' rules, it counts imports of types too. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }))
    .filter((imported) => existsSync(imported.file));
}

/** The files on a way from one file to another, if there is one. */
function findWay(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { file } of importsOf(from)) {
    const rest = findWay(file, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircle = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { file, pos } of importsOf(filename, sourceCode.text)) {
        const way = findWay(file, filename, seen)?.map((step) => relative(cwd, step));
        if (way) context.report({ loc: sourceCode.getLocFromIndex(pos), message: `Import circle: ${way.join(' > ')}` });
      }
    },
  }),
};
