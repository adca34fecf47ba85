import assert from 'node:assert/strict';
import { afterEach, describe, it, mock } from 'node:test';
import { readOptions } from 'enum-picker/sources';
import { loadSrc } from '../../dist/sources/shared-src.js';
import { readAllPages, startServer } from './server.js';

const site = await startServer();
const cities = Array.from({ length: 7 }, (_, index) => ({ id: index + 1, name: `City ${index + 1}` }));
const SIZE = 3;

// No recipe of the manual leaves any doubt.
const warn = mock.method(console, 'warn', () => {});
afterEach(() => {
  const warnings = warn.mock.calls.map((call) => call.arguments[0]);
  warn.mock.resetCalls();
  assert.deepEqual(warnings, []);
});

/**
 * Each back end has the `src` of its recipe, the parameter by which it pages, and its reply for some rows.
 * `next` is the URL of the next page, or null.
 */
const backEnds = {
  'Django REST Framework': [
    '?search={query}&page={page}',
    'page',
    ({ rows, total, next }) => ({ count: total, next, previous: null, results: rows }),
  ],
  "Django REST Framework's cursors": [
    '?search={query}',
    'cursor',
    ({ rows, next }) => ({ next, previous: null, results: rows }),
  ],
  'fastapi-pagination': [
    '?q={query}&page={page}&size={limit}',
    'page',
    ({ rows, total, index, pages }) => ({ items: rows, total, page: index + 1, size: SIZE, pages }),
  ],
  Laravel: [
    '?q={query}&page={page}',
    'page',
    ({ rows, total, next, index, pages }) => ({
      current_page: index + 1,
      data: rows,
      last_page: pages,
      links: [{ url: next, label: 'Next', active: false }],
      next_page_url: next,
      per_page: SIZE,
      total,
    }),
  ],
  "Laravel's cursors": [
    '?q={query}',
    'cursor',
    ({ rows, next }) => ({
      data: rows,
      path: '/',
      per_page: SIZE,
      next_cursor: next && 'eyJpZCI6M30',
      next_page_url: next,
    }),
  ],
  "Laravel's resources": [
    '?q={query}&page={page}',
    'page',
    ({ rows, total, next }) => ({ data: rows, links: { first: '/?page=1', prev: null, next }, meta: { total } }),
  ],
  'API Platform 3': [
    '?name={query}&page={page}',
    'page',
    ({ rows, total, next }) => ({
      '@type': 'hydra:Collection',
      'hydra:member': rows,
      'hydra:totalItems': total,
      'hydra:view': { '@type': 'hydra:PartialCollectionView', 'hydra:next': next ?? undefined },
      'hydra:search': { 'hydra:mapping': [{ variable: 'name', property: 'name' }] },
    }),
  ],
  'API Platform 4, with no total': [
    '?name={query}',
    'page',
    ({ rows, next }) => ({
      '@type': 'Collection',
      member: rows,
      view: { '@type': 'PartialCollectionView', next: next ?? undefined },
      search: { mapping: [{ variable: 'name', property: 'name' }] },
    }),
  ],
  'Spring Data': [
    '?name={query}&page={pageIndex}&size={limit}',
    'page',
    ({ rows, total, next, index }) => ({
      content: rows,
      totalElements: total,
      number: index,
      first: !index,
      last: !next,
    }),
  ],
  'Spring Data REST': [
    '?page={pageIndex}&size={limit}',
    'page',
    ({ rows, total, next, index, pages }) => ({
      _embedded: { cities: rows },
      _links: { self: { href: '/' }, next: next ? { href: next } : undefined },
      page: { size: SIZE, totalElements: total, totalPages: pages, number: index },
    }),
  ],
  'HAL with templated links': [
    '?name={query}',
    'cursor',
    ({ rows, next }) => ({
      _embedded: { cities: rows },
      _links: next ? { next: { href: `${next}{&sort*}{&filter.name,size}` } } : {},
    }),
  ],
  'JSON:API': [
    '?filter[name]={query}',
    'page[cursor]',
    ({ rows, next }) => ({
      data: rows.map(({ id, name }) => ({ type: 'cities', id: String(id), attributes: { name } })),
      included: [{ type: 'countries', id: '1', attributes: { name: 'Austria' } }],
      links: { next },
    }),
  ],
  OData: [
    '?$search={query}&$skip={offset}&$top={limit}&$count=true',
    '$skip',
    ({ rows, total }) => ({ '@odata.context': '$metadata#Cities', '@odata.count': total, value: rows }),
  ],
  "OData's next links": [
    '?$search={query}',
    '$skiptoken',
    ({ rows, next }) => ({ value: rows, '@odata.nextLink': next ?? undefined }),
  ],
  'OData 2': ['?$top={limit}', '$skiptoken', ({ rows, next }) => ({ d: { results: rows, __next: next ?? undefined } })],
  PostgREST: [
    '?name=ilike.*{query}*&order=name&offset={offset}&limit={limit}',
    'offset',
    ({ rows }) => rows,
    ({ rows, total, index }) => ({ 'content-range': `${index * SIZE}-${index * SIZE + rows.length - 1}/${total}` }),
  ],
  'Strapi 5': [
    '?filters[name][$containsi]={query}&pagination[page]={page}',
    'pagination[page]',
    ({ rows, total, index, pages }) => ({
      data: rows.map((row) => ({ ...row, documentId: `d${row.id}` })),
      meta: { pagination: { page: index + 1, pageSize: SIZE, pageCount: pages, total } },
    }),
  ],
  'Strapi 4': [
    '?pagination[page]={page}',
    'pagination[page]',
    ({ rows, pages }) => ({
      data: rows.map(({ id, name }) => ({ id, attributes: { name } })),
      meta: { pagination: { pageCount: pages } },
    }),
  ],
  Directus: [
    '?search={query}&offset={offset}&limit={limit}&meta=filter_count',
    'offset',
    ({ rows, total }) => ({ meta: { total_count: 137, filter_count: total }, data: rows }),
  ],
  Elasticsearch: [
    '?from={offset}&size={limit}',
    'from',
    ({ rows, total }) => ({
      took: 2,
      _shards: { total: 99, successful: 99 },
      hits: {
        total: { value: total, relation: 'eq' },
        hits: rows.map(({ id, name }) => ({ _index: 'cities', _id: String(id), _score: 1, _source: { name } })),
      },
      aggregations: { countries: { buckets: [{ key: 'AT', doc_count: 7 }] } },
    }),
  ],
  'nestjs-paginate': [
    '?search={query}&page={page}&limit={limit}',
    'page',
    ({ rows, total, next, pages }) => ({
      data: rows,
      meta: { itemsPerPage: SIZE, totalItems: total, totalPages: pages, sortBy: [['id', 'ASC']] },
      links: { next: next ?? undefined },
    }),
  ],
  Select2: ['?q={query}&page={page}', 'page', ({ rows, next }) => ({ results: rows, pagination: { more: !!next } })],
  'a Link header': [
    '?q={query}',
    'after',
    ({ rows }) => rows,
    ({ next }) => ({ link: `</>; rel="first"${next ? `, <${next}>; title="More"; rel="last next"` : ''}` }),
  ],
};

