import assert from 'node:assert/strict';
import { it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

/** The code that an app gets for one export of a framework's entry. */
async function codeOf(entry, name) {
  const source = `export { ${name} } from ${JSON.stringify(`${process.cwd()}/dist/frameworks/${entry}.js`)}`;
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  const bundle = await rollup({
    input: 'app',
    external: /^(react|vue|lit)/,
    plugins: [app, nodeResolve()],
    onwarn() {},
  });
  const { output } = await bundle.generate({});
  return output.map(({ code }) => code).join('');
}

const hasChoices = async (entry, name) => (await codeOf(entry, name)).includes('radiogroup');

// Angular's own build is what drops a directive, so that is tested with the packed library.
for (const entry of ['react', 'vue']) {
  it(`enum-picker/${entry} brings <enum-choices> only to an app that uses it`, async () => {
    assert.deepEqual([await hasChoices(entry, 'EnumPicker'), await hasChoices(entry, 'EnumChoices')], [false, true]);
  });

  it(`enum-picker/${entry}/headless brings no element and no Lit`, async () => {
    const elements = /customElements|from 'lit/;
    assert.match(await codeOf(entry, 'usePicker'), elements);
    assert.doesNotMatch(await codeOf(`${entry}/headless`, 'usePicker'), elements);
  });
}
