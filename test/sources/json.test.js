import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readOptions } from 'enum-picker/sources';

const read = (reply, settings) => readOptions(JSON.stringify(reply), settings);
const pairs = (converter) => [...converter.toMap()];
const rows = [{ id: 1, name: 'One' }];

const replies = {
  'Django choices': [[{ value: 1, display_name: 'One' }]],
  'a Rails enum': [{ one: 1 }],
  OData: [{ '@odata.context': 'x', '@odata.count': 1, value: rows }],
  'OData 2': [{ d: { results: rows } }],
  Spring: [{ content: rows, pageable: { sort: [] }, sort: [], totalElements: 1, first: true, last: true }],
  'Spring HAL': [{ _embedded: { numbers: rows }, _links: { self: { href: '/' } }, page: { totalElements: 1 } }],
  'a Django page': [{ count: 1, next: null, previous: null, results: rows }],
  'the only array of rows': [{ ok: true, tags: ['a'], numbers: rows }],
  'rows that are called components': [{ components: rows }],
  'a pointer': [{ a: [], b: { 'c/d': rows } }, { pointer: '#/b/c~1d' }],
};
for (const [name, args] of Object.entries(replies))
  it(`reads ${name}`, () => assert.deepEqual(pairs(read(...args)), [[1, 'One']]));

it("reads ASP.NET's SelectListItem in either letter case", () => {
  const items = [
    { Disabled: false, Group: { Disabled: false, Name: 'Europe' }, Selected: false, Text: 'Austria', Value: 'AT' },
    { Disabled: true, Group: null, Selected: false, Text: 'Atlantis', Value: 'XX' },
    { Disabled: false, Group: { Disabled: true, Name: 'Space' }, Selected: false, Text: 'Moon', Value: 'MO' },
  ];
  const pascal = JSON.stringify(items);
  for (const text of [pascal, pascal.replace(/"\w+":/g, (name) => name.toLowerCase())]) {
    assert.deepEqual(
      readOptions(text).options.map(({ key, label, group, disabled }) => [key, label, group, disabled]),
      [
        ['AT', 'Austria', 'Europe', undefined],
        ['XX', 'Atlantis', undefined, true],
        ['MO', 'Moon', 'Space', true],
      ],
    );
  }
});

it("reads Select2's children as groups", () => {
  const { options } = read({
    results: [
      { text: 'Odd', children: [{ id: 1, text: 'One' }] },
      { id: 2, text: 'Two' },
    ],
    pagination: { more: false },
  });
  assert.deepEqual(
    options.map(({ key, group }) => [key, group]),
    [
      [1, 'Odd'],
      [2, undefined],
    ],
  );
});

it("keeps a dictionary's order, even of numbers", () => {
  assert.deepEqual(pairs(readOptions('{"data": {"23": "b", "x": "\\"1\\": c", "8": "a"}}')), [
    ['23', 'b'],
    ['x', '"1": c'],
    ['8', 'a'],
  ]);
});

it('keeps a long integer exact', () => {
  assert.deepEqual(
    pairs(readOptions('[{"id": 9007199254740993, "name": "9007199254740993", "x": 0.12345678901234567}]')),
    [[9007199254740993n, '9007199254740993']],
  );
});

it('refuses one page of a longer list', () => {
  const pages = [
    { count: 9, results: rows },
    { value: rows, '@odata.nextLink': '/2' },
    { content: rows, last: false },
    { content: rows, first: false },
    { results: rows, pagination: { more: true } },
    { data: rows, meta: { total: 9 } },
    { data: rows, links: { next: '/2' } },
    { data: rows, has_more: true },
    { data: rows, meta: { pagination: { total: 9 } } },
    { nodes: rows, pageInfo: { hasNextPage: true } },
    ...['nextPageToken', 'next_cursor', 'totalPages', 'totalRecords', 'hydra:totalItems'].map((name) => ({
      items: rows,
      [name]: 5,
    })),
  ];
  for (const page of pages) assert.throws(() => read(page), { code: 'partial-list' });
  assert.throws(() => read(pages[0], { pointer: 'results' }), { message: /only 1 of 9/ });
});

