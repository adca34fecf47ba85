import assert from 'node:assert/strict';
import { it } from 'node:test';
import { declaresEnum, readEnums } from '../../demo/page/playground/enum-text.js';

const keysOf = (text) => Object.fromEntries(readEnums(text)[0].members.map(({ value, key }) => [value, key]));

it("works out the keys of the playground's pasted enums", () => {
  for (const [text, keys] of [
    ['enum E { A, B = 5, C, D = -1, E }', { A: 0n, B: 5n, C: 6n, D: -1n, E: 0n }],
    [`export const enum E { A = '004', 'b-c' = "a, } \\u00e9\\" // b", }`, { A: '004', 'b-c': 'a, } é" // b' }],
    ['enum E { A = 1 << 1 + 1, /* B, */ C = E.A | 0b11 & ~1, D = 1.5 }', { A: 4n, C: 6n, D: 1.5 }],
    ['enum E { Top = 1 << 31 }', { Top: -(2n ** 31n) }],
    ['enum E : ulong {\n#region R\nA = 1UL << 63, @new = ~0UL\n#endregion\n}', { A: 2n ** 63n, new: 2n ** 64n - 1n }],
    ['enum E : long { A = 9_007_199_254_740_993L, B, C = 0xFF }', { A: 2n ** 53n + 1n, B: 2n ** 53n + 2n, C: 255n }],
  ]) {
    assert.ok(declaresEnum(text), text);
    assert.deepEqual(keysOf(text), keys);
  }
});

it('finds labels, descriptions and flags among other code', () => {
  const [access, other] = readEnums(`namespace Shop {
    [Flags] public enum Access {
      /// <summary>
      /// May look
      /// </summary>
      [Obsolete("Old"), Description("Read only")] Read = 1,
    }
    public enum Other { A }
  }`);
  assert.deepEqual(access.members, [{ key: 1n, value: 'Read', label: 'Read only', description: 'May look' }]);
  assert.deepEqual([access.flags, other.flags, other.name], [true, false, 'Other']);
});

it('says on which line an enum cannot be read', () => {
  assert.throws(() => readEnums('enum E {\n  A = size() }'), /Line 2 of the enum has size where a number/);
  assert.throws(() => readEnums('enum E { A = "a", B }'), /the key of B/);
  assert.throws(() => readEnums('enum E { A = `${a}` }'), /a plain string/);
  assert.throws(() => readEnums('enum E { [Description("A"'), /ends where a closing bracket/);
});

it('takes no data for an enum', () => {
  for (const text of ['enum: [a, b]', '{ "title": "enum E { A }" }', 'id,name\n1,enum E { A }']) {
    assert.equal(declaresEnum(text), false, text);
  }
});
