import { EnumError, refuse } from '../core/error.js';
import { checkSize } from './limits.js';
import { readPagingHeaders } from './paging.js';
import type { FetchSettings, Paging, ParseSettings } from './types.js';

const TIMEOUT_MS = 30_000;

export interface Download {
  bytes: Uint8Array;
  charset?: string;
  /** What its headers say. */
  paging: Paging;
}

/** A URL's last step, to name it in errors. The query is left out, since it may hold a token. */
export const fileNameOf = (url: string): string => url.split(/[?#]/)[0]!.split('/').findLast(Boolean) ?? 'The reply';

async function readBody(response: Response, settings: FetchSettings, progress: () => void): Promise<Uint8Array> {
  checkSize(Number(response.headers.get('content-length')), settings);
  const reader = response.body?.getReader();
  const chunks = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    checkSize(size, settings);
    chunks.push(value);
    progress();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Fetches a file, stopping at the size limit or when the server falls silent. */
export async function download(
  url: string,
  settings: FetchSettings & ParseSettings,
  signal: AbortSignal,
  cache?: RequestCache,
): Promise<Download> {
  const { enumName = fileNameOf(url), timeout = TIMEOUT_MS } = settings;
  const request = new AbortController();
  const abort = (): void => request.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let response: Response | undefined;
  let silent = false;
  // Raced against the work, since a caller's own fetch may ignore the signal.
  const aborted = new Promise<never>((_, reject) => (request.signal.onabort = () => reject(request.signal.reason)));

  function wait(): void {
    clearTimeout(timer);
    if (request.signal.aborted) return;
    timer = setTimeout(() => {
      silent = true;
      abort();
    }, timeout);
  }

  async function receive(): Promise<Download> {
    signal.throwIfAborted();
    // API Platform gives its total and links only in JSON-LD. A page leaves the choice to the server.
    const accept = `application/json, text/csv, application/ld+json${settings.isPage ? '' : ';q=0.9'}, */*;q=0.5`;
    const send = settings.fetch ?? fetch;
    response = await send(url, { signal: request.signal, cache, headers: { accept } });
    const { ok, status, headers } = response;
    if (!ok)
      throw new EnumError('http-error', `${enumName} could not be loaded: HTTP ${status}.`, { enumName, status });
    return {
      bytes: await readBody(response, { enumName }, wait),
      charset: /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1],
      paging: readPagingHeaders(headers),
    };
  }

  signal.addEventListener('abort', abort);
  wait();
  try {
    return await Promise.race([receive(), aborted]);
  } catch (cause) {
    abort();
    const { name, message } = cause as Error;
    if (signal.aborted || name === 'EnumError') throw cause;
    if (silent || name === 'TimeoutError') refuse('timeout', { enumName }, 'timed out.');
    throw new EnumError('load-failed', `${enumName} ${response ? 'was cut off' : 'could not be loaded'}: ${message}`, {
      enumName,
      cause,
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
