import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { sleep, until } from '../support/lists.js';
import { openFile, pick, scratch, SCRIPT, shownText, visit } from '../support/page.js';

it('searches a pasted dictionary on a page opened from disk', async () => {
  const page =
    await openFile(`${SCRIPT}<enum-picker searchable autofocus options='{"OM":"Oman","AT":"Österreich"}'></enum-picker>
    <script>addEventListener('change', (event) => (window.heard = event.detail))</script>`);
  await page.waitForSelector('enum-picker:focus');
  await page.keyboard.type('osterr\n');
  assert.deepEqual(
    [await page.evaluate('heard'), await shownText(page, 'enum-picker'), page.problems],
    ['AT', 'Österreich', []],
  );
});

it('can be loaded twice, and both copies know the same names', async () => {
  const page = await openFile(
    `${SCRIPT}<enum-picker enum-name="Size" bound-key="1"></enum-picker>${SCRIPT}<script>EnumPicker.defineEnum('Size', { Small: 1 })</script>`,
  );
  assert.deepEqual([await shownText(page, 'enum-picker'), page.problems], ['Small', []]);
});

it('tells a later script of bad options, and leaves other pickers working', async () => {
  const page =
    await openFile(`${SCRIPT}<enum-picker id="bad" options="[1,"></enum-picker><enum-picker id="good"><option>a<option selected>b</enum-picker>
    <script>bad.addEventListener('options-error', (event) => (window.heard = event.detail.code))</script>`);
  assert.deepEqual([await page.evaluate('heard'), await shownText(page, '#good')], ['bad-json', 'b']);
});

it('is restored on going back, as a <select> is', async () => {
  const options = '<option selected>a<option>b';
  const page =
    await openFile(`${SCRIPT}<form><select name="native">${options}</select><enum-picker name="one" options="[1, 2]" bound-key="1"></enum-picker>
    <enum-picker name="many" multiple>${options}</enum-picker><enum-picker name="none" clearable>${options}</enum-picker></form>`);
  await page.focus('select');
  await page.keyboard.type('b');
  await pick(page, '[name=one]', '2');
  await page.click('[name=none] >>> [part=clear]');
  await pick(page, '[name=many]', 'b');
  await page.evaluate('window.old = true');
  await page.goto('about:blank');
  await page.goBack();
  await until(() => page.evaluate('document.forms[0].native.value === "b"'));
  assert.deepEqual(
    await page.evaluate('[window.old ?? false, ...[...document.forms[0].elements].map((field) => field.value)]'),
    [false, 'b', 2, ['a', 'b'], null],
  );
});

it('still works after a move to another parent', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker options="a, b" bound-key="a"></enum-picker><p></p>`);
  await page.click('enum-picker');
  await page.evaluate('document.querySelector("p").append(document.querySelector("enum-picker"))');
  assert.equal(await shownText(page, 'enum-picker'), 'a');
  await pick(page, 'enum-picker', 'b');
  assert.equal(await shownText(page, 'enum-picker'), 'b');
});

it('leaves nothing of 1,000 pickers that were made, opened and removed', async () => {
  const page = await openFile(SCRIPT);
  const churn = (count) =>
    page.evaluate(async (count) => {
      window.made = [];
      window.signals = [];
      const hang = ({ signal }) => new Promise(() => window.signals.push(signal));
      window.sources ??= [
        { options: ['a'] },
        { enumName: 'Size' },
        { loader: { search: hang } },
        { innerHTML: '<option>a' },
        { src: '/list', fetch: (_, init) => hang(init) },
      ];
      for (let index = 0; index < count; index++) {
        const picker = document.body.appendChild(
          Object.assign(document.createElement('enum-picker'), window.sources[index % 5], { boundKey: 'a' }),
        );
        picker.open = true;
        await picker.updateComplete;
        if (index % 50 === 4) await new Promise((resolve) => setTimeout(resolve));
        picker.remove();
        window.made.push(new WeakRef(picker));
      }
    }, count);
  const client = await page.createCDPSession();
  async function collect() {
    for (let round = 0; round < 3; round++) await Promise.all([client.send('HeapProfiler.collectGarbage'), sleep(100)]);
    return (await page.metrics()).JSEventListeners;
  }

  await churn(5);
  await page.evaluate('signals = []');
  const listeners = await collect();
  await churn(1000);
  assert.deepEqual(
    await page.evaluate('[signals.length >= 200, signals.splice(0).every((signal) => signal.aborted)]'),
    [true, true],
  );
  assert.equal(await collect(), listeners);
  assert.equal(await page.evaluate('made.filter((picker) => picker.deref()).length'), 0);
});

const WITH_FOOTER = `<enum-picker options="a, b" bound-key="b" open><a slot="footer" href="#all">All</a></enum-picker>`;

it('loads the extras from beside itself, only for a picker that needs them', async () => {
  const page = await openFile(`${SCRIPT}<enum-picker options="a, b" searchable multiple></enum-picker>`);
  assert.equal(await page.evaluate('document.scripts.length'), 1);
  await page.$eval('body', (body, markup) => (body.innerHTML = markup), WITH_FOOTER);
  await page.waitForSelector('a', { visible: true });
  assert.deepEqual(page.problems, []);
});

it('says so when the extras are not beside it, and still picks', async () => {
  copyFileSync('dist/enum-picker.min.js', join(scratch, 'alone.js'));
  const page = await openFile(`<script src="alone.js"></script>${WITH_FOOTER}`);
  await until(() => page.problems.some((text) => text.startsWith('A picker needs enum-picker-extras.min.js')));
  await pick(page, 'enum-picker', 'a');
  assert.equal(await shownText(page, 'enum-picker'), 'a');
});

it("fetches the readers' warnings on a developer's machine, and not for a site's visitors", async () => {
  const warnings = {};
  for (const host of ['localhost', 'shop.example']) {
    const page = await visit('about:blank');
    await page.setRequestInterception(true);
    const bodies = {
      '/': '<script src="/enum-picker.min.js"></script><enum-picker src="/list" bound-key="Germany"></enum-picker>',
      '/favicon.ico': '',
      '/list': 'code,value\nDE,Germany\n',
    };
    // Every request is answered here, and none is sent.
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      const contentType = pathname === '/' ? 'text/html' : 'text/javascript';
      request.respond({ contentType, body: bodies[pathname] ?? readFileSync(`dist${pathname}`) });
    });
    await page.goto(`http://${host}/`, { waitUntil: 'networkidle0' });
    assert.equal(await shownText(page, 'enum-picker'), 'Germany');
    warnings[host] = [
      await page.evaluate('document.scripts.length'),
      page.problems.join().includes('key-field="code"'),
    ];
  }
  assert.deepEqual(warnings, { localhost: [2, true], 'shop.example': [1, false] });
});
