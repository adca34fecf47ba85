import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layoutFaults } from '../support/layout-oracle.js';
import { numbered, sleep, until } from '../support/lists.js';
import { openFile, SCRIPT, swipeUp } from '../support/page.js';

const PHONE = { width: 360, height: 640, isMobile: true, hasTouch: true };
const LONG = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch'.repeat(2);
const options = `options='${JSON.stringify(numbered(99, (key) => (key % 9 === 1 ? { label: LONG } : {})))}'`;

const boxOf = (page, selector) =>
  page.$eval(`enum-picker >>> ${selector}`, (element) => element.getBoundingClientRect().toJSON());

const popupIsInView = (page) =>
  page.$eval('enum-picker >>> [popover]', (popup) => {
    const { top, left, bottom, right } = popup.getBoundingClientRect();
    const { offsetTop, offsetLeft, width, height } = visualViewport;
    return top >= offsetTop && left >= offsetLeft && bottom <= offsetTop + height && right <= offsetLeft + width + 0.5;
  });

it('picks by a tap, and nothing by a drag', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker ${options}></enum-picker>`, PHONE);
  await page.tap('enum-picker');
  await page.waitForSelector('enum-picker >>> [role=option]');
  const { x, y, height } = await boxOf(page, '[role=option]');
  assert.ok(height >= 44, `a row is ${height}px high`);

  await page.touchscreen.touchStart(x + 50, y + 250);
  for (let distance = 20; distance <= 200; distance += 20) await page.touchscreen.touchMove(x + 50, y + 250 - distance);
  await sleep(200);
  await page.touchscreen.touchEnd();
  await until(() => page.$eval('enum-picker >>> [role=listbox]', (list) => list.scrollTop > 100));
  assert.deepEqual(await page.$eval('enum-picker', ({ open, boundKey }) => [open, boundKey]), [true, null]);

  await sleep(500);
  await page.touchscreen.tap(x + 50, y + 100);
  await page.waitForFunction('document.querySelector("enum-picker").boundKey > 0');
});

it('has a text field only when searchable, with text too large for a zoom on focus', async () => {
  const page = await openFile(
    `${SCRIPT}<body style="font-size:12px"><enum-picker options="a"></enum-picker><enum-picker options="a" searchable></enum-picker>`,
    PHONE,
  );
  const boxes = await page.$$eval('enum-picker >>> [role=combobox]', (boxes) =>
    boxes.map((box) => [box.matches(':read-write'), getComputedStyle(box).fontSize]),
  );
  assert.deepEqual(boxes, [
    [false, '16px'],
    [true, '16px'],
  ]);
});

it('fits long labels and many tags on a phone', async () => {
  const page = await openFile(
    `${SCRIPT}<enum-picker style="width:100%" multiple searchable clearable bound-key="${[...Array(40).keys()]}" ${options}></enum-picker>`,
    PHONE,
  );
  await page.tap('enum-picker >>> [part=arrow]');
  await page.waitForSelector('enum-picker >>> [popover]');
  const overflows = await page.$$eval('enum-picker >>> :is([part=control], [role=listbox])', (boxes) =>
    [...boxes, document.documentElement].map((box) => box.scrollWidth > box.clientWidth),
  );
  assert.deepEqual([overflows, await popupIsInView(page)], [[false, false, false], true]);
});

it('keeps the list inside a visual viewport that shrinks, as under a keyboard', async () => {
  const page = await openFile(
    `${SCRIPT}<enum-picker searchable style="margin-top:150px;width:9em" ${options}></enum-picker>`,
    PHONE,
  );
  await page.tap('enum-picker');
  await page.waitForSelector('enum-picker >>> [popover]');
  await (await page.createCDPSession()).send('Emulation.setPageScaleFactor', { pageScaleFactor: 1.7 });
  await page.waitForFunction('visualViewport.height < 400');
  assert.equal(await until(() => popupIsInView(page)), true);
});

it('keeps the list on a small screen at 200% zoom', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker style="margin-top:120px" ${options}></enum-picker>`, {
    width: 320,
    height: 280,
    deviceScaleFactor: 2,
  });
  await page.click('enum-picker');
  assert.equal(await popupIsInView(page), true);
});

