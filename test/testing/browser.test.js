import { expect } from '@open-wc/testing';
import '../../dist/choices.js';
import '../../dist/index.js';
import { cases } from './cases.js';

describe('enum-picker/testing', () => {
  for (const [title, run] of Object.entries(cases))
    it(title, () => run((actual, expected) => expect(actual).to.deep.equal(expected)));
});
