import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import 'enum-picker/yaml';
import { readWithWarnings } from './warnings.js';

const rows = [
  { id: 1, name: 'Ash' },
  { id: 2, name: 'Elm' },
];
const inCsv = (hex) => Buffer.concat([Buffer.from('id,name\n1,Paris\n2,'), Buffer.from(hex, 'hex')]);
const named = (Status) => ({ components: { schemas: { Status } } });
const bits = { enum: ['1', '2'], 'x-enum-is-bitmask': true, 'x-enumNames': ['Read', 'Write'] };
const onePage = (beside, sign) => ({
  file: { rows, ...beside },
  keys: [1, 2],
  warning: new RegExp(`one page of a longer list \\(${sign}\\).*\\{offset\\}.*#/rows/\\*`),
  remedies: [[{ pointer: '#/rows/*' }, { keys: [1, 2] }]],
});

/** Each file opens with `keys` and one warning. A remedy is a setting or another `file`, and what is then read in silence. */
const doubts = {
  'a filtered PHP array': {
    file: { 0: { id: 11, name: 'Ash' }, 2: { id: 15, name: 'Elm' } },
    keys: ['0', '2'],
    warning: /key-field="id".*key-field="key"/,
    remedies: [
      [{ keyField: 'id' }, { keys: [11, 15] }],
      [{ keyField: 'key' }, { keys: ['0', '2'] }],
    ],
  },
  ...Object.fromEntries(
    [
      ['code', 'code,value\nDE,Germany'],
      ['code', '[{"value":"Germany","code":"DE"}]'],
      ['iso', 'iso,value\nDE,Germany'],
    ].map(([keyField, file]) => [
      `a key column beside value in ${JSON.stringify(file)}`,
      {
        file,
        keys: ['Germany'],
        warning: new RegExp(`key-field="${keyField}".*key-field="value"`),
        remedies: [
          [{ keyField }, { keys: ['DE'], labels: ['Germany'] }],
          [{ keyField: 'value' }, { keys: ['Germany'] }],
        ],
      },
    ]),
  ),
  'pairs with the label first': {
    file: [
      ['Andorra', 'country:AD'],
      ['San Marino', 'country:SM'],
    ],
    keys: ['Andorra', 'San Marino'],
    warning: /key-field="label" and label-field="key".*key-field="key"/,
    remedies: [
      [
        { keyField: 'label', labelField: 'key' },
        { keys: ['country:AD', 'country:SM'], labels: ['Andorra', 'San Marino'] },
      ],
      [{ keyField: 'key' }, { keys: ['Andorra', 'San Marino'] }],
    ],
  },
  'JSON rows with no known label field': {
    file: [{ iso: 'DE', country: 'Germany', names: { de: 'Deutschland' }, active: true }],
    settings: { keyField: 'iso' },
    keys: ['DE'],
    warning: /shows its keys as labels. Set label-field to one of: country, names.de.$/,
    remedies: [
      [{ labelField: 'names.de' }, { labels: ['Deutschland'] }],
      [{ labelField: 'iso' }, { labels: ['DE'] }],
    ],
  },
  'a dictionary with another inside it': {
    file: { a: 'Ash', b: 'Birch', units: { kb: 'KB' } },
    keys: ['kb'],
    warning: /from #\/units\..*: #\/\*\.$/,
    remedies: [
      [{ pointer: '#/units' }, { keys: ['kb'] }],
      [{ pointer: '#/*' }, { labels: ['Ash', 'Birch'] }],
    ],
  },
  'a locale file whose one array is the day names': {
    file: { en: { buttons: { ok: 'OK', undo: 'Undo' }, calendar: { days: ['Mon', 'Tue'] } } },
    keys: ['Mon', 'Tue'],
    warning: /from #\/en\/calendar\/days\..*: #\/en\/buttons\.$/,
    remedies: [
      [{ pointer: '#/en/calendar/days' }, { keys: ['Mon', 'Tue'] }],
      [{ pointer: '#/en/buttons' }, { keys: ['ok', 'undo'] }],
    ],
  },
  'a long dictionary beside a short table': {
    file: { regions: rows, letters: Object.fromEntries([...'uvwxyz'].map((letter) => [letter, letter])) },
    keys: [1, 2],
    warning: /#\/letters/,
    remedies: [[{ pointer: '#/letters' }, { keys: [...'uvwxyz'] }]],
  },
  "a table beside one with an envelope's name": {
    file: { items: rows, kinds: [{ id: 7, name: 'Tree' }] },
    keys: [1, 2],
    warning: /#\/items.*#\/kinds/,
    remedies: [[{ pointer: '#/kinds' }, { keys: [7] }]],
  },
  'rows within rows': {
    file: { data: [{ id: 0, name: 'Trees', kinds: rows }] },
    keys: [0],
    warning: /children-field="kinds".*#\/data\/\*/,
    remedies: [
      [{ childrenField: 'kinds' }, { keys: [1, 2] }],
      [{ pointer: '#/data/*' }, { keys: [0] }],
    ],
  },
  'a Select2 group that has an id': {
    file: { results: [{ id: 0, text: 'Trees', children: [{ id: 1, text: 'Ash' }] }] },
    keys: [0, 1],
    warning: /group "Trees".*children-field="children"/,
    remedies: [
      [{ childrenField: 'children' }, { keys: [1] }],
      [{ pointer: '#/results/*' }, { keys: [0, 1] }],
    ],
  },
  'metadata.total': onePage({ metadata: { total: 9 } }, '2 of 9 rows'),
  recordsFiltered: onePage({ recordsTotal: 57, recordsFiltered: 9 }, '2 of 9 rows'),
  nbHits: onePage({ nbHits: 9 }, '2 of 9 rows'),
  'a count of an unknown name': onePage({ numFound: 9 }, 'numFound'),
  'a count as text': onePage({ info: { tree_count: '9' } }, 'info.tree_count'),
  'a count of pages': onePage({ last_page: 2 }, 'last_page'),
  'a next link of an unknown name': onePage({ next_href: '/trees?from=2' }, 'next_href'),
  'a next link in an object': onePage({ cursors: { next: { link: '/2' } } }, 'cursors.next.link'),
  'a next link in an array': onePage({ links: [{ rel: 'self' }, { rel: 'next', href: '/2' }] }, 'links.1.rel'),
  'a cursor': onePage({ continuationToken: 'x7' }, 'continuationToken'),
  'a flag for more': onePage({ isTruncated: true }, 'isTruncated'),
  'lines with no header': {
    file: 'Red\nGreen\n',
    keys: ['Green'],
    warning: /takes "Red" on line 1 for its header.*add one.*key-field/,
    remedies: [
      [{ keyField: 'Red' }, { keys: ['Green'] }],
      [{ file: 'name\nRed\nGreen\n' }, { keys: ['Red', 'Green'] }],
    ],
  },
  'a header below as full a row': {
    file: 'column,heading\nid,Name\nage,Age',
    keys: ['age'],
    warning: /"id,Name" on line 2.*key-field/,
    remedies: [
      [{ keyField: 'column' }, { keys: ['id', 'age'] }],
      [{ keyField: 'id' }, { keys: ['age'] }],
    ],
  },
  'a row that is commented out': {
    file: 'code,name\r\nDE,"Ger\r\nmany"\r\n#AN,Antilles\r\nAT,Austria',
    keys: ['DE', '#AN', 'AT'],
    warning: /"#AN" from line 4.*exclude.*quotes/,
    remedies: [
      [{ exclude: ['#AN'] }, { keys: ['DE', 'AT'] }],
      [{ file: 'code,name\nDE,Germany\n"#AN",Antilles' }, { keys: ['DE', '#AN'] }],
    ],
  },
  'YAML whose tabs make it look like one column': {
    file: 'sizes:\n\t- S\n\t- M\n',
    keys: ['- S', '- M'],
    warning: /tab on line 2. Indent YAML with spaces/,
    remedies: [[{ file: 'sizes:\n  - S\n  - M\n' }, { keys: ['S', 'M'] }]],
  },
  ...Object.fromEntries(
    [
      ['windows-1251', 'd3f4e0', 'Уфа'],
      ['koi8-r', 'e4c1', 'Да'],
      ['gbk', 'b1b1bea9', '北京'],
      ['shift_jis', '938c8b9e', '東京'],
      ['windows-1250', '426961b361', 'Biała'],
    ].map(([encoding, hex, label]) => [
      `a short file in ${encoding}`,
      {
        file: inCsv(hex),
        keys: ['1', '2'],
        warning: /Windows-1252.*line 3. Set encoding, or save it as UTF-8/,
        remedies: [
          [{ encoding }, { labels: ['Paris', label] }],
          [{ encoding: 'windows-1252' }, { keys: ['1', '2'] }],
          [{ file: Buffer.from(`id,name\n2,${label}`) }, { labels: [label] }],
        ],
      },
    ]),
  ),
  'versions that are one number in YAML': {
    file: '- 3.1\n- 3.10\n',
    keys: [3.1],
    warning: /3.10 as 3.1. Set key-type="string"/,
    remedies: [
      [{ keyType: 'string' }, { keys: ['3.1', '3.10'] }],
      [{ keyType: 'number' }, { keys: [3.1] }],
    ],
  },
  'a version that loses its zero in YAML': {
    file: '- { id: 3.9, name: Old }\n- { id: 3.10, name: New }\n',
    keys: [3.9, 3.1],
    warning: /3.10 as 3.1. Put quotes around it, or set key-type="number"/,
    remedies: [
      [{ file: '- "3.9"\n- "3.10"' }, { keys: ['3.9', '3.10'] }],
      [{ keyType: 'number' }, { keys: [3.9, 3.1] }],
    ],
  },
  'a no-break space in YAML that still parses': {
    file: 'DE: Germany\n\u00a0AT: Austria\nFR: France',
    keys: ['DE', '\u00a0AT', 'FR'],
    warning: /no-break space on line 2/,
    remedies: [[{ file: 'DE: Germany\nAT: Austria' }, { keys: ['DE', 'AT'] }]],
  },
  "Swashbuckle's numbers with no names": {
    file: named({ enum: [0, 1, 2], type: 'integer' }),
    keys: [0, 1, 2],
    warning: /^Status .*x-enumNames or a string enum.*member-settings/,
    remedies: [
      [{ members: { 0: 'None' } }, { labels: ['None', '1', '2'] }],
      [{ file: named({ enum: [0, 1], 'x-enumNames': ['No', 'Yes'] }) }, { labels: ['No', 'Yes'] }],
      [{ file: named({ enum: ['No', 'Yes'] }) }, { labels: ['No', 'Yes'] }],
    ],
  },
  'a bitmask': {
    file: { ...named(bits), properties: { rights: { allOf: [{ $ref: '#/components/schemas/Status' }] } } },
    settings: { pointer: '#rights' },
    keys: ['1', '2'],
    warning: /Set flags.*key-field="key"/,
    remedies: [
      [{ flags: true }, { keys: [1, 2] }],
      [{ keyField: 'key' }, { keys: ['1', '2'] }],
    ],
  },
  'two enums of one name': {
    file: {
      paths: { a: { name: 'size', in: 'query', schema: { enum: ['S'] } } },
      definitions: { Box: { properties: { size: { enum: ['L'] } } } },
    },
    settings: { pointer: '#size' },
    keys: ['L'],
    warning: /point to: #\/paths\/a\.$/,
    remedies: [
      [{ pointer: '#/paths/a' }, { keys: ['S'] }],
      [{ pointer: '#/definitions/Box/properties/size' }, { keys: ['L'] }],
    ],
  },
};

