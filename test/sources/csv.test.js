import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dsvFormat } from 'd3-dsv';
import { readOptions } from 'enum-picker/sources';
import fc from 'fast-check';

const pairs = (...args) => [...readOptions(...args).toMap()];

const WINDOWS_1252 = { '€': 0x80, '’': 0x92 };
const encodings = {
  text: (text) => text,
  utf8: (text) => Buffer.from(text),
  utf8Marked: (text) => Buffer.from(`\ufeff${text}`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16Unmarked: (text) => Buffer.from(text, 'utf16le'),
  utf16BigEndian: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  windows1252: (text) => Uint8Array.from(text, (letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0)),
};

const cell = fc
  .string({ unit: fc.constantFrom(...'abNA004 ,;\t"\n', 'öl', 'x€', '’s'), minLength: 1 })
  .map((text) => text.trim())
  .filter(Boolean);
const table = fc.uniqueArray(fc.tuple(cell, cell), { selector: ([key]) => key, minLength: 1 });
const encoding = fc.constantFrom(...Object.keys(encodings));

it('gives the same options for a table however it is saved', () => {
  const spelling = fc.record({
    encoding,
    delimiter: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    header: fc.constantFrom(['code', 'name'], [' Code ', 'NAME ']),
    title: fc.constantFrom(
      [],
      [['My list']],
      [
        ['My list', ''],
        ['', ''],
      ],
    ),
    sepLine: fc.boolean(),
    emptyRows: fc.boolean(),
    quoteAll: fc.boolean(),
    oneColumn: fc.boolean(),
  });
  fc.assert(
    fc.property(
      table,
      spelling,
      (rows, { encoding, delimiter, lineEnd, header, title, sepLine, emptyRows, quoteAll, oneColumn }) => {
        const quote = (text) =>
          quoteAll || text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const lines = [...(oneColumn && title.length === 1 ? [] : title), header, ...rows].map((row) =>
          row
            .slice(0, oneColumn ? 1 : 2)
            .map(quote)
            .join(delimiter),
        );
        const text =
          (sepLine ? `sep=${delimiter}${lineEnd}` : '') + lines.join(emptyRows ? lineEnd + lineEnd : lineEnd);
        assert.deepEqual(
          pairs(encodings[encoding](text)),
          rows.map(([key, label]) => [key, oneColumn ? key : label]),
        );
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
});

it('gives the same options for JSON in any encoding', () => {
  fc.assert(
    fc.property(table, encoding, (rows, name) => assert.deepEqual(pairs(encodings[name](JSON.stringify(rows))), rows)),
    { seed: 5 },
  );
});

it('retypes nothing, and skips a row with no key', (t) => {
  t.mock.method(console, 'warn', () => {});
  assert.deepEqual(pairs('code,name\n004,Afghanistan\n,Nowhere\nNA,Namibia\n'), [
    ['004', 'Afghanistan'],
    ['NA', 'Namibia'],
  ]);
});

it('reads "false" as not disabled', () => {
  assert.deepEqual(
    readOptions('id,name,disabled\n1,a,FALSE\n2,b,true\n').options.map((option) => option.disabled),
    [undefined, true],
  );
});

it('takes any header over one column', () => {
  assert.deepEqual(readOptions('Colour\nRed\nGreen\n').keys(), ['Red', 'Green']);
});

it('looks past comment lines and a code fence', () => {
  assert.deepEqual(readOptions('```csv\n# Source: us\n# Year: 2026\nname\nRed\n```\n').keys(), ['Red']);
});

it('skips comments and footers among the rows', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.deepEqual(pairs(`${'# Note\n'.repeat(20)}Title,Countries\n\ncode,name\n# Europe\nDE,Germany\nSource: UN`), [
    ['DE', 'Germany'],
  ]);
  assert.equal(warn.mock.callCount(), 1);
});

it('asks which line heads one column, when two could', () => {
  assert.throws(() => readOptions('Region\nID\nWA\n'), { code: 'ambiguous' });
  assert.deepEqual(readOptions('Region\nID\nWA\n', { keyField: 'Region' }).keys(), ['ID', 'WA']);
  assert.deepEqual(readOptions('Region\nID\nWA\n', { keyField: 'ID' }).keys(), ['WA']);
});

it("reads PostgreSQL's booleans, and a header with a space", () => {
  assert.deepEqual(pairs('Value,Display Name,hidden\n1,A,f\n2,B,t\n3,C,NULL\n'), [
    ['1', 'A'],
    ['3', 'C'],
  ]);
});

it('does not take a row for the header', () => {
  assert.throws(() => readOptions('Country,ISO\nIndonesia,ID\nIndia,IN\n'), {
    code: 'missing-field',
    message: /Country, ISO/,
  });
});

it('names the cause of what it cannot read', () => {
  assert.throws(() => readOptions('id,name\n1,a\n2,"b'), { code: 'bad-csv', message: /line 3/ });
  assert.throws(() => readOptions('id,name\n1,a\n2'), { message: /cut off/ });
  assert.throws(() => readOptions('id,name\nKR,Korea, Republic of\nAT,Austria\n'), {
    message: /3 cells on line 2, but 2 in its header on line 1/,
  });
  assert.throws(() => readOptions('Unauthorized'), { message: /only "Unauthorized"/ });
  assert.throws(() => readOptions(Buffer.from('PK\x03\x04')), { message: /Save it as CSV/ });
});

it('asks for the encoding of other scripts, and uses it', () => {
  const bytes = Buffer.concat([Buffer.from('id,name\n1,'), Buffer.from('cceef1eae2e0', 'hex')]);
  assert.throws(() => readOptions(bytes), { code: 'bad-encoding' });
  assert.deepEqual(pairs(bytes, { encoding: 'windows-1251' }), [['1', 'Москва']]);
});

it('finds the delimiter between quoted cells', () => {
  assert.throws(() => readOptions('"State","Abbr"\n"Alabama","AL"\n"Alaska","AK"\n'), {
    code: 'missing-field',
    message: /State, Abbr/,
  });
  assert.deepEqual(pairs('"State","Abbr"\n"A; B | C","AL"\n', { keyField: 'Abbr' }), [['AL', 'A; B | C']]);
});

it('takes the only other column for the label, and warns if there are several', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const wide = 'State,Region,Abbreviation\nAlabama,South,AL';
  const keyField = 'Abbreviation';
  assert.deepEqual(pairs('State,Abbreviation\nAlabama,AL', { keyField }), [['AL', 'Alabama']]);
  assert.deepEqual(pairs(wide, { keyField, groupField: 'region' }), [['AL', 'Alabama']]);
  assert.equal(warn.mock.callCount(), 0);
  assert.deepEqual(pairs(wide, { keyField }), [['AL', 'AL']]);
  assert.match(warn.mock.calls[0].arguments[0], /label-field to one of: State, Region/);
  assert.deepEqual(pairs('Size,Price\nS,1.5', { keyField: 'Size' }), [['S', 'S']]);
});

it('takes the column before the label for the key, unless its cells repeat', () => {
  assert.deepEqual(pairs('ISO,Name\nAT,Austria'), [['AT', 'Austria']]);
  assert.throws(() => readOptions('Country,Name\nAT,Graz\nAT,Linz'), { code: 'missing-field' });
});

it('shows the key for an empty label', () => {
  for (const header of ['code,name', 'key,value'])
    assert.deepEqual(readOptions(`${header}\nDE,\nAT,Austria`).labels(), ['DE', 'Austria']);
});

it('takes no row for the header, and no header or cell for a comment or YAML', () => {
  for (const settings of [{}, { keyField: 'field' }])
    assert.deepEqual(readOptions('field,label\nage,Age\nid,Name\nzip,Postcode', settings).keys(), ['age', 'id', 'zip']);
  assert.deepEqual(pairs('# Cars\n# of seats,name\n2,Coupé'), [['2', 'Coupé']]);
  assert.deepEqual(pairs('# Columns: code, name\ncode,name\n2,Coupé'), [['2', 'Coupé']]);
  assert.deepEqual(pairs('id,name\n1,"Box\n- size: big"'), [['1', 'Box\n- size: big']]);
  assert.deepEqual(readOptions('Priority\nP1: Urgent\nP2: High\nP3: Low').keys().length, 3);
  assert.deepEqual(pairs('Source: UN\nYear: 2024\nBy: us\ncode,name\nDE,Germany'), [['DE', 'Germany']]);
});

it('warns when what it drops as a title could be the header', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.deepEqual(pairs('Title,Countries\ncode,name\nDE,Germany'), [['DE', 'Germany']]);
  const fields = 'column,heading\nid,Name\nage,Age';
  assert.deepEqual(readOptions(fields).keys(), ['age']);
  assert.deepEqual(readOptions(fields, { keyField: 'column' }).labels(), ['Name', 'Age']);
  assert.equal(warn.mock.callCount(), 2);
  assert.match(warn.mock.calls[1].arguments[0], /"id,Name".*key-field/);
});

it('splits any well-formed table as d3-dsv does', () => {
  const anyCell = fc.string({ unit: fc.constantFrom(...'a ,;\t|"\r\n'), maxLength: 5 });
  const rows = fc.array(fc.tuple(anyCell, anyCell), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(...',;\t|'), fc.constantFrom('', '\n', '\r\n'), (cells, delimiter, end) => {
      const { formatRows, parse } = dsvFormat(delimiter);
      const text = formatRows([['id', 'name', 'note'], ...cells.map((row, id) => [id, ...row])]) + end;
      assert.deepEqual(
        readOptions(text).options.map(({ record }) => record),
        parse(text).map(({ id, name, note }) => ({ id, name: name.trim(), note: note.trim() })),
      );
    }),
    { seed: 6, numRuns: 2000 },
  );
});
