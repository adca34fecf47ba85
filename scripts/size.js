/** Measures what each way of using the library adds to a page, and fails if one is over its limit. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from '../rollup.config.js';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The code that an application loads up front for this import: minified, without what `import()` defers. */
async function upFront(source) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? source : null),
  };
  const bundle = await rollup({
    input: 'entry',
    external: 'react',
    // A directive is for the app's framework, and means nothing in a bundle.
    onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    preserveEntrySignatures: 'allow-extension',
    plugins: [entry, nodeResolve({ browser: true })],
  });
  const { output } = await bundle.generate({ plugins: [minify()] });
  return output
    .filter((chunk) => chunk.isEntry || output[0].imports.includes(chunk.fileName))
    .map((chunk) => chunk.code)
    .join('');
}

export async function measureSizes() {
  const dist = `${process.cwd()}/dist`;
  return [
    {
      name: "import 'enum-picker'",
      limit: 51_000,
      bytes: gzipped(await upFront(`import ${JSON.stringify(`${dist}/index.js`)}`)),
    },
    {
      name: "import 'enum-picker/choices'",
      limit: 32_000,
      bytes: gzipped(await upFront(`import ${JSON.stringify(`${dist}/choices.js`)}`)),
    },
    { name: 'enum-picker.min.js', limit: 66_000, bytes: gzipped(readFileSync(`${dist}/enum-picker.min.js`)) },
    {
      name: 'enum-picker/core',
      limit: 7_000,
      bytes: gzipped(await upFront(`export * from ${JSON.stringify(`${dist}/core/index.js`)}`)),
    },
    {
      name: 'enum-picker/react/headless',
      limit: 20_000,
      bytes: gzipped(await upFront(`export * from ${JSON.stringify(`${dist}/frameworks/react/headless.js`)}`)),
    },
  ];
}

if (process.argv[1].endsWith('size.js')) {
  for (const { name, bytes, limit } of await measureSizes()) {
    console.log(`${name}: ${bytes} bytes gzipped, limit ${limit}${bytes > limit ? ': TOO LARGE' : ''}`);
    if (bytes > limit) process.exitCode = 1;
  }
}
