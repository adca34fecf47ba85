/** Takes the code that the playground gives, and runs it as its user would. */
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { compileScript, parse } from 'vue/compiler-sfc';
import * as playground from '../pages/playground.js';
import { pick, scratch, textOf, visit } from '../support/page.js';
import { serveFolder } from '../support/static-server.js';
import { bundle } from './app.js';

const { AWKWARD, AWKWARD_JSON, clickText, codeFor, LIVE, optionsOf, paste, typedKeys } = playground;

const app = join(scratch, 'app');
mkdirSync(join(app, 'node_modules/enum-picker'), { recursive: true });
symlinkSync(resolve('dist'), join(app, 'node_modules/enum-picker/dist'), 'junction');
const url = await serveFolder(app);

/** Each makes a module of the code, which mounts it and lets `model()` read the application's own key. */
const MODULES = {
  React: (code) => `${code.replace('  return (', '  window.model = () => key;\n$&')}
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('app-example')).render(<Example />);`,
  Vue(code) {
    const { descriptor, errors } = parse(code);
    assert.deepEqual(errors, []);
    const { content } = compileScript(descriptor, { id: 'example', inlineTemplate: true, genDefaultAs: 'Example' });
    return `${content.replace(/^const key = .*/m, '$&\nwindow.model = () => key.value;')}
      import { createApp } from 'vue';
      createApp(Example).mount('app-example');`;
  },
  Angular(code) {
    const compilerOptions = { target: 'es2022', experimentalDecorators: true };
    return `import '@angular/compiler';
      ${ts.transpileModule(code, { compilerOptions }).outputText}
      import { bootstrapApplication } from '@angular/platform-browser';
      bootstrapApplication(Example).then(({ components }) => (window.model = components[0].instance.key));`;
  },
};

async function run(framework, code) {
  const module = MODULES[framework]?.(code);
  if (module) writeFileSync(join(app, 'app.js'), await bundle(module));
  const host = '<!doctype html><meta charset="utf-8"><app-example></app-example><script src="app.js"></script>';
  writeFileSync(join(app, 'index.html'), module ? host : code);
  const page = await visit(url);
  await page.waitForFunction(() => {
    const { converter, selectedOptions } = document.querySelector('enum-picker, enum-choices') ?? {};
    return converter && selectedOptions.length;
  });
  return page;
}

writeFileSync(join(app, 'favicon.ico'), '');
const source = await visit(playground.writeSite(), { width: 1280, height: 2400 });

const CASES = {
  'awkward text and exact keys': {
    async prepare() {
      await paste(source, AWKWARD_JSON);
      await playground.setText(source, 'label', AWKWARD);
      await source.click('[name=multiple]');
      for (const label of ['Padded', 'Wide', 'Awkward']) await pick(source, LIVE, label);
      await source.keyboard.press('Escape');
    },
    keys: ['string 004', 'bigint 18446744073709551615', `string ${AWKWARD}`],
    picked: ['Zero', 'number 0'],
  },
  'an enum of a YAML document, by src': {
    async prepare() {
      await clickText(source, '#samples button', 'OpenAPI');
      await source.click('#by-src');
    },
    keys: ['number 20'],
    picked: ['Shipped', 'number 30'],
  },
  'a 64-bit C# enum, by src': {
    async prepare() {
      await paste(source, 'enum Id : long { OnLeave = 9007199254740993, [Description("eBay (UK)")] Shop, Low = 1 }');
      await source.click('#by-src');
      await pick(source, LIVE, 'On leave');
    },
    frameworks: ['HTML'],
    keys: ['bigint 9007199254740993'],
    picked: ['eBay (UK)', 'bigint 9007199254740994'],
  },
  'flags as choices': {
    async prepare() {
      await clickText(source, '#samples button', 'C#');
      await clickText(source, '#look >>> label', 'Segments');
    },
    keys: ['number 5'],
    picked: ['Write', 'number 7'],
  },
};

for (const [name, { prepare, keys, picked, frameworks = ['HTML', ...Object.keys(MODULES)] }] of Object.entries(CASES)) {
  describe(`the playground's code for ${name}`, () => {
    it('starts from the live element', async () => {
      await source.bringToFront();
      await source.reload();
      await prepare();
      assert.deepEqual(await typedKeys(source, LIVE), keys);
      if (!(await source.$('#by-src:checked'))) return;
      const file = await playground.offeredFile(source);
      writeFileSync(join(app, file.name), file.text);
    });

    for (const framework of frameworks) {
      it(`runs in ${framework}`, async () => {
        const [tag, label] = await source.$eval(LIVE, ({ localName, label }) => [localName, label]);
        const page = await run(framework, await codeFor(source, framework));
        assert.deepEqual(await optionsOf(page, tag), await optionsOf(source, LIVE));
        assert.deepEqual(await typedKeys(page, tag), keys);
        assert.equal(await textOf(page, `${tag} >>> [part=label]`), label);

        await (tag === 'enum-picker' ? pick(page, tag, picked[0]) : clickText(page, `${tag} >>> label`, picked[0]));
        const last = await page.$eval(tag, (element) => {
          const key = [window.model ? window.model() : element.boundKey].flat().at(-1);
          return `${typeof key} ${key}`;
        });
        assert.deepEqual([last, await page.evaluate('window.ran'), page.problems], [picked[1], undefined, []]);
        await page.close();
      });
    }
  });
}
