import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, beforeEach, describe, it } from 'node:test';
import { startServer } from '../../demo/server/server.js';
import { until } from '../support/lists.js';
import { pick, scratch, shownText, textOf, visit } from '../support/page.js';
import { AWKWARD, AWKWARD_JSON, clickText, codeFor, LIVE, optionsOf, paste } from './playground.js';

const { server, url } = await startServer(0);
after(() => server.close().closeAllConnections());

const page = await visit(url, { width: 1280, height: 2400 });
beforeEach(() => page.reload());
afterEach(() => assert.deepEqual(page.problems.splice(0), []));

const labels = async () => (await optionsOf(page, LIVE)).map(([, , label]) => label);
const says = (selector, pattern) => until(async () => pattern.test(await textOf(page, selector)));

describe('beside a select', () => {
  const sent = () => page.$$eval('#comparison output code', (all) => all.map(({ textContent }) => textContent));

  it('keeps the key that the select loses', async () => {
    for (const [action, bySelect] of [
      ['empty', 'nothing'],
      ['translate', 'status=8'],
      ['break', 'status=8'],
      ['delay', 'nothing'],
    ]) {
      await page.click('[value=restart]');
      assert.deepEqual(await sent(), ['status=23', 'status=23']);
      // Read in the same task as the click, before a delayed list can arrive.
      const atOnce = await page.$eval(`[value=${action}]`, (button) => {
        button.click();
        return [...document.querySelectorAll('#comparison output code')].map(({ textContent }) => textContent);
      });
      assert.deepEqual(atOnce, [bySelect, 'status=23'], action);
    }
    await says('#story', /has arrived/);
    assert.deepEqual(await sent(), ['status=8', 'status=23']);
    assert.equal(await shownText(page, '#keeper enum-picker'), 'On leave');
  });

  it("gives the select its due when the page helps it, with the user's own key", async () => {
    await page.click('#careful');
    await page.select('#native select', '29');
    await page.click('[value=translate]');
    assert.deepEqual(await sent(), ['status=29', 'status=29']);
    assert.match(await textOf(page, '#native output'), /Key kept/);
    await page.click('[value=break]');
    assert.deepEqual(await sent(), ['nothing', 'status=29']);
  });
});

