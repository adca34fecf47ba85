import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layoutFaults } from '../support/layout-oracle.js';
import { until } from '../support/lists.js';
import { swipeUp } from '../support/page.js';
import { openApp, settle } from './app.js';

/** Each dialog is given its content as markup, and opened by a click. */
const inReact = (imports, dialog) => `${imports}
  import { createRoot } from 'react-dom/client';
  const root = createRoot(document.querySelector('#root'));
  const hide = () => root.render(null);
  function show(__html) {
    const content = <div key={__html} dangerouslySetInnerHTML={{ __html }} />;
    root.render(${dialog});
  }`;

const inTrap = (options) => `import { createFocusTrap } from 'focus-trap';
  const root = document.querySelector('#root');
  let trap;
  const hide = () => (trap?.deactivate({ returnFocus: false }), root.replaceChildren());
  function show(html) {
    root.innerHTML = html;
    queueMicrotask(() => (trap = createFocusTrap(root, ${options}).activate()));
  }`;

const DIALOGS = {
  Bootstrap: `import { Modal } from 'bootstrap';
    let modal;
    const hide = () => modal?.hide();
    function show(html) {
      document.querySelector('#root').innerHTML = '<div class="modal" tabindex="-1"><div class="modal-dialog">' + html;
      modal = new Modal('.modal', { backdrop: false });
      modal.show();
    }`,
  Radix: inReact(
    "import * as Dialog from '@radix-ui/react-dialog';",
    `<Dialog.Root open onOpenChange={hide}><Dialog.Content aria-describedby={undefined}>
      <Dialog.Title>Edit</Dialog.Title>{content}</Dialog.Content></Dialog.Root>`,
  ),
  MUI: inReact("import Dialog from '@mui/material/Dialog';", '<Dialog open transitionDuration={0}>{content}</Dialog>'),
  'Headless UI': inReact(
    "import { Dialog, DialogPanel } from '@headlessui/react';",
    '<Dialog open onClose={hide}><DialogPanel>{content}</DialogPanel></Dialog>',
  ),
  'focus-trap': inTrap('{}'),
  'focus-trap with getShadowRoot': inTrap('{ tabbableOptions: { getShadowRoot: true } }'),
};

const PICKERS = {
  plain: '<enum-picker id="picker" options="a, b"></enum-picker>',
  wrapping: '<enum-picker id="picker" searchable><select><option>a<option>b</select></enum-picker>',
};
const SKIPPED = '<enum-picker id="off" disabled></enum-picker><enum-picker id="not" tabindex="-1"></enum-picker>';

async function openDialogs(code) {
  const page = await openApp(
    `import 'enum-picker'; ${code}; Object.assign(window, { show, hide });`,
    '<button id="before">Before</button><div id="root"></div><button id="after">After</button>',
  );
  await page.click('#before');
  page.show = async (html) => {
    await page.evaluate('hide()');
    await settle(page);
    await page.evaluate((html) => window.show(html), html);
    await page.waitForSelector('#picker >>> [role=combobox]');
    await settle(page);
  };
  return page;
}

/** Where a number of Tabs stop. */
async function tabFrom(page, id, count, backwards) {
  const stops = [];
  await page.focus(`#${id}`);
  if (backwards) await page.keyboard.down('Shift');
  while (stops.length < count) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  await page.keyboard.up('Shift');
  return stops;
}

for (const [name, code] of Object.entries(DIALOGS)) {
  describe(`in a dialog of ${name}`, () => {
    let page;
    for (const [kind, picker] of Object.entries(PICKERS)) {
      it(`Tab and Shift+Tab reach and leave a ${kind} picker that is first, last or alone`, async () => {
        page ??= await openDialogs(code);
        const field = '<input id="field">';
        for (const html of [picker + field + SKIPPED, SKIPPED + field + picker]) {
          await page.show(html);
          for (const backwards of [false, true]) {
            assert.deepEqual(await tabFrom(page, 'field', 4, backwards), ['picker', 'field', 'picker', 'field'], html);
          }
        }
        await page.show(picker);
        for (const backwards of [false, true]) {
          assert.deepEqual(await tabFrom(page, 'picker', 2, backwards), ['picker', 'picker']);
        }
        assert.deepEqual(page.problems, []);
      });
    }
  });
}

for (const name of ['focus-trap', 'focus-trap with getShadowRoot']) {
  it(`picks the active row with a Tab that ${name} wraps around`, async () => {
    const page = await openDialogs(DIALOGS[name]);
    await page.show(`<input id="field">${PICKERS.plain}`);
    await page.focus('#picker');
    for (const key of ['End', 'Tab']) await page.keyboard.press(key);
    assert.deepEqual(await page.evaluate('[picker.boundKey, document.activeElement.id]'), ['b', 'field']);
  });
}

it('closes only the list at the first Escape, and a Radix dialog at the second', async () => {
  const page = await openDialogs(DIALOGS.Radix);
  await page.show(PICKERS.plain);
  await page.click('#picker');
  const seen = [];
  for (const key of ['ArrowDown', 'Escape', 'Escape']) {
    await page.keyboard.press(key);
    await settle(page);
    seen.push(await page.evaluate(() => document.querySelector('#picker')?.open ?? 'gone'));
  }
  assert.deepEqual(seen, [true, false, 'gone']);
});

const LOCKING = {
  Radix: inReact(
    "import * as Dialog from '@radix-ui/react-dialog';",
    `<Dialog.Root open><Dialog.Portal><Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
      <Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', top: '30%', left: '50%', transform: 'translate(-50%, -50%)' }}>
      <Dialog.Title>Edit</Dialog.Title>{content}</Dialog.Content></Dialog.Portal></Dialog.Root>`,
  ),
  MUI: DIALOGS.MUI,
  'Headless UI': DIALOGS['Headless UI'],
};

for (const [name, code] of Object.entries(LOCKING)) {
  it(`scrolls the list by wheel and by touch, and not the page that ${name} has locked`, async () => {
    const page = await openDialogs(code);
    await page.evaluate(() => void (document.body.style.height = '300vh'));
    await (await page.createCDPSession()).send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await page.show(`<enum-picker id="picker" options="${[...Array(60).keys()]}"></enum-picker>`);
    await page.click('#picker');
    const list = '#picker >>> [role=listbox]';
    const scrollTop = () => page.$eval(list, (list) => list.scrollTop);
    assert.deepEqual(await (await page.$('#picker')).evaluate(layoutFaults), []);

    await swipeUp(page, list);
    const byTouch = await scrollTop();
    assert.ok(byTouch > 50, `a finger scrolled it by ${byTouch}px`);
    await page.hover(list);
    await page.mouse.wheel({ deltaY: 200 });
    await until(async () => (await scrollTop()) > byTouch + 100);
    assert.deepEqual(await page.evaluate('[scrollY, picker.open]'), [0, true]);
  });
}
