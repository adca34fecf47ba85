import { expect } from '@open-wc/testing';
import { press, settle, type } from '../../support/harness.js';
import { layoutFaults } from '../../support/layout-oracle.js';
import { randomFrom, STEPS } from '../../support/random.js';
import { mountInFrame, mountScene, randomFittedScene, randomScene, resize } from './scenes.js';

describe('the rules of room', () => {
  const random = randomFrom(23);
  for (let count = 1; count <= STEPS / 40; count++) {
    const scene = count <= STEPS / 60 ? randomScene(random) : randomFittedScene(random);
    it(`hold in scene ${count}`, async () => {
      const picker = await mountScene(scene);
      let isTyping = false;
      const check = (when) =>
        expect(layoutFaults(picker.element, { isTyping }), `${when}, in ${JSON.stringify(scene)}`).to.eql([]);
      check('closed');
      picker.element.focus();
      await press('ArrowDown');
      expect(picker.isOpen).to.equal(true);
      check('opened');
      await press('PageDown');
      check('moved');
      isTyping = scene.attributes.includes('search');
      if (isTyping) await type('item');
      await press('PageDown');
      check('typed');
      await resize(picker.frame, scene.resizedTo);
      check('resized');
    });
  }
});

describe('the oracle', () => {
  const BREAKAGES = {
    'the page has widened': 'enum-picker { min-width: 200vw }',
    'input is cut with no ellipsis': '::part(input) { text-overflow: clip }',
    "input has an ancestor's text style": '::part(input) { text-transform: uppercase }',
    'the list sticks out of the viewport': '::part(popup) { translate: 0 -90vh }',
    'the list shows 1.0 rows, where 3 fit': '::part(option) { height: 60px } ::part(listbox) { height: 60px }',
  };
  for (const [fault, rule] of Object.entries(BREAKAGES)) {
    it(`notices when ${fault}`, async () => {
      const long = 'a'.repeat(50);
      const picker = await mountInFrame(
        `<style>${rule}</style><enum-picker options="${long}, b, c, d" bound-key="${long}"></enum-picker>`,
      );
      picker.element.showPicker();
      await settle();
      expect(layoutFaults(picker.element)).to.include(fault);
    });
  }
});
