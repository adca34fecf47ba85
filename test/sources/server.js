import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { urlLoader } from 'enum-picker/sources';
import { until } from '../support/lists.js';

/** A server for one test file. `serve` takes a function from a URL to `{ body, headers, status }`. */
export async function startServer() {
  const site = { asked: [], answer: undefined };
  const server = createServer((request, response) => {
    site.asked.push(request.url);
    const { body, headers, status = 200 } = site.answer(new URL(request.url, site.origin));
    response
      .writeHead(status, headers)
      .end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  after(() => server.close().closeAllConnections());
  site.origin = `http://127.0.0.1:${server.address().port}`;
  site.serve = (answer) => Object.assign(site, { answer, asked: [] });
  return site;
}

/** Opens a picker on a paged `src` and scrolls to its end. */
export async function readAllPages(src, settings) {
  const picker = createPicker({ loader: urlLoader(src, settings) });
  picker.open();
  await until(() => !picker.getState().loading);
  while (picker.getState().hasMore && !picker.getState().error) {
    picker.loadMore();
    await until(() => !picker.getState().loading);
  }
  const { visibleOptions, partial, error } = picker.getState();
  picker.destroy();
  if (error) throw error;
  return { labels: visibleOptions.map((option) => option.label), partial };
}
