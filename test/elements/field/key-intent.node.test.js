import assert from 'node:assert/strict';
import { it } from 'node:test';
import { importSource } from '../../support/source.js';

const { KeyIntent } = await importSource('src/elements/field/key-intent.ts');

const markup = (...selected) => ({ values: selected, selected, defaultSelected: [] });
const take = (intent, children, multiple = false) => intent.takeKey(children, multiple);

it("gives the program's key once", () => {
  const intent = new KeyIntent();
  intent.assign(0);
  assert.deepEqual([take(intent, markup()), take(intent, markup())], [{ boundKey: 0 }, undefined]);
});

it('follows the selected options until the program decides', () => {
  const intent = new KeyIntent();
  assert.deepEqual(take(intent, markup('a', 'b')), { boundKey: 'b' });
  assert.deepEqual(take(intent, markup('a', 'b'), true), { boundKey: ['a', 'b'] });
  assert.equal(take(intent, markup()), undefined);
  intent.assign('x');
  assert.deepEqual([take(intent, markup('c')), take(intent, markup('d'))], [{ boundKey: 'x' }, undefined]);
});

it("leaves the user's pick alone, and resets to the selected option", () => {
  const intent = new KeyIntent();
  take(intent, markup('a'));
  intent.userPicked();
  assert.equal(take(intent, markup('a')), undefined);
  intent.reset();
  assert.deepEqual(take(intent, markup('a')), { boundKey: 'a' });
});

it('resets to no key when there is no default', () => {
  const intent = new KeyIntent();
  intent.assign(8);
  intent.reset();
  assert.deepEqual(take(intent, markup()), { boundKey: undefined });
});

it('resets to the attribute before the selected option, in the type that it was found to have', () => {
  const intent = new KeyIntent();
  intent.setDefault('8');
  for (const key of ['8', 8, 23]) intent.learnDefaultTypes(key);
  intent.reset();
  assert.deepEqual(take(intent, markup('a')), { boundKey: 8 });
});

it('resets several keys, and forgets the types of an old default', () => {
  const intent = new KeyIntent();
  intent.setDefault('8, x');
  intent.learnDefaultTypes([8, 'x', 9]);
  intent.reset();
  assert.deepEqual(take(intent, markup(), true), { boundKey: [8, 'x'] });
  intent.setDefault('["8", "9"]');
  intent.reset();
  assert.deepEqual(take(intent, markup(), true), { boundKey: ['8', '9'] });
});

it("moves the user's pick only when the selected attribute moves, and never the program's key", () => {
  const marked = (...keys) => ({ ...markup(...keys), defaultSelected: keys });
  const intent = new KeyIntent();
  take(intent, marked('paris'));
  intent.userPicked();
  assert.deepEqual([take(intent, marked()), take(intent, marked('paris'))], [undefined, undefined]);
  assert.deepEqual(take(intent, marked('berlin')), { boundKey: 'berlin' });
  intent.assign('rome');
  assert.deepEqual([take(intent, marked('berlin')), take(intent, marked('oslo'))], [{ boundKey: 'rome' }, undefined]);
});
