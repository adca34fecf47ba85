/** Each refusal names its cause, and doing what it says opens the file. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { urlLoader } from 'enum-picker/sources';
import 'enum-picker/yaml';
import fc from 'fast-check';
import { readAllPages, startServer } from './server.js';
import { readWithWarnings as read } from './warnings.js';

const site = await startServer();
const comments = '# Codes, and their names\n#\n'.repeat(9);
const cyrillic = Buffer.concat([Buffer.from('id,name\n1,'), Buffer.from('cceef1eae2e0', 'hex')]);
const mediaTypes = { 'text/html': { extensions: ['html'] }, 'text/css': { extensions: ['css'] } };
const enums = { $defs: { Size: { enum: ['S'] } }, properties: { 'c#': { enum: ['L'] } } };

/** The file and its settings; the message; the settings or `file` that follow its advice; the labels that gives. */
const refusals = {
  'objects with no label': [[mediaTypes], /names, point to #\/\*\.$/, { pointer: '#/*' }, ['text/html', 'text/css']],
  'the same in an envelope': [
    [{ data: mediaTypes }],
    /#\/data\/\*/,
    { pointer: '#/data/*' },
    ['text/html', 'text/css'],
  ],
  'names with no list in them': [
    [{ red: { dark: true }, tan: true }],
    /point to #\/\*/,
    { pointer: '#/*' },
    ['red', 'tan'],
  ],
  'several lists': [[{ 'C#': ['a'], '5%20': ['b'] }], /#\/C%23, #\/5%2520/, { pointer: '#/5%2520' }, ['b']],
  'a wrong pointer': [[{ sizes: ['S'] }, { pointer: 'size' }], /one of: #\/sizes/, { pointer: '#/sizes' }, ['S']],
  'several enums': [[enums], /#Size, #\/properties\/c%23/, { pointer: '#/properties/c%23' }, ['L']],
  'a wrong enum': [[enums, { pointer: 'Siz' }], /one of: #Size/, { pointer: '#Size' }, ['S']],
  'no key field': [[[{ name: 'Ash' }]], /are: name. Set key-field/, { keyField: 'name' }, ['Ash']],
  'no label field': [[[{ id: 1, tree: 'Ash' }]], /are: id, tree. Set label-field/, { labelField: 'tree' }, ['Ash']],
  'a misspelt field': [['id,tree\n1,Ash', { labelField: 'tre' }], /are: id, tree/, { labelField: 'tree' }, ['Ash']],
  'fields inside another': [
    [[{ node: { id: 1, name: 'Ash' } }]],
    /are: node.*outer\.inner/,
    { keyField: 'node.id', labelField: 'node.name' },
    ['Ash'],
  ],
  'comments over rows with no header': [
    ['# Codes\n#\n# code and name\nAD\tAndorra\nAE\tEmirates\n'],
    /are: AD, Andorra.*the header is missing/,
    { file: '# Codes\n#\ncode\tname\nAD\tAndorra\n' },
    ['Andorra'],
  ],
  'a header below many comments': [
    [`${comments}code,name\nAD,Andorra\n`],
    /Set key-field/,
    { keyField: 'code' },
    ['Andorra'],
  ],
  'one column with two headers': [
    ['Region\nID\nWA\n'],
    /Set key-field to the header/,
    { keyField: 'Region' },
    ['ID', 'WA'],
  ],
  'a cell with a comma': [
    ['# Note\nid,name\n\nKR,Korea, South\nAT,Austria\n'],
    /3 cells on line 4, but 2 in its header on line 2. Put quotes around/,
    { file: 'id,name\nKR,"Korea, South"\n' },
    ['Korea, South'],
  ],
  'NUL bytes after a CSV file': [
    [Buffer.from('id,name\n1,Ash\n\0\0')],
    /NUL byte on line 3. Remove it/,
    { file: 'id,name\n1,Ash\n' },
    ['Ash'],
  ],
  'the same as text': [['id,name\n1,Ash\n\0\0'], /NUL byte on line 3/, { file: 'id,name\n1,Ash\n' }, ['Ash']],
  'another encoding': [[cyrillic], /on line 2.*set encoding/, { encoding: 'windows-1251' }, ['Москва']],
  'a wrong encoding': [
    [cyrillic, { encoding: 'utf-8' }],
    /Save it as UTF-8/,
    { file: Buffer.from('id,name\n1,Москва') },
    ['Москва'],
  ],
  'a workbook': [[Buffer.from('PK\x03\x04')], /Save it as CSV/, { file: 'id,name\n1,Ash' }, ['Ash']],
  'two YAML documents': [['- a\n---\n- b\n'], /a file of its own/, { file: '- b\n' }, ['b']],
};

for (const [name, [[file, settings], message, { file: mended = file, ...more }, labels]] of Object.entries(refusals)) {
  it(`gives advice that works for ${name}`, () => {
    assert.throws(() => read(file, settings), { name: 'EnumError', message });
    const { labels: found, warnings } = read(mended, { ...settings, ...more });
    assert.deepEqual([found, warnings], [labels, []]);
  });
}

it('gives only pointers that lead to a list', () => {
  const name = fc.constantFrom('a', 'b', 'US', 'DE', 'data', 'name', 'x/y', 'message');
  const { node } = fc.letrec((tie) => ({
    node: fc.dictionary(name, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('Ash', 7, true, null, ['S'], [{ id: 1, name: 'Ash' }]),
      tie('node'),
    ),
  }));
  const errorOf = (data, pointer) => {
    try {
      read(data, { pointer });
    } catch (error) {
      return error;
    }
  };
  let followed = 0;
  fc.assert(
    fc.property(node, (data) => {
      const message = errorOf(data)?.message ?? read(data).warnings.join(' ');
      for (const pointer of message.match(/#[^\s,.]*/g) ?? []) {
        followed++;
        assert.doesNotMatch(errorOf(data, pointer)?.message ?? '', /several lists|no list/);
      }
    }),
    { seed: 18, numRuns: 1500 },
  );
  assert.ok(followed > 500);
});

it('names a slip in JSON, and its line', () => {
  const slips = {
    '{\n"a": "x,]",\n"b": "y",\n}': 'line 3: it has a trailing comma',
    '[\r\n1e3, true,\r\n\r\n]': 'line 2: it has a trailing comma',
    '{\n"1": "http://a\\"",\n// Old\n"b": "y"}': 'line 3: it has a comment',
    '/* Trees */\n[]': 'line 1: it has a comment',
    '{\n\u00a0"a": "x"}': 'line 2: it has a no-break space',
    "{\n'a': 'x'}": "line 2: it has a stray '",
    '{\n"1": "x",\n"2": "y"\n"3": "z"}': 'line 4, or is cut off',
  };
  for (const [file, cause] of Object.entries(slips))
    assert.throws(() => read(file), { code: 'bad-json', message: new RegExp(`JSON on ${cause}`) });
});

it('names a tab or a no-break space in YAML, which plain spaces mend', () => {
  const files = ['trees:\n_a: Ash\n', 'trees:\n_- id: a\n_  name: Ash\n', '- id: a\n_name: Ash\n- id: a\n_name: Ash\n'];
  for (const [space, cause] of [
    ['\t', 'a tab'],
    ['\u00a0\u00a0', 'a no-break space'],
  ]) {
    for (const file of files) {
      const message = new RegExp(`${cause} on line 2. Replace it with plain spaces`);
      assert.throws(() => read(file.replaceAll('_', space)), { code: 'bad-source', message });
      assert.deepEqual(read(file.replaceAll('_', '  ')).labels, ['Ash']);
    }
  }
  for (const file of ['a:\u00a0Ash\nb:\u00a0Elm', '-\u00a0Ash\n-\u00a0Elm'])
    assert.throws(() => read(file), { message: /no-break space on line 1/ });
});

it('gives advice that works for one page of a list', async () => {
  const trees = ['Ash', 'Elm'].map((name, id) => ({ id, name }));
  const pageAt = (number) => ({ content: [trees[number]], totalElements: 2, number });
  assert.throws(() => read(pageAt(0)), { message: /Ask for all of it, or page it with \{offset\} or \{page\}/ });
  assert.deepEqual(read({ content: trees, totalElements: 2 }).labels, ['Ash', 'Elm']);
  site.serve((url) => ({ body: pageAt(Number(url.searchParams.get('at'))) }));
  await assert.rejects(readAllPages(`${site.origin}/?at={page}`), { message: /Use \{pageIndex\}/ });
  for (const place of ['{offset}', '{pageIndex}'])
    assert.deepEqual((await readAllPages(`${site.origin}/?at=${place}`)).labels, ['Ash', 'Elm']);
});

it('gives advice that works for a list past the limit', async () => {
  const ids = Array.from({ length: 250_001 }, (_, id) => id);
  assert.throws(() => read(ids), { code: 'limit', message: /Use a loader/ });
  site.serve((url) => ({ body: ids.slice(Number(url.searchParams.get('at'))).slice(0, 50) }));
  const request = { query: '', offset: 250_000, limit: 50, signal: new AbortController().signal };
  assert.deepEqual((await urlLoader(`${site.origin}/?at={offset}`).search(request)).options.keys(), [250_000]);
});
