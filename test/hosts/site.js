import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after } from 'node:test';
import { visit } from '../support/page.js';

const TYPES = { js: 'text/javascript', css: 'text/css' };
const routes = new Map();

/** What the pages have posted, and asked for with a query. */
export const requests = [];

/** Serves the pages that tests add, the build under `/dist`, and this folder's packages under `/lib`. */
const server = createServer(async (request, response) => {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  const file = pathname.replace(/^\/dist/, '../../dist').replace(/^\/lib/, 'node_modules');
  if (file !== pathname) {
    const body = await readFile(new URL(file, import.meta.url));
    return response.writeHead(200, { 'content-type': `${TYPES[file.split('.').at(-1)]}; charset=utf-8` }).end(body);
  }
  const sent = search.slice(1) || (await text(request));
  if (sent) requests.push(sent);
  const route = routes.get(pathname) ?? '';
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
  response.end(typeof route === 'function' ? await route(new URLSearchParams(sent), response) : route);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
after(() => server.close().closeAllConnections());

export const SCRIPT = '<script src="/dist/enum-picker.min.js"></script>';
export const scripts = (...paths) => paths.map((path) => `<script src="/lib/${path}"></script>`).join('');

/** Adds a page, as text or as a function of the parameters sent. Returns its URL. */
export function route(path, page) {
  routes.set(path, page);
  return `http://127.0.0.1:${server.address().port}${path}`;
}

export function openPage(html, viewport) {
  requests.length = 0;
  return visit(route(`/page-${routes.size}`, `<!doctype html>${html}`), viewport);
}

export const optionsOf = (labels, selected) =>
  labels
    .map((label, at) => `<option value="${at + 1}" ${label === selected ? 'selected' : ''}>${label}</option>`)
    .join('');
