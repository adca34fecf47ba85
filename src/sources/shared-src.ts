/** What the elements' `src` attribute loads on demand. Elements that ask for the same thing share it while any of them holds it. */
import type { Converter } from '../core/converter.js';
import { decode } from './decode.js';
import { download, fileNameOf } from './download.js';
import { readWholeList } from './read-options.js';
import type { UrlLoaderSettings } from './types.js';
import { urlLoader, type UrlLoader } from './url-loader.js';

interface Holding {
  identity: unknown[];
  result: Promise<unknown>;
  holders: number;
  request: AbortController;
}

const holdings = new Set<Holding>();

/** One `start` for all with the same identity, until each has aborted its signal. A failure is not kept. */
function hold<T>(
  identity: unknown[],
  signal: AbortSignal,
  fresh: boolean,
  start: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  let found = [...holdings].find(
    (other) =>
      other.identity.length === identity.length && other.identity.every((part, index) => part === identity[index]),
  );
  if (found && fresh) holdings.delete(found);
  if (!found || fresh) {
    const request = new AbortController();
    const made = (found = { identity, request, holders: 0, result: start(request.signal) });
    made.result.catch(() => holdings.delete(made));
    holdings.add(made);
  }
  const holding = found;
  holding.holders++;
  signal.addEventListener('abort', () => {
    if (--holding.holders) return;
    holdings.delete(holding);
    holding.request.abort();
  });
  return holding.result as Promise<T>;
}

/** A loader if `src` is a template, and otherwise the converter for the file. */
export async function loadSrc(
  src: string,
  base: string,
  settings: UrlLoaderSettings,
  signal: AbortSignal,
  fresh: boolean,
): Promise<Converter | UrlLoader> {
  const identity = [src, ...Object.entries(settings).flat(2)];
  if (/\{(query|offset|limit|page|pageIndex)\}/.test(src))
    return hold(identity, signal, false, async () => urlLoader(src, settings));

  const [path, pointer] = src.split('#') as [string, string?];
  const url = new URL(path, base).href;
  const name = fileNameOf(path);
  const fileIdentity = [url, settings.fetch];
  const file = hold(fileIdentity, signal, fresh, (signal) =>
    download(url, settings, signal, fresh ? 'no-cache' : undefined),
  );
  const { bytes, charset, paging } = await file;
  try {
    return await hold([file, ...identity], signal, fresh, async () =>
      readWholeList(decode(bytes, { enumName: name, ...settings }, charset), { ...settings, pointer }, name, paging),
    );
  } catch (error) {
    // A login page arrives as a success, and must not be served to the next element that asks.
    for (const holding of holdings) if (holding.result === file) holdings.delete(holding);
    throw error;
  }
}
