import assert from 'node:assert/strict';
import { it } from 'node:test';
import { KeyIntent } from '../../../dist/elements/field/key-intent.js';

const markup = (...selected) => ({ selected, multiple: false });

it("gives the program's key once", () => {
  const intent = new KeyIntent();
  intent.assign(0);
  assert.deepEqual([intent.take(markup()), intent.take(markup())], [{ boundKey: 0 }, undefined]);
});

it('follows the selected options until the program decides', () => {
  const intent = new KeyIntent();
  assert.deepEqual(intent.take(markup('a', 'b')), { boundKey: 'b' });
  assert.deepEqual(intent.take({ selected: ['a', 'b'], multiple: true }), { boundKey: ['a', 'b'] });
  assert.equal(intent.take(markup()), undefined);
  intent.assign('x');
  assert.deepEqual([intent.take(markup('c')), intent.take(markup('d'))], [{ boundKey: 'x' }, undefined]);
});

it("leaves the user's pick alone, and resets to the selected option", () => {
  const intent = new KeyIntent();
  intent.take(markup('a'));
  intent.userPicked();
  assert.equal(intent.take(markup('a')), undefined);
  intent.reset();
  assert.deepEqual(intent.take(markup('a')), { boundKey: 'a' });
});

it('resets to no key when there is no default', () => {
  const intent = new KeyIntent();
  intent.assign(8);
  intent.reset();
  assert.deepEqual(intent.take(markup()), { boundKey: undefined });
});

it('resets to the attribute before the selected option, in the type that it was found to have', () => {
  const intent = new KeyIntent();
  intent.setDefault('8');
  for (const key of ['8', 8, 23]) intent.noteBound(key);
  intent.reset();
  assert.deepEqual(intent.take(markup('a')), { boundKey: 8 });
});

it('resets several keys, and forgets the types of an old default', () => {
  const intent = new KeyIntent();
  const many = { selected: [], multiple: true };
  intent.setDefault('8, x');
  intent.noteBound([8, 'x', 9]);
  intent.reset();
  assert.deepEqual(intent.take(many), { boundKey: [8, 'x'] });
  intent.setDefault('["8", "9"]');
  intent.reset();
  assert.deepEqual(intent.take(many), { boundKey: ['8', '9'] });
});

it("moves the user's pick only when the selected attribute moves, and never the program's key", () => {
  const marked = (...keys) => ({ ...markup(...keys), marked: keys });
  const intent = new KeyIntent();
  intent.take(marked('paris'));
  intent.userPicked();
  assert.deepEqual([intent.take(marked()), intent.take(marked('paris'))], [undefined, undefined]);
  assert.deepEqual(intent.take(marked('berlin')), { boundKey: 'berlin' });
  intent.assign('rome');
  assert.deepEqual([intent.take(marked('berlin')), intent.take(marked('oslo'))], [{ boundKey: 'rome' }, undefined]);
});
