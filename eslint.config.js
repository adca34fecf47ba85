import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

/** From the bottom up. A layer imports only from those before it. */
const LAYERS = ['core', 'sources', 'headless', 'elements', 'frameworks'];
const NETWORK = ['fetch', 'TextDecoder', 'URL', 'Blob', 'Response', 'AbortController', 'setTimeout', 'clearTimeout'];
const PLATFORM = {
  core: ['console'],
  sources: NETWORK,
  headless: ['AbortController', 'setTimeout', 'clearTimeout', 'queueMicrotask'],
};
const PACKAGES = { core: [], sources: [], headless: [], elements: ['lit'] };

function layerRule(layer, index) {
  const above = LAYERS.slice(index + 1);
  const patterns = [{ regex: `/(${above.join('|')})/|^\\.\\./(index|script)`, message: 'Imports point down only.' }];
  if (PACKAGES[layer])
    patterns.push({
      regex: `^(?!${['\\.', ...PACKAGES[layer]].join('|')})`,
      message: 'This layer may not use that package.',
    });
  const forbidden = PLATFORM[layer]
    ? Object.keys(globals.browser).filter((name) => !PLATFORM[layer].includes(name))
    : [];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      ...(forbidden.length && { 'no-restricted-globals': ['error', ...forbidden] }),
    },
  };
}

export default ts.config(
  { ignores: ['**/dist', '**/.angular', '**/.next', '**/next-env.d.ts', 'site'] },
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha, EnumPicker: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'local/no-import-circle': 'error',
      'no-nested-ternary': 'error',
      'no-multi-assign': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'max-lines-per-function': ['error', { max: 70 }],
    },
  },
  {
    files: ['src/elements/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['document', 'window', 'innerHeight', 'innerWidth', 'visualViewport', 'requestAnimationFrame'].map(
          (name) => ({
            name,
            message: 'The element may be in an iframe. Use its ownerDocument, or windowOf().',
          }),
        ),
      ],
    },
  },
  // An element's class is merged with an interface that derives its properties from their table.
  {
    files: ['src/elements/*/*-element.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(Bound|Events)$' }],
    },
  },
  // Chai asserts with getters, as in `expect(x).to.be.true`.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  {
    files: ['test/package/projects/jest/**'],
    languageOptions: { globals: globals.jest, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  LAYERS.slice(0, -1).map(layerRule),
);
