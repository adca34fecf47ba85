import assert from 'node:assert/strict';
import { it } from 'node:test';
import { numbered, sleep, until } from '../support/lists.js';
import { openFile, SCRIPT } from '../support/page.js';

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
