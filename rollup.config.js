import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { shortenNames } from './scripts/shorten-names.js';

const ENTRIES = [
  'index',
  'script',
  'choices',
  'extras',
  'extras-script',
  'core/index',
  'headless/index',
  'sources/index',
  'elements/index',
  'frameworks/react',
  'frameworks/react/headless',
  'frameworks/vue',
  'frameworks/vue/headless',
  'testing/index',
  'yaml/index',
  ...readdirSync('src/locales').map((file) => `locales/${file.replace('.ts', '')}`),
].map((entry) => `src/${entry}.ts`);

/** Lets a React server component import these. Rollup would drop the directive from a source file. */
const clientDirective = ({ name }) => (/^frameworks\/react(\/headless)?$/.test(name) ? "'use client';" : '');

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

const styleSheets = { name: 'style-sheets', writeBundle: () => cpSync('src/styles', 'dist', { recursive: true }) };

/** Angular takes a library's directive only in the partial form that its own compiler writes. */
const angular = {
  name: 'angular',
  writeBundle() {
    const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
    execFileSync(process.execPath, [ngc, '-p', 'src/frameworks/tsconfig.angular.json'], { stdio: 'inherit' });
    for (const file of ['angular.js', 'angular.d.ts']) {
      copyFileSync(`node_modules/.cache/angular/frameworks/${file}`, `dist/frameworks/${file}`);
    }
  },
};

export const minify = () => terser({ ecma: 2022, module: true, compress: { passes: 3 }, format: { comments: false } });

/** The single script loads the extras and the readers' doubts from a second one. The two know each other by a hash of the modules. */
const extrasByScript = {
  name: 'extras-by-script',
  resolveId(id, importer) {
    const isLeftOut = /\/(loading|doubts\/report)\.js$/.test(id) && !importer.endsWith('extras-script.js');
    return isLeftOut ? this.resolve('./dist/elements/extras/loading-by-script.js') : null;
  },
  transform(code, id) {
    if (!id.endsWith('loading-by-script.js')) return null;
    const modules = readdirSync('dist', { recursive: true }).filter((file) =>
      /^(core|sources|headless|elements).*\.js$/.test(file),
    );
    const hash = modules.sort().reduce((hash, file) => hash.update(readFileSync(`dist/${file}`)), createHash('sha256'));
    return code.replace('{build}', hash.digest('hex').slice(0, 8));
  },
};

/** One file for a script tag, with all that it imports. */
function script(input, file, credits, name) {
  // A page opened from disk may not declare its encoding.
  const format = { comments: false, ascii_only: true, preamble: `/*! enum-picker (MIT)${credits} */` };
  return {
    input: `dist/${input}`,
    output: {
      file: `dist/${file}`,
      format: 'iife',
      name,
      inlineDynamicImports: true,
      plugins: [terser({ ecma: 2022, compress: { passes: 3 }, format })],
    },
    plugins: [extrasByScript, nodeResolve({ browser: true })],
  };
}

/** For a `require` that cannot load a module. */
const commonJs = {
  input: { core: 'dist/core/index.js', headless: 'dist/headless/index.js', sources: 'dist/sources/index.js' },
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
  },
};

export default [
  {
    // No module calls the script's stand-ins, which would otherwise be dropped.
    input: [...ENTRIES, 'src/elements/extras/loading-by-script.ts'],
    external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src') && !id.includes(':'),
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', banner: clientDirective },
    plugins: [
      clean,
      minifyLiterals(),
      typescript({ noEmitOnError: true }),
      shortenNames(ENTRIES),
      angular,
      styleSheets,
    ],
  },
  commonJs,
  script('script.js', 'enum-picker.min.js', ', with Lit (BSD-3-Clause, Google LLC)', 'EnumPicker'),
  // Of Lit it needs only the template tags, since the picker does the rendering.
  {
    ...script('extras-script.js', 'enum-picker-extras.min.js', ', with Lit (BSD-3-Clause, Google LLC)'),
    treeshake: { moduleSideEffects: false },
  },
  script('locales/index.js', 'enum-picker-locales.min.js', ''),
  script('yaml/index.js', 'enum-picker-yaml.min.js', ', with js-yaml (MIT, Vitaly Puzrin)'),
];