for (const [name, [query, parameter, toBody, toHeaders]] of Object.entries(backEnds)) {
  const byRow = query.includes(`${parameter}={offset}`);
  const first = /page\]?$/.test(parameter) && !query.includes('{pageIndex}') ? 1 : 0;
  const serve = (all) =>
    site.serve((url) => {
      const index = (Number(url.searchParams.get(parameter) ?? first) - first) / (byRow ? SIZE : 1);
      const pages = Math.ceil(all.length / SIZE);
      url.searchParams.set(parameter, (index + 1) * (byRow ? SIZE : 1) + first);
      const rows = all.slice(index * SIZE, (index + 1) * SIZE);
      const page = { rows, total: all.length, index, pages, next: index + 1 < pages ? url.href : null };
      return { body: toBody(page), headers: toHeaders?.(page) };
    });

  async function readWhole() {
    const request = new AbortController();
    const { options } = await loadSrc('/cities', site.origin, {}, request.signal, true);
    request.abort();
    return options[Symbol.for('enum-picker.read')]({}).labels();
  }

  describe(name, () => {
    it('gives every row once', async () => {
      serve(cities);
      assert.deepEqual(await readAllPages(`${site.origin}/cities${query}`), {
        labels: cities.map((city) => city.name),
        partial: false,
      });
    });

    it('is a whole list only if it has no other page', async () => {
      serve(cities);
      await assert.rejects(readWhole(), { code: 'partial-list' });
      serve(cities.slice(0, 1));
      assert.deepEqual(await readWhole(), ['City 1']);
    });
  });
}

