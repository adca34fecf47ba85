import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const COMPILERS = {
  'the oldest TypeScript': 'test/hosts/node_modules/typescript-5.4',
  "the project's TypeScript": 'node_modules/typescript',
  'the newest TypeScript': 'test/hosts/node_modules/typescript-7',
};

/** What the message for each export of mistakes.tsx has to say. */
const MESSAGES = {
  wrongKey: /^Type '"XL"' is not assignable to type '("[SML]" \| ){3}null \| undefined'/,
  misspeltMember: /'OnLeav' does not exist.* Did you mean to write 'OnLeave'/,
  oneKeyForSeveral: /^Type 'string' is not assignable to type 'readonly \("[SML]" \| "[SML]" \| "[SML]"\)\[\]'/,
  handlerWithoutNull: /is not assignable to type '\(key: Status \| null\) => void'/,
  enumAsOptions: /Give a string enum as enumType/,
};
const MAX_LENGTH = 250;

const mistakes = readFileSync('test/hosts/enums/mistakes.tsx', 'utf8').split('\n');

for (const [name, compiler] of Object.entries(COMPILERS)) {
  describe(name, () => {
    const compile = (project) =>
      spawnSync(process.execPath, [`${compiler}/bin/tsc`, '-p', project], { encoding: 'utf8' });

    it('infers the types of each shape of enum, and says briefly what is wrong with each mistake', () => {
      const errors = [...compile('test/hosts/enums').stdout.matchAll(/^(\S+)\((\d+),\d+\): error \w+: (.*)/gm)];
      const where = errors.map(([all, file, line]) =>
        file.endsWith('mistakes.tsx') ? /const (\w+)/.exec(mistakes[line - 1])[1] : all,
      );
      assert.deepEqual(where, Object.keys(MESSAGES));
      for (const [index, [, , , message]] of errors.entries()) {
        assert.match(message, MESSAGES[where[index]]);
        assert.ok(message.length < MAX_LENGTH, message);
      }
    });
  });
}