it('shows focus, the active row and the selected row in forced colours, and stays still for reduced motion', async () => {
  const page = await openFile(
    `${SCRIPT}<enum-picker options="a, b" bound-key="a"></enum-picker><enum-picker id="slow"></enum-picker>`,
  );
  const features = [
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ];
  await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  await page.$eval(
    '#slow',
    (element) => Object.assign(element, { src: '/slow', fetch: () => new Promise(() => {}) }) && null,
  );
  await page.click('enum-picker');
  await page.keyboard.press('ArrowDown');
  const style = (selector, name, pseudo) =>
    page.$eval(selector, (element, name, pseudo) => getComputedStyle(element, pseudo)[name], name, pseudo);
  const outlines = await Promise.all(
    ['control', 'active', 'selected'].map((part) => style(`enum-picker >>> [part~=${part}]`, 'outlineStyle')),
  );
  assert.deepEqual(outlines, ['solid', 'solid', 'none']);
  assert.equal(await style('enum-picker >>> [part~=selected]', 'borderBottomWidth', '::after'), '2px');
  assert.equal(await style('#slow:state(loading) >>> [part=arrow]', 'animationName', '::before'), 'none');
});

it('goes on with the search after a visit to another tab', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker searchable options="Banana, Nut"></enum-picker>`);
  await page.click('enum-picker >>> input');
  await page.keyboard.type('ba');
  await openFile('Another tab');
  await page.waitForFunction(() => !document.hasFocus(), { polling: 50 });
  await page.bringToFront();
  await page.keyboard.type('n');
  assert.equal(await page.$eval('enum-picker >>> input', ({ value }) => value), 'ban');
});

describe('on a touch screen, a search box', () => {
  const open = (attributes = '') =>
    openFile(`${SCRIPT}<enum-picker searchable ${attributes} ${options}></enum-picker>`, PHONE);
  /** A phone shows its keyboard for a text field that has focus, unless `inputmode` is `none`. */
  const stateOf = (page) =>
    page.$eval('enum-picker', ({ open, shadowRoot }) => {
      const box = shadowRoot.querySelector('input');
      return { open, text: box.value, hasKeyboard: box.matches(':focus') && box.inputMode !== 'none' };
    });

  it('raises no keyboard at a tap on the arrow, and does at a tap on the text', async () => {
    const page = await open();
    await page.tap('enum-picker >>> [part=arrow]');
    assert.deepEqual(await stateOf(page), { open: true, text: '', hasKeyboard: false });
    await page.tap('enum-picker >>> input');
    assert.deepEqual(await stateOf(page), { open: true, text: '', hasKeyboard: true });
  });

  it('raises none when a tag is removed', async () => {
    const page = await open('multiple bound-key="2,3"');
    await page.tap('enum-picker >>> [part=tag] button');
    assert.deepEqual(await stateOf(page), { open: false, text: '', hasKeyboard: false });
    assert.deepEqual(await page.$eval('enum-picker', ({ boundKey }) => boundKey), [3]);
  });

  it('puts the keyboard away and keeps the query when a finger scrolls the results', async () => {
    const page = await open();
    await page.tap('enum-picker >>> input');
    await page.keyboard.type('item');
    await page.setViewport({ ...PHONE, height: 300 });
    await sleep(100);
    assert.deepEqual(await (await page.$('enum-picker')).evaluate(layoutFaults, { isTyping: true }), []);
    await swipeUp(page, 'enum-picker >>> [role=listbox]');
    assert.deepEqual(await stateOf(page), { open: true, text: 'item', hasKeyboard: false });

    const scrollTop = () => page.$eval('enum-picker >>> [role=listbox]', (list) => list.scrollTop);
    const scrolled = await scrollTop();
    await page.setViewport(PHONE);
    await sleep(100);
    assert.deepEqual([scrolled > 50, await scrollTop()], [true, scrolled]);
  });
});

it('marks an invalid picker by more than colour in forced colours, and prints its tags with no buttons', async () => {
  const page = await openFile(
    `${SCRIPT}<enum-picker label="Fruit" aria-invalid="true" multiple clearable options="Fig, Plum" bound-key="Fig,Plum"></enum-picker>`,
  );
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
  assert.equal(
    await page.$eval('enum-picker >>> [part=control]', (box) => getComputedStyle(box).borderStyle),
    'double',
  );
  await session.send('Emulation.setEmulatedMedia', { media: 'print' });
  const printed = await page.$$eval('enum-picker >>> :is([part=label], [part=tag], button)', (all) =>
    all.filter((element) => element.checkVisibility()).map((element) => element.textContent),
  );
  assert.deepEqual(printed, ['Fruit', 'Fig', 'Plum']);
});
