import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { middleOf, PickerModel, press, settle, type } from '../../support/harness.js';
import { statuses } from '../../support/lists.js';

/** An iframe that fills the viewport's corner, so that positions in it are the page's too. */
async function openFrame() {
  const frame = await fixture(
    '<iframe style="position:fixed;left:0;top:0;width:500px;height:400px;border:0"></iframe>',
  );
  await new Promise((loaded) =>
    Object.assign(frame, { onload: loaded, srcdoc: '<!doctype html><html lang="de"><form></form>' }),
  );
  return frame.contentDocument;
}

/** Makes an element here, perhaps draws it here, and then moves it. */
async function moveInto(parent, tag, properties, drawnFirst) {
  const element = Object.assign(document.createElement(tag), { options: statuses, ...properties });
  if (drawnFirst) await document.body.appendChild(element).updateComplete;
  parent.append(element);
  await settle();
  return element;
}

for (const drawnFirst of [false, true]) {
  describe(`in an iframe, ${drawnFirst ? 'moved there after a render' : 'from its first render'}`, () => {
    it('each element is styled, there and back in this document', async () => {
      const { body } = await openFrame();
      const elements = [];
      for (const tag of ['enum-picker', 'enum-choices', 'enum-source', 'enum-label']) {
        elements.push(await moveInto(body, tag, { badge: true, boundKey: 8 }, drawnFirst));
      }
      const displays = () =>
        elements.map(
          (element) => getComputedStyle(element.shadowRoot.querySelector('[part=badge]') ?? element).display,
        );
      const expected = ['inline-block', 'inline-block', 'none', 'inline-block'];
      expect(displays()).to.eql(expected);
      (await fixture('<div></div>')).append(...elements);
      await settle();
      expect(displays()).to.eql(expected);
    });

    it('a picker is named, searched, placed, closed by a press outside, and sent', async () => {
      const page = await openFrame();
      page.forms[0].innerHTML = '<label>Status <b>now</b></label>';
      const properties = { name: 'status', searchable: true };
      const picker = new PickerModel(
        await moveInto(page.querySelector('label'), 'enum-picker', properties, drawnFirst),
      );
      await sendMouse({ type: 'click', position: middleOf(picker.combobox) });
      await type('lea');
      const [box, popup] = ['control', 'popup'].map((name) => picker.part(name).getBoundingClientRect());
      expect([picker.combobox.ariaLabel, picker.rowTexts]).to.eql(['Status now', ['On leave']]);
      expect(popup.top - box.bottom).to.be.within(0, 8);
      await press('Enter');
      expect([picker.shownText, picker.submitted]).to.eql(['On leave', ['23']]);
      await picker.open();
      page.body.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
      await settle();
      expect(picker.isOpen).to.equal(false);
    });

    it("a picker takes that document's language, and its Escape before a dialog's listener does", async () => {
      const page = await openFrame();
      const picker = new PickerModel(await moveInto(page.body, 'enum-picker', { sort: 'label' }, drawnFirst));
      const heard = [];
      page.addEventListener('keydown', ({ key }) => heard.push(key), true);
      await picker.open();
      await press('Escape', 'Escape');
      expect([picker.element.converter.settings.locale, heard]).to.eql(['de', ['Escape']]);
    });
  });
}