for (const [name, { file, settings, keys, warning, remedies }] of Object.entries(doubts)) {
  describe(name, () => {
    it('opens with one warning', () => {
      const read = readWithWarnings(file, settings);
      assert.deepEqual(read.keys, keys);
      assert.equal(read.warnings.length, 1, read.warnings.join('\n'));
      assert.match(read.warnings[0], warning);
    });

    it('is settled by what the warning says', () => {
      for (const [{ file: mended = file, ...more }, expected] of remedies) {
        const read = readWithWarnings(mended, { ...settings, ...more });
        assert.deepEqual(read, { ...read, ...expected, warnings: [] });
      }
    });
  });
}

const plain = {
  'rows that repeat their name as a code': [
    { USD: { code: 'USD', name: 'Dollar' }, EUR: { code: 'EUR', name: 'Euro' } },
  ],
  'an id beside a code': ['id,code,name\n1,DE,Germany'],
  'values with their counts': [[{ value: 'Red', count: 3 }]],
  'pairs in their usual order': [[['SM', 'San Marino']]],
  'rows that have only a key': [[{ iso: 'DE', group: 'Europe' }], { keyField: 'iso' }],
  'keys that are humanised': [[{ key: 'on_leave', rank: 1 }], { humanize: true }],
  'a list with words about it': [{ version: '1', info: { title: 'Sizes', url: '/' }, sizes: ['S', 'M'] }],
  'a table beside a few tags': [{ author: 'Ann', license: 'MIT', tags: ['a', 'b', 'c'], trees: rows }],
  'a dictionary in an envelope': [{ msg: 'ok', trace: 'x7', data: { a: 'Ash' } }],
  'counts that fit the rows': [{ rows, nbHits: 2, nbPages: 1, hitsPerPage: 20 }],
  'a filtered table that is whole': [{ data: rows, recordsTotal: 57, recordsFiltered: 2 }],
  'numbers that count no rows': [{ rows, country: 49, discount: 10, totalPrice: 99, number: 7, limit: 50, offset: 0 }],
  'the count of another list': [{ totalSizes: 3, sizes: ['S', 'M', 'L'], rows }, { pointer: 'rows' }],
  'a next that is no page': [{ rows, next_update: '2027-01-01', more_info: 'Ask us', paging: { after: null } }],
  'one column with a usual name': ['name\nRed'],
  'colours, which start with #': ['code,name\n#f00,Red\n#0f0,Green\nnone,None'],
  'Western text in Windows-1252': [
    Buffer.from('id,name\n1,Größe São João\n2,«\u00a0Été\u00a0» à 5°\n3,Þórður ¿Él? m³', 'latin1'),
  ],
  'prices in YAML': ['- { id: 1, name: A, price: 1.5 }\n- { id: 2, name: B, price: 1.50 }'],
  'rates in YAML': ['- 0.10\n- 0.5\n- 1.0\n'],
  'page sizes in a parameter': [{ paths: { a: { name: 'limit', in: 'query', enum: [10, 50] } } }],
};

for (const [name, [file, settings]] of Object.entries(plain))
  it(`is silent about ${name}`, () => assert.deepEqual(readWithWarnings(file, settings).warnings, []));
