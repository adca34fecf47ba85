import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, it } from 'node:test';
import { urlLoader } from 'enum-picker/sources';
import { numbered, until } from '../support/lists.js';

let handle;
const asked = [];
const server = createServer((request, response) => {
  asked.push(request.url);
  handle(response, new URL(request.url, 'http://localhost'));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());

const base = `http://127.0.0.1:${server.address().port}`;
const { signal } = new AbortController();
const reply = (body, headers) => (handle = (response) => response.writeHead(200, headers).end(JSON.stringify(body)));
const search = (path, request, settings) =>
  urlLoader(base + path, settings).search({ query: '', offset: 0, limit: 50, signal, ...request });
const resolve = (path, keys) => urlLoader(`${base}/?q={query}`, { resolveSrc: base + path }).resolve(keys, { signal });

it('keeps a query as text in the URL', async () => {
  reply([]);
  await search('/s?q={query}&o={offset}&p={page}&i={pageIndex}', { query: 'a&b=#/{limit}\ud800', offset: 50 });
  assert.equal(asked.at(-1), '/s?q=a%26b%3D%23%2F%7Blimit%7D%EF%BF%BD&o=50&p=2&i=1');
});

it('sends no request that a key would turn to another path', async () => {
  reply({ id: 'a/b', name: 'Slash' });
  asked.length = 0;
  assert.deepEqual((await resolve('/cities/{key}', ['..', '.', '', 'a/b'])).labels(), ['Slash']);
  assert.deepEqual(asked, ['/cities/a%2Fb']);
});

it('takes a 404 for an unknown key', async () => {
  handle = (response, url) =>
    url.pathname === '/1' ? response.end('{"data":{"id":1,"name":"One"}}') : response.writeHead(404).end();
  assert.deepEqual((await resolve('/{key}', [1, 2])).keys(), [1]);
});

it('finds the resolved row in any wrapping', async () => {
  const row = { id: 7, name: 'Seven', country: { id: 1, name: 'Other' } };
  for (const [body, pointer = ''] of [
    [row],
    [[row]],
    [{ city: row }],
    [{ a: { b: row } }, '#/a/b'],
    [{ code: 7, data: [row] }],
    [{ count: 7, results: [row] }],
    [{ 7: 'Seven' }],
  ]) {
    reply(body);
    assert.deepEqual((await resolve(`/{key}${pointer}`, [7])).labels(), ['Seven']);
  }
});

it('resolves many keys in one request', async () => {
  reply({ results: numbered(2) });
  assert.deepEqual((await resolve('/?ids={keys}', [0, 1, 'a,b'])).keys(), [0, 1]);
  assert.equal(asked.at(-1), '/?ids=0,1,a%2Cb');
});

it('pages by what the reply says', async () => {
  const next = async (path, body, headers) => (reply(body, headers), (await search(path)).next);
  assert.equal(await next('/?o={offset}&l={limit}', { total: 90, items: numbered(20) }), 20);
  assert.equal(await next('/?o={offset}&l={limit}', numbered(20), { 'x-total-count': 90 }), 20);
  assert.equal(await next('/?o={offset}&l={limit}', numbered(20)), null);
  assert.equal(await next('/?o={offset}&l={limit}', { count: 50, items: numbered(50) }), 50);
  assert.equal(await next('/?p={page}', { next: '/2', results: numbered(20) }), 50);
  assert.equal(await next('/?p={page}', { next: null, count: 99, results: numbered(20) }), null);
});

it('says when it cannot reach the rest, or has skipped the start', async () => {
  reply({ count: 90, results: numbered(20) });
  assert.equal((await search('/?q={query}')).partial, true);
  reply({ page: { number: 1, totalElements: 51 }, content: numbered(1) });
  await assert.rejects(search('/?page={page}'), { message: /\{pageIndex\}/ });
});

it("decodes by the reply's charset", async () => {
  handle = (response) =>
    response
      .writeHead(200, { 'content-type': 'text/csv; charset=Shift_JIS' })
      .end(Buffer.concat([Buffer.from('id,name\nJP,'), Buffer.from('93fa967b', 'hex')]));
  assert.deepEqual((await search('/')).options.labels(), ['日本']);
});

it('names an HTTP error, a silence and a cut', async () => {
  handle = (response) => response.writeHead(503).end();
  await assert.rejects(search('/list?token=secret'), {
    code: 'http-error',
    status: 503,
    message: 'list could not be loaded: HTTP 503.',
  });
  handle = () => {};
  await assert.rejects(search('/', {}, { timeout: 30 }), { code: 'timeout' });
  handle = (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('id,name\n1,a\n', () => response.destroy());
  await assert.rejects(search('/'), { code: 'load-failed', message: /cut off/ });
});

it('stops a 1 GB reply at the limit', async () => {
  const megabyte = Buffer.alloc(2 ** 20, 'a');
  let sent = 0;
  let closed = false;
  handle = (response) => {
    const pour = () => (++sent < 1024 ? response.write(megabyte) : response.end());
    response.on('drain', pour).on('close', () => (closed = true));
    pour();
  };
  await assert.rejects(search('/'), { code: 'limit' });
  await until(() => closed);
  assert.ok(sent < 128, `${sent} MB were sent`);
});
