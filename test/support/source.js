import { buildSync } from 'esbuild';

/** Imports a module from its source, for a test of members whose names the build shortens. */
export function importSource(file) {
  const { outputFiles } = buildSync({ entryPoints: [file], bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
