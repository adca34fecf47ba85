import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { readOptions } from 'enum-picker/sources';
import { FILES } from './large-files.js';

/** Set `LARGE_FILES` in the environment for a longer run. Each takes a few seconds. */
const SEEDS = Number(process.env.LARGE_FILES ?? 3);

/** The number of options, or the refusal's code. A crash, a stray exception and a hang all throw. */
const readInSmallHeap = (nameOrSeed) =>
  execFileSync(process.execPath, ['--max-old-space-size=512', 'test/sources/large-files.js', nameOrSeed], {
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 120_000,
  }).trim();

for (const [name, [expected]] of Object.entries(FILES)) {
  it(`${expected === 'limit' ? 'refuses' : 'reads'} ${name} in a heap of 512 MB`, () =>
    assert.equal(readInSmallHeap(name), String(expected)));
}

for (let seed = 1; seed <= SEEDS; seed++) {
  it(`reads or refuses the large file of seed ${seed} in a heap of 512 MB`, () =>
    assert.match(readInSmallHeap(seed), /^(\d+|limit|ambiguous|bad-\w+|missing-field|partial-list)$/));
}

it('allows long names up to a limit, and any text', () => {
  const long = (length) => 'a'.repeat(length);
  assert.equal(readOptions(`{"${long(99_999)}": "${long(1e6)}"}`).options.length, 1);
  for (const file of [`{"${long(100_001)}": "A"}`, `id,name,${long(100_001)}\n1,A,B`])
    assert.throws(() => readOptions(file), { code: 'limit', message: /100,000 characters in one name/ });
});
