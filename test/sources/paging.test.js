import assert from 'node:assert/strict';
import { it } from 'node:test';
import { urlLoader } from 'enum-picker/sources';
import { readAllPages, startServer } from './server.js';

const site = await startServer();
const elsewhere = await startServer();
const { signal } = new AbortController();
const row = (id) => ({ id, name: `Row ${id}` });
const rows = (count, from = 0) => Array.from({ length: count }, (_, index) => row(from + index));
const request = { query: '', offset: 0, limit: 50, signal };
const search = (path, changes) => urlLoader(site.origin + path).search({ ...request, ...changes });
const cursorOf = (url) => Number(url.searchParams.get('cursor'));

for (const query of ['?q={query}', '?q={query}&page={page}', '?q={query}&offset={offset}&limit={limit}']) {
  const src = `${site.origin}/rows${query}`;

  it(`follows cursors from ${query}`, async () => {
    site.serve((url) => ({
      body: { results: [row(cursorOf(url))], next: cursorOf(url) < 2 ? `?cursor=${cursorOf(url) + 1}` : null },
    }));
    assert.deepEqual(await readAllPages(src), { labels: ['Row 0', 'Row 1', 'Row 2'], partial: false });
    assert.equal(site.asked.length, 3);
  });

  it(`asks no other origin from ${query}`, async () => {
    elsewhere.serve(() => ({ body: [] }));
    const { host } = new URL(elsewhere.origin);
    for (const start of [elsewhere.origin, `//${host}`, `/\\${host}`, `${site.origin}//${host}`, 'http://[']) {
      site.serve(() => ({ body: { results: [row(0)], next: `${start}/rows?cursor=1` } }));
      assert.deepEqual(await readAllPages(src), { labels: ['Row 0'], partial: true });
    }
    assert.deepEqual(elsewhere.asked, []);
  });

  it(`ends at a link that repeats, from ${query}`, async () => {
    site.serve((url) => ({ body: { results: [row(cursorOf(url))], next: `/rows?cursor=${(cursorOf(url) % 2) + 1}` } }));
    assert.deepEqual(await readAllPages(src), { labels: ['Row 0', 'Row 1', 'Row 2'], partial: true });
  });
}

it('ends at a link back to the first page, and at an empty page that has a link', async () => {
  site.serve((url) => ({ body: { results: [row(0)], next: url.href } }));
  assert.deepEqual(await readAllPages(`${site.origin}/?q={query}`), { labels: ['Row 0'], partial: true });
  site.serve(() => ({ body: { results: [], next: '/?cursor=1' } }));
  assert.deepEqual(await readAllPages(`${site.origin}/?q={query}`), { labels: [], partial: true });
});

it('pages by its own template when a proxy gives the links another origin', async () => {
  site.serve((url) => {
    const page = Number(url.searchParams.get('page'));
    return { body: { data: [row(page)], next: page < 2 ? `${elsewhere.origin}/?page=2&size=1` : null } };
  });
  assert.deepEqual(await readAllPages(`${site.origin}/?page={page}`), { labels: ['Row 1', 'Row 2'], partial: false });
});

it("goes on by offset where OData's links stop at $top", async () => {
  site.serve(({ searchParams }) => {
    const from = Number(searchParams.get('$skiptoken') ?? searchParams.get('$skip'));
    const link = from % 50 ? undefined : `Rows?$skiptoken=${from + 25}`;
    return { body: { value: rows(Math.min(25, 90 - from), from), '@odata.nextLink': link } };
  });
  const { labels, partial } = await readAllPages(`${site.origin}/Rows?$skip={offset}&$top={limit}`);
  assert.deepEqual([labels.length, partial], [90, false]);
});

it("keeps each query's links apart, and the query in a link that has only a cursor", async () => {
  site.serve((url) => ({
    body: { data: [row(0)], next_page_url: `/rows?cursor=${url.searchParams.get('q').length}` },
  }));
  const loader = urlLoader('/rows?q={query}', { fetch: (url, init) => fetch(site.origin + url, init) });
  const { next } = await loader.search({ ...request, query: 'a&b' });
  await loader.search({ ...request, query: 'c' });
  await loader.search({ ...request, query: 'a&b', offset: next });
  assert.equal(site.asked.at(-1), '/rows?q=a%26b&cursor=3');
});

it('reports a link that has expired', async () => {
  site.serve((url) => (cursorOf(url) ? { status: 404 } : { body: { results: [row(0)], next: '?cursor=1' } }));
  await assert.rejects(readAllPages(`${site.origin}/?q={query}`), { code: 'http-error' });
});

it('takes no other header for paging', async () => {
  site.serve(() => ({
    body: [row(0)],
    headers: { link: '</a>; rel="next-archive"', 'content-range': 'bytes 0-9/99' },
  }));
  assert.equal((await search('/?q={query}')).partial, false);
});

it('takes a reply with no list for no matches, unless it is an error', async () => {
  const hal = { _links: { self: { href: '/' } }, page: { size: 20, totalElements: 0, totalPages: 0, number: 0 } };
  for (const reply of [
    { status: 204 },
    ...[{ items: null, total: 0 }, { total: 0, page: 1 }, hal, null].map((body) => ({ body })),
  ]) {
    site.serve(() => reply);
    for (const pointer of ['', '#/_embedded/rows']) {
      const { options, next, partial } = await search(`/?q={query}&page={page}${pointer}`);
      assert.deepEqual([options.keys(), next, partial], [[], null, false]);
    }
  }
  site.serve(() => ({ body: { items: null, total: 0, error: 'Log in' } }));
  await assert.rejects(search('/?q={query}'), { code: 'bad-source' });
});

