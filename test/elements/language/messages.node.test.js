import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { EnumError } from 'enum-picker/core';
import { registry } from '../../../dist/core/registry.js';
import { defineMessages, createMessageFormatter } from '../../../dist/elements/language/messages.js';

it('counts in English', () => {
  const say = createMessageFormatter(null);
  assert.deepEqual(
    [say('results', 1), say('results', 12_000), say('typeMore', 1), say('typeMore', 2), say('maxSelected', 3)],
    ['1 result', '12,000 results', 'Type 1 more character', 'Type 2 more characters', 'Select no more than 3.'],
  );
});

it("keeps English plurals under another language's numbers", () => {
  assert.deepEqual(
    [createMessageFormatter(null, 'ru')('results', 21), createMessageFormatter(null, 'de')('more', 1200)],
    ['21 results', '+1.200 more'],
  );
});

it("formats the count in a program's text, and gives its function the number", () => {
  const say = createMessageFormatter({ results: '{count} Treffer', selected: (count) => `${count + 1}` }, 'de_DE');
  assert.deepEqual([say('results', 12_000), say('selected', 12_000)], ['12.000 Treffer', '12001']);
});

it("leaves the user's text as it is", () => {
  const text = '{count} $& <b> 12000';
  assert.deepEqual(
    [createMessageFormatter(null)('notFound', text), createMessageFormatter({ add: (typed) => typed })('add', text)],
    [`Not found: ${text}`, text],
  );
});

it('words a failed download plainly, unless the program words errors', () => {
  const said = (own) =>
    ['http-error', 'timeout', 'load-failed', 'bad-csv'].map((code) =>
      createMessageFormatter(own)('error', new EnumError(code, 'a.csv')),
    );
  assert.deepEqual(said(null), [...Array(3).fill('The options could not be loaded.'), 'a.csv']);
  assert.deepEqual(said({ loadFailed: 'Offline' }), ['Offline', 'Offline', 'Offline', 'a.csv']);
  assert.deepEqual(said({ loadFailed: 'Offline', error: ({ message }) => message }), Array(4).fill('a.csv'));
});

it("gives zh-TW the program's zh-Hant texts before its zh", () => {
  defineMessages('zh-Hant', { clear: '清空選擇' });
  defineMessages('zh', { clear: '清空选择', retry: '再试' });
  const say = createMessageFormatter(null, 'zh-TW');
  assert.deepEqual([say('clear'), say('retry')], ['清空選擇', '再试']);
});

it('adds one language alone, and tells the elements', async () => {
  let told = 0;
  registry().listeners.add(() => told++);
  await import('enum-picker/locales/fr');
  assert.deepEqual(
    [told, createMessageFormatter(null, 'fr-CA')('clear'), createMessageFormatter(null, 'it')('clear')],
    [1, 'Effacer', 'Clear'],
  );
  assert.equal(
    createMessageFormatter(null, 'fr')('error', new EnumError('timeout', 'a.csv')),
    'Impossible de charger les options.',
  );
});

const DEFINE = "(await import('enum-picker')).defineMessages('de', { clear: 'Weg damit' });";
const ENTRY = "await import('enum-picker/locales/de');";
const SCRIPT = readFileSync('dist/enum-picker-locales.min.js', 'utf8');
const PRINT = `
  const say = (await import('./dist/elements/language/messages.js')).createMessageFormatter(null, 'de-AT');
  console.log(say('clear') + ', ' + say('retry'));`;

for (const [order, steps] of Object.entries({
  'before the entry': [DEFINE, ENTRY],
  'after the entry': [ENTRY, DEFINE],
  'before the script, which has its own copy of the code': [DEFINE, SCRIPT],
  'after the script': [SCRIPT, DEFINE],
})) {
  it(`lets defineMessages win ${order}`, () => {
    const input = [...steps, PRINT].join('\n');
    const printed = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
    assert.equal(printed.trim(), 'Weg damit, Erneut versuchen');
  });
}