describe('the playground', () => {
  it('reads each sample', async () => {
    for (const [sample, key, label] of [
      ['TypeScript', '23 (number)', 'On leave'],
      ['C#', '5 (number)', 'Share with others'],
      ['JSON', '[9007199254740993n, 9007199254740997n] (array of 2)', 'Docs'],
      ['CSV', "'040' (string)", 'Korea, Republic of'],
      ['YAML', "'NO' (string)", 'Norway'],
      ['OpenAPI', '20 (number)', 'Being packed'],
    ]) {
      await clickText(page, '#samples button', sample);
      assert.equal(await textOf(page, '#key'), key);
      assert.ok((await labels()).includes(label), sample);
    }
    await pick(page, '#pointer', 'Delivery');
    assert.deepEqual(await labels(), ['Standard', 'Next day', 'Collect in person']);
  });

  it("shows the key, the form's data and the events, as attributes and the element change", async () => {
    await pick(page, LIVE, 'Pending');
    assert.match(await textOf(page, '#events'), /change 29\ninput 29/);
    await page.click('[name=multiple]');
    await clickText(page, '#look >>> label', 'Choices');
    await page.click(`${LIVE} >>> [type=checkbox]`);
    assert.equal(await textOf(page, '#sent'), 'status=29&status=8');
    assert.match(await textOf(page, '#code'), /<enum-choices[^>]* multiple[^]*boundKey = \[29, 8\]/);
  });

  it('starts with no key once the keys come from another field', async () => {
    await pick(page, '[name=keyField]', 'value');
    assert.equal(await textOf(page, '#key'), 'null');
    await pick(page, LIVE, 'On leave');
    assert.equal(await textOf(page, '#sent'), 'status=OnLeave');
  });

  it('offers every named enum of a document that has many', async () => {
    const schemas = Array.from({ length: 40 }, (_, index) => [`Kind${index}`, { enum: [index] }]);
    await paste(page, JSON.stringify({ definitions: Object.fromEntries(schemas) }));
    await page.click('#pointer >>> input');
    await page.keyboard.type('kind39\n');
    assert.deepEqual(await labels(), ['39']);
  });

  it('keeps what is pasted as text', async () => {
    await paste(page, AWKWARD_JSON);
    await pick(page, LIVE, 'Awkward');
    assert.equal(await shownText(page, LIVE), `Awkward ${AWKWARD}`);
    await paste(page, 'enum Trap { A = (window.ran = 1) }');
    assert.match(await textOf(page, '#problem'), /^Line 1 of the enum has window where a number/);
    await paste(page, 'const Trap = { A: (window.ran = 1) };');
    assert.match(await textOf(page, '#problem'), /declares no enum/);
    assert.equal(await page.evaluate('window.ran'), undefined);
  });

  it('keeps the key through a mistake in typing', async () => {
    await page.focus('#text');
    await page.keyboard.press('End', { commands: ['MoveToEndOfDocument'] });
    await page.keyboard.sendCharacter('enum Size { ExtraSmall');
    await says('#problem', /closing brace/);
    assert.equal(await page.$eval('#copy', ({ disabled }) => disabled), true);
    await page.keyboard.sendCharacter('}');
    await says('#summary', /4 options/);
    assert.equal(await shownText(page, LIVE), 'On leave');
    await pick(page, '#pointer', 'Size');
    assert.deepEqual(await labels(), ['Extra small']);
  });

  it("offers a file's fields when it cannot guess them, and tells of skipped rows", async () => {
    const file = join(scratch, 'towns.csv');
    writeFileSync(file, Buffer.from('zip;town;canton\n0800;Zürich;ZH\n;Nowhere;ZH\n', 'latin1'));
    const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#choose')]);
    await chooser.accept([file]);
    await says('#problem', /has no key field/);
    await pick(page, '[name=keyField]', 'zip');
    await pick(page, '[name=labelField]', 'town');
    assert.deepEqual(await optionsOf(page, LIVE), [['string', '0800', 'Zürich']]);
    assert.match(await textOf(page, '#summary'), /1 option, .* 1 row\(s\) with no key/);
  });

  it('takes a dropped file, and refuses one that is too large', async () => {
    const drop = (contents, times) =>
      page.evaluate(
        (contents, times) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([contents.repeat(times)], 'sizes.json'));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        contents,
        times,
      );
    await drop('["S", "M"]', 1);
    await says('#summary', /JSON: 2 options/);
    await drop('["S", "M"]', 1_000_000);
    await says('#problem', /sizes.json is over 8 MB/);
    await drop('- S\n', 600_000);
    await says('#problem', /over 2 MB/);
  });

  it('gives short code for a long list, also with all of it selected', async () => {
    await paste(page, ['id,name', ...Array.from({ length: 12_000 }, (_, id) => `${id},Town ${id}`)].join('\n'));
    assert.match(await textOf(page, '#summary'), /12,000 options/);
    assert.ok(await page.$eval('#text', ({ value, readOnly }) => readOnly && value.length < 5000));
    await page.click('[name=multiple]');
    await page.click(`${LIVE} >>> [part=arrow]`);
    await page.click(`${LIVE} >>> [part=action]`);
    await page.keyboard.press('Escape');
    assert.match(await textOf(page, '#key'), /array of 12000/);
    const code = await codeFor(page, 'React');
    assert.match(code, /src="options.csv"/);
    assert.ok(code.length < 1000);
  });

  it('copies the code', async () => {
    await page.browserContext().overridePermissions(url, ['clipboard-read', 'clipboard-sanitized-write']);
    const code = await codeFor(page, 'Vue');
    await page.click('#copy');
    await says('#copy', /Copied/);
    assert.equal(await page.evaluate('navigator.clipboard.readText()'), code);
  });

  it('has nothing for axe to find, light, dark or narrow, and links that lead somewhere', async () => {
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const violations = () =>
      page.evaluate(async () => {
        const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'] });
        return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
      });
    await page.click('[value=break]');
    await clickText(page, '#samples button', 'OpenAPI');
    await page.click('#by-src');
    assert.deepEqual(await violations(), []);

    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.setViewport({ width: 320, height: 700 });
    await paste(page, '{ "cut": ');
    assert.deepEqual(await violations(), []);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), true);

    for (const link of await page.$$eval('nav a', (all) => all.map(({ href }) => href))) {
      assert.equal((await fetch(link)).status, 200, link);
    }
  });
});
