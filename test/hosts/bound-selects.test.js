/** Frameworks that bind a wrapped select, and set it through `option.selected`. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pick, shownText } from '../support/page.js';
import { openApp, settle } from './app.js';

const OPTIONS = '<option value="a">Ash</option><option value="b">Birch</option><option value="c">Cedar</option>';

/** Each shows its model in an `<output>`, and has a button that sets it to Cedar. */
const APPS = {
  Alpine: [
    "import Alpine from 'alpinejs'; Alpine.start();",
    `<div x-data="{ tree: 'a' }"><enum-picker><select x-model="tree">${OPTIONS}</select></enum-picker>
      <button @click="tree = 'c'">Set</button><output x-text="tree"></output></div>`,
  ],
  React: [
    `import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [tree, setTree] = useState('a');
      return <><enum-picker><select value={tree} onChange={(event) => setTree(event.target.value)}>${OPTIONS}</select></enum-picker>
        <button onClick={() => setTree('c')}>Set</button><output>{tree}</output></>;
    }
    createRoot(document.querySelector('#root')).render(<App />);`,
  ],
  Vue: [
    `import { createApp } from 'vue/dist/vue.esm-bundler.js';
    createApp({
      data: () => ({ trees: [] }),
      compilerOptions: { isCustomElement: (tag) => tag === 'enum-picker' },
      template: \`<enum-picker><select multiple v-model="trees">${OPTIONS}</select></enum-picker>
        <button @click="trees = ['c']">Set</button><output>{{ trees.join() }}</output>\`,
    }).mount('#root');`,
  ],
};

for (const [name, [code, markup]] of Object.entries(APPS)) {
  it(`goes both ways with a select that ${name} binds`, async () => {
    const page = await openApp(`import 'enum-picker'; ${code}`, markup);
    await page.waitForSelector('enum-picker >>> [role=combobox]');
    await pick(page, 'enum-picker', 'Birch');
    await page.keyboard.press('Escape');
    await settle(page);
    assert.equal(await page.$eval('output', (output) => output.textContent), 'b');
    await page.evaluate(() => document.querySelector('button').click());
    await settle(page);
    assert.deepEqual([await shownText(page, 'enum-picker'), page.problems], ['Cedar', []]);
  });
}