it('lists the candidates when there are several', () => {
  assert.throws(() => read({ sizes: rows, colours: rows }), { code: 'ambiguous', message: /#\/sizes, #\/colours/ });
  assert.throws(() => read({ sizes: rows }, { pointer: 'size' }), { code: 'bad-pointer', message: /#\/sizes/ });
});

it('makes no options of an error sent as a success', () => {
  const errors = [
    { success: false, error: { code: 'E1' } },
    { data: null, hints: ['Log in'] },
    { error: 'Unauthorized', message: 'No' },
    { count: 0, total: 0 },
  ];
  for (const error of errors) assert.throws(() => read(error), { code: 'bad-source' });
  assert.throws(() => read({ countries: [], filters: rows }), { code: 'ambiguous' });
});

it('names what it cannot read', () => {
  assert.throws(() => readOptions('[{"id": 1,'), { code: 'bad-json', message: /cut off/ });
  assert.throws(() => readOptions(' <!doctype html><form>'), { message: /login page/ });
  assert.throws(() => readOptions('openapi: 3.0.0\ninfo:\n'), { message: /YAML/ });
  assert.throws(() => readOptions(''), { message: /is empty/ });
  assert.throws(() => read({ ok: false, message: 'No' }), { code: 'bad-source', message: /ok, message/ });
});

it('refuses what is past the limits', () => {
  assert.throws(() => readOptions('['.repeat(1e5) + ']'.repeat(1e5)), { code: 'limit', message: /64 levels/ });
  assert.throws(() => readOptions(new Uint8Array(64 * 2 ** 20 + 1)), { code: 'limit', message: /64 MB/ });
  assert.throws(() => readOptions('id\n' + '1\n'.repeat(250_001)), { code: 'limit', message: /250,000/ });
});

it('reads a dictionary in which some labels have aliases', () => {
  const countries = { US: ['United States', 'USA'], DE: 'Germany' };
  for (const converter of [read(countries), read({ locale: 'en', countries })]) {
    assert.deepEqual(pairs(converter), [
      ['US', 'United States'],
      ['DE', 'Germany'],
    ]);
    assert.equal(converter.parse('USA'), 'US');
  }
});

it('tells that from a list with words about it, or asks', () => {
  assert.deepEqual(read({ status: 'ok', title: 'Sizes', updatedAt: 'May', sizes: ['S', 'M'] }).keys(), ['S', 'M']);
  assert.deepEqual(read({ STATUS: 'OK', DATA: ['S', 'M'] }).keys(), ['S', 'M']);
  assert.deepEqual(read({ ok: 'yes', sizes: [] }, { keyField: 'key' }).keys(), []);
  assert.deepEqual(read({ HEAD: { at: 1 }, BODY: { list: rows } }).keys(), [1]);
  assert.deepEqual(read({ page: 'Page', size: 'Size' }).keys(), ['page', 'size']);
  const colours = { red: ['Red', 'Crimson'], green: 'Green', white: 'White' };
  assert.throws(() => read(colours), { code: 'ambiguous', message: /#\/\*, #\/red/ });
  assert.deepEqual(read(colours, { keyField: 'key' }).labels(), ['Red', 'Green', 'White']);
  assert.deepEqual(read(colours, { pointer: 'red' }).keys(), ['Red', 'Crimson']);
  assert.throws(() => read({ france: ['France', 'FR'], germany: 'Deutschland' }), { code: 'ambiguous' });
  assert.throws(() => read({ holland: ['Netherlands', 'NL'], new_zealand: 'New Zealand' }), { code: 'ambiguous' });
  assert.deepEqual(read({ owner: 'Ann', sizes: ['S', 'M'] }).keys(), ['S', 'M']);
});

it('keys rows by their names', () => {
  const currencies = {
    USD: { name: 'US Dollar', digits: 2, uses: [], iso: { number: 840 } },
    EUR: { name: 'Euro', digits: 2, uses: ['AT'], iso: { number: 978 } },
  };
  assert.deepEqual(pairs(read(currencies)), [
    ['USD', 'US Dollar'],
    ['EUR', 'Euro'],
  ]);
  assert.deepEqual(read({ data: currencies }, { keyField: 'iso.number' }).keys(), [840, 978]);
  assert.deepEqual(read({ USD: currencies.USD }).keys(), ['USD']);
  assert.deepEqual(read({ warning: { label: 'Warning' }, content: { label: 'Content' } }).keys(), [
    'warning',
    'content',
  ]);
});

it('asks for the label of such rows, since they could be lists', () => {
  const currencies = { USD: { symbol: '$', uses: ['US'] }, EUR: { symbol: '€' } };
  assert.throws(() => read(currencies), { code: 'ambiguous', message: /names, point to #\/\*/ });
  assert.deepEqual(read(currencies, { labelField: 'symbol' }).labels(), ['$', '€']);
  assert.deepEqual(read({ user: { name: 'Ann' }, data: { name: 'Sizes', list: ['S'] } }).keys(), ['S']);
  assert.deepEqual(read({ fields: { name: 'Name', age: 'Age' } }).keys(), ['name', 'age']);
  assert.deepEqual(read({ owner: { name: 'Ann' }, shop: { name: 'Corner', products: rows } }).keys(), [1]);
});

it('warns of rows within rows, and of rows that it merged', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const tree = (name) => [{ code: 'a', name: 'A', [name]: [{ code: 'b', name: 'B' }] }];
  read({ concept: tree('concept') });
  read(tree('children'));
  read([{ text: 'Odd', children: [{ id: 1, text: 'One' }] }]);
  readOptions('iso,name,value\nA,Ant,1\nB,Bee,1\n');
  readOptions('iso,name,value\nA,Ant,1\nB,Bee,1\n', { keyField: 'value' });
  assert.deepEqual(
    warn.mock.calls.map((call) => /(nested in|merged.*) ("\w+")/.exec(call.arguments[0])[2]),
    ['"concept"', '"children"', '"value"'],
  );
});

it('says what to import for YAML', () => {
  for (const text of ['DE: Germany\nAT: Austria\n', '# Sizes\n---\n- S\n- M', 'info:\n  title: A, B\nopenapi: 3.0.0'])
    assert.throws(() => readOptions(text), { code: 'bad-source', message: /is YAML.*enum-picker\/yaml/ });
});

it('refuses an error of ASP.NET, but no enum or labels with the same names', () => {
  const denied = { Message: 'Authorization has been denied for this request.' };
  const thrown = { $id: '1', Message: 'An error has occurred.', ExceptionType: 'X', StackTrace: 'at A' };
  for (const error of [denied, thrown, { Error: 'Unauthorized' }, { Message: null, Reason: 'Expired' }])
    assert.throws(() => read(error), { code: 'bad-source', message: /has no list\. Its fields are: [^#]*$/ });
  assert.deepEqual(read({ Message: 1, Error: 2 }).keys(), [1, 2]);
  for (const labels of [
    { Message: 'Message', Error: 'Error' },
    { ERROR: 'Failed' },
    { Message: 'Text', Call: 'Phone' },
  ])
    assert.deepEqual(read(labels).keys(), Object.keys(labels));
});

it('shows the key for a label of null, unless there is another list', () => {
  const trees = { a: null, b: 'Elm' };
  for (const reply of [trees, { data: trees }]) assert.deepEqual(read(reply).labels(), ['a', 'Elm']);
  assert.deepEqual(read({ filter: { a: null, b: 'Elm' }, sizes: { s: 'Small' } }).keys(), ['s']);
  assert.deepEqual(read({ total: 0, query: 'x', filter: null }).keys(), []);
  assert.throws(() => read({ self: '/trees', next: null }), { code: 'bad-source' });
});

it("does not list the $id of .NET's reference handling", () => {
  assert.deepEqual(pairs(read({ $id: '1', a: 'Ash' })), [['a', 'Ash']]);
  assert.deepEqual(pairs(read({ $id: '1', OnLeave: 8 })), [[8, 'On Leave']]);
  assert.deepEqual(read({ $id: '1', $values: [{ $id: '2', ...rows[0] }] }).keys(), [1]);
  assert.deepEqual(read({ $id: '1' }).keys(), []);
});

it('takes a name that is * before the pointer that ends in it', () => {
  assert.deepEqual(read({ '*': ['All'], a: ['Ash'] }, { pointer: '#/*' }).keys(), ['All']);
});
