import { createServer } from 'node:http';
import { extname } from 'node:path';
import { buildSite } from '../site/build.js';
import { openDatabase } from './database.js';
import { orderForm } from './order-form.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};
const MAX_PAGE = 200;
const MAX_NAME = 40;

const json = (body, status = 200) => ({ status, type: TYPES['.json'], body: JSON.stringify(body) });

const wholeNumber = (text, fallback) => (/^\d{1,9}$/.test(text) ? Number(text) : fallback);

async function bodyOf(request) {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) if (text.length < 1000) text += chunk;
  return text;
}

async function answerOrder(request, database) {
  if (request.method !== 'POST') return orderForm(database);
  if (request.headers['sec-fetch-site'] === 'cross-site') return json({ error: 'Post from this site.' }, 403);
  return orderForm(database, new URLSearchParams(await bodyOf(request)));
}

async function addCategory(request, database) {
  // Another site's page cannot send this type without asking first.
  if (request.headers['content-type'] !== TYPES['.json']) return json({ error: 'Send JSON.' }, 415);
  const text = await bodyOf(request);
  let name;
  try {
    name = JSON.parse(text).name.trim();
  } catch {
    name = '';
  }
  if (!name || name.length > MAX_NAME)
    return json({ error: `A category's name has 1 to ${MAX_NAME} characters.` }, 422);
  return json(database.addCategory(name), 201);
}

async function answer(request, database, files) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  if (pathname === '/order') return answerOrder(request, database);
  if (pathname === '/api/categories')
    return request.method === 'POST' ? addCategory(request, database) : json(database.categories());
  if (pathname === '/api/cities') {
    if (query.has('ids')) return json(database.citiesById(query.get('ids').split(',').map(Number)));
    const limit = Math.min(wholeNumber(query.get('limit'), 50), MAX_PAGE);
    return json(
      database.searchCities(query.get('q') ?? '', wholeNumber(query.get('offset'), 0), limit, query.get('region')),
    );
  }

  const name = pathname === '/' ? 'index.html' : pathname.slice(1);
  const body = files.get(name);
  return body ? { status: 200, type: TYPES[extname(name)], body } : json({ error: 'Not found.' }, 404);
}

/** Serves the site and the API of its examples, on loopback. */
export async function startServer(port) {
  const database = openDatabase();
  const files = await buildSite({ hasServer: true });
  const server = createServer(async (request, response) => {
    const { status, type, headers, body } = await answer(request, database, files).catch((error) =>
      json({ error: error.message }, 500),
    );
    response
      .writeHead(status, {
        'content-type': `${type}; charset=utf-8`,
        'content-security-policy': "default-src 'self'",
        ...headers,
      })
      .end(body);
  });
  return new Promise((resolve) => {
    server.once('error', () => server.listen(0, '127.0.0.1'));
    server.listen(port, '127.0.0.1', () => resolve({ server, url: `http://127.0.0.1:${server.address().port}/` }));
  });
}
