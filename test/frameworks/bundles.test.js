import assert from 'node:assert/strict';
import { it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

async function hasChoices(entry, name) {
  const source = `export { ${name} } from ${JSON.stringify(`${process.cwd()}/dist/frameworks/${entry}.js`)}`;
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  const bundle = await rollup({ input: 'app', external: /^(react|vue|lit|d3-dsv)/, plugins: [app, nodeResolve()] });
  const { output } = await bundle.generate({});
  return output.some(({ code }) => code.includes('radiogroup'));
}

// Angular's own build is what drops a directive, so that is tested with the packed library.
for (const entry of ['react', 'vue']) {
  it(`enum-picker/${entry} brings <enum-choices> only to an app that uses it`, async () => {
    assert.deepEqual([await hasChoices(entry, 'EnumPicker'), await hasChoices(entry, 'EnumChoices')], [false, true]);
  });
}