it('knows the other names of envelopes, totals and next pages', () => {
  const rows = cities.slice(0, 1);
  const read = (reply) => readOptions(JSON.stringify(reply));
  for (const name of ['values', '$value', '$values'])
    assert.deepEqual(read({ [name]: rows, other: [{ id: 2 }] }).keys(), [1]);
  const totals = ['totalCount', 'totalDocs', 'totalSize', 'totalResults', 'totalRecords', 'total_entries', '@count'];
  const nexts = ['nextRecordsUrl', 'next_url', 'nextPage', 'nextPageToken', 'nextRecordsToken', 'NextToken'];
  for (const name of [...totals, ...nexts, 'has_more', 'hasNext', 'hasNextPage'])
    assert.throws(() => read({ items: rows, [name]: 2 }), { code: 'partial-list' });
});

const ref = { $ref: '#/components/schemas/Status' };
const api = (Status, state = ref) => ({
  openapi: '3.1.0',
  components: { schemas: { Status, Order: { type: 'object', properties: { state } } } },
});
const numbers = { type: 'integer', enum: [10, 20] };
const texts = { type: 'string', enum: ['pending', 'on_hold'] };
const choices = '* `10` - Pending\n* `20` - On Hold';

const generators = {
  'drf-spectacular': api(
    { ...numbers, description: choices },
    { description: `The state.\n\n${choices}`, oneOf: [ref, { enum: [null] }] },
  ),
  'FastAPI with Pydantic 2': api({ ...texts, title: 'Status' }, { anyOf: [ref, { type: 'null' }], title: 'State' }),
  'FastAPI with Pydantic 1': api({ ...texts, description: 'An enumeration.' }, { title: 'State', allOf: [ref] }),
  NSwag: api({ ...numbers, description: '', 'x-enumNames': ['Pending', 'OnHold'] }, { nullable: true, oneOf: [ref] }),
  Swashbuckle: api({ type: 'string', enum: ['Pending', 'OnHold'] }),
  NestJS: api({ ...numbers, 'x-enumNames': ['PENDING', 'ON_HOLD'] }, { allOf: [ref] }),
  swaggo: api({ ...numbers, 'x-enum-comments': { OnHold: 'Waits' }, 'x-enum-varnames': ['Pending', 'OnHold'] }),
};

for (const [name, document] of Object.entries(generators)) {
  it(`reads an enum of ${name}, by its name and by its property's`, () => {
    const [first, second] = document.components.schemas.Status.enum;
    for (const pointer of ['#Status', '#state']) {
      const { options } = readOptions(JSON.stringify(document), { pointer });
      assert.deepEqual(
        options.map(({ key, label, description }) => [key, label, description]),
        [
          [first, 'Pending', undefined],
          [second, 'On Hold', name === 'swaggo' ? 'Waits' : undefined],
        ],
      );
    }
  });
}

it('warns once of a file, and parses it again for a setting that changes its rows', async () => {
  site.serve(() => ({ body: [{ id: 0, text: 'Trees', children: [{ id: 1, text: 'Ash' }] }] }));
  const request = new AbortController();
  const { options } = await loadSrc('/trees', site.origin, {}, request.signal, true);
  request.abort();
  const keys = (settings) => options[Symbol.for('enum-picker.read')](settings).keys();
  assert.deepEqual([keys({}), keys({ sort: 'label' }), keys({ childrenField: 'children' })], [[0, 1], [1, 0], [1]]);
  assert.equal(warn.mock.callCount(), 1);
  warn.mock.resetCalls();
});
