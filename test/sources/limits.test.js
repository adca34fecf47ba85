import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';

/** Runs in a process of its own: makes a file of `count` items, and prints how reading it ends. */
async function readMadeFile(start, item, count, end, settings) {
  const { readOptions } = await import('enum-picker/sources');
  await import('enum-picker/yaml');
  const chunks = [Buffer.from(start)];
  const [before, after] = item.split('@');
  for (let from = 0; from < count; from += 10_000) {
    const toItem = (_, index) => before + (from + index) + after;
    chunks.push(
      Buffer.from(after === undefined ? item.repeat(10_000) : Array.from({ length: 10_000 }, toItem).join('')),
    );
  }
  try {
    console.log(readOptions(Buffer.concat([...chunks, Buffer.from(end)]), settings).options.length);
  } catch (error) {
    console.log(error.code ?? error);
  }
}

const files = {
  '2.5 million names of text': ['limit', '{', '"n@":"Some label",', 2_500_000, '"a":"b"}'],
  '2.5 million names of objects': ['limit', '{', '"n@":{"name":1},', 2_500_000, '"a":{}}'],
  'the same behind a pointer': ['limit', '{"a":{', '"n@":{"name":1},', 2_500_000, '"a":{}}}', { pointer: 'a' }],
  'many short arrays of empty objects': ['limit', '[', `[${'{},'.repeat(99)}{}],`, 200_000, '[]]'],
  'a CSV file of 8 million rows': ['limit', 'id\n', '@\n', 8_000_000, ''],
  'one endless CSV row': ['limit', 'id,name\n1', ',', 60_000_000, ''],
  'a YAML list of 15 million items': ['limit', '', '- a\n', 15_000_000, ''],
  'a long JSON list with long ids': ['240000', '[', '{"id":9007199254740993@,"name":"A name"},', 240_000, 'null]'],
  'the longest YAML list': ['250000', '', '- id: @\n  name: A name\n', 250_000, ''],
};

for (const [name, [expected, ...file]] of Object.entries(files)) {
  it(`${expected === 'limit' ? 'refuses' : 'reads'} ${name} in a heap of 512 MB`, () => {
    const printed = execFileSync(process.execPath, ['--max-old-space-size=512', '--input-type=module'], {
      input: `await (${readMadeFile})(...${JSON.stringify(file)})`,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    assert.equal(printed.trim(), expected);
  });
}