it('asks again for the keys that a page had no room for', async () => {
  const keys = rows(12).map(({ id }) => id);
  const loader = urlLoader(`${site.origin}/?q={query}`, { resolveSrc: `${site.origin}/?ids={keys}` });
  for (const wrap of [(results) => results, (results, count) => ({ count, results })]) {
    site.serve((url) => {
      const found = url.searchParams
        .get('ids')
        .split(',')
        .map(Number)
        .filter((id) => id < 12)
        .map(row);
      return { body: wrap(found.slice(0, 10), found.length) };
    });
    assert.deepEqual((await loader.resolve([...keys, 77], { signal })).keys(), keys);
    assert.deepEqual(site.asked.slice(1), ['/?ids=10,11,77']);
  }
});

it('sends no empty $search', async () => {
  site.serve(() => ({ body: { value: [] } }));
  await search('/?$search={query}&$skip={offset}');
  await search('/?$skip={offset}&$search={query}');
  await search('/?$search={query}&$skip={offset}', { query: 'a' });
  await search('/?name={query}');
  assert.deepEqual(site.asked, ['/?$skip=0', '/?$skip=0', '/?$search=a&$skip=0', '/?name=']);
});

it('reads UTF-8 under a wrong or unknown charset, and Latin-1 under its own', async () => {
  for (const [text, charset, encoding] of [
    ['[[1,"Köln"]]', 'iso-8859-1'],
    ['id,name\n1,Köln', 'utf-8-sig'],
    ['id,name\n1,Köln', 'iso-8859-1', 'latin1'],
  ]) {
    site.serve(() => ({
      body: Buffer.from(text, encoding),
      headers: { 'content-type': `text/plain; charset=${charset}` },
    }));
    assert.deepEqual((await search('/')).options.labels(), ['Köln']);
  }
});

it('calls nothing a failure to load that has arrived', async () => {
  site.serve(() => ({ body: { total: { value: { toString: 1 } }, items: [] } }));
  await assert.rejects(readAllPages(`${site.origin}/?q={query}`), { code: 'bad-source' });
});

it('takes a likely total for that of a paged list', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  for (const total of [{ metadata: { total: 4 } }, { recordsTotal: 57, recordsFiltered: 4 }, { nbHits: 4 }]) {
    site.serve(() => ({ body: { data: rows(2), ...total } }));
    const first = await search('/?page={page}');
    assert.deepEqual([first.total, first.next], [4, 50]);
    assert.equal((await search('/?page={page}', { offset: 50 })).next, null);
    assert.equal((await search('/?q={query}')).partial, true);
  }
  assert.equal(warn.mock.callCount(), 0);
});

it('warns once for all the pages and searches of a list', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  site.serve(() => ({ body: { numFound: 9, docs: [{ code: 'DE', value: 'Germany' }] } }));
  const loader = urlLoader(`${site.origin}/?q={query}`, { resolveSrc: `${site.origin}/?ids={keys}` });
  for (const query of ['', 'a', 'b']) await loader.search({ ...request, query });
  await loader.resolve(['DE'], { signal });
  assert.deepEqual(
    warn.mock.calls.map((call) => /numFound|key-field="code"/.exec(call.arguments[0])[0]),
    ['numFound', 'key-field="code"'],
  );
});

it("reads API Platform's cursor pages whole, though even the empty one has a link", async () => {
  site.serve((url) => {
    const from = Number(url.searchParams.get('id[gt]') ?? -1) + 1;
    const member = rows(5).slice(from, from + 2);
    const next = member.length ? `/?id%5Bgt%5D=${member.at(-1).id}` : '/?id%5Blt%5D=4';
    return { body: { 'hydra:member': member, 'hydra:view': { 'hydra:next': next } } };
  });
  for (const query of ['?name={query}', '?name={query}&page={page}']) {
    const { labels, partial } = await readAllPages(`${site.origin}/${query}`);
    assert.deepEqual([labels.length, partial], [5, false]);
  }
});

it('accepts JSON-LD for a page as readily as JSON', async () => {
  const fetch = async (_, { headers }) =>
    Response.json(/application\/ld\+json(?!;q)/.test(headers.accept) ? { member: rows(2), totalItems: 9 } : rows(2));
  assert.equal((await urlLoader('/?page={page}', { fetch }).search(request)).total, 9);
});

it('believes a charset that is not Western, and doubts one that is', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const body = Buffer.from('id,name\n1,\xbf\xf3\xb3\xe6', 'latin1');
  site.serve(() => ({ body, headers: { 'content-type': 'text/csv; charset=iso-8859-2' } }));
  assert.deepEqual([(await search('/')).options.labels(), warn.mock.callCount()], [['żółć'], 0]);
  site.serve(() => ({ body, headers: { 'content-type': 'text/csv; charset=iso-8859-1' } }));
  await search('/');
  assert.match(warn.mock.calls[0].arguments[0], /Set encoding/);
});
