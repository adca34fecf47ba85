import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { refuse, toEnumError, type EnumError } from '../core/error.js';
import { isKey } from '../core/keys.js';
import { isObject } from '../core/objects.js';
import type { Key } from '../core/types.js';
import { convert } from './convert.js';
import { decode } from './decode.js';
import { download, fileNameOf } from './download.js';
import { looksLikeJson } from './format.js';
import { parseJson } from './json.js';
import { needsLink, NextLinks } from './next-links.js';
import { follow, isNode, stepsOf, type Node } from './pointer.js';
import { readContents } from './read-options.js';
import type { Contents, Paging, UrlLoaderSettings } from './types.js';
import { fill } from './url-template.js';

/** So many `{keys}` fit in a URL. */
const KEYS_PER_REQUEST = 100;
/** A reply with fewer rows than this is not taken for a full page, unless it says so. */
const SMALLEST_PAGE = 10;

/** A `Loader`, as the headless layer names it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs may merge into a released interface
export interface UrlLoader extends TemplateLoader<Converter> {}

export interface TemplateLoader<Options> {
  searchable: boolean;
  search(request: { query: string; offset: number; limit: number; signal: AbortSignal }): Promise<{
    options: Options;
    total?: number;
    next: number | null;
    partial: boolean;
  }>;
  resolve?(keys: Key[], request: { signal: AbortSignal }): Promise<Options>;
}

/** A reply to `resolveSrc` may be the row itself, or wrap it. The row is the object that has the key asked for. */
function readRow(text: string, key: string, settings: UrlLoaderSettings): Contents | undefined {
  const root = follow(looksLikeJson(text) && parseJson(text, settings), stepsOf(settings.pointer ?? ''));
  const path = String(settings.keyField).split('.');
  const hasKey = (node: Node): boolean =>
    [...Object.values(node), follow(node, path)].some((value) => isKey(value) && String(value) === key);
  const objects = [follow(root, ['data']), root, ...Object.values(root ?? {})].filter(isNode);
  const row = !Array.isArray(root) && !Array.isArray(follow(root, ['data'])) && objects.find(hasKey);
  return row && !Object.values(row).some((value) => Array.isArray(value) && value.filter(isObject).some(hasKey))
    ? { rows: [row] }
    : undefined;
}

/** Whether a page has another after it: by its own word, else by its counts, else by `guess`. */
function goesOn({ more, total, pages }: Paging, seen: { rows: number; pages: number }, guess: boolean): boolean {
  if (more !== undefined) return more;
  if (total !== undefined) return seen.rows < total;
  return pages ? seen.pages < pages : guess;
}

/** A loader for a URL with `{query}`, `{offset}`, `{limit}`, `{page}` (from 1) or `{pageIndex}` (from 0) in it. */
export function urlLoader(src: string, given: UrlLoaderSettings = {}): UrlLoader {
  const settings = { enumName: fileNameOf(src), ...given };
  return templateLoader(src, given, (contents) => convert(contents, settings));
}

/** The rows at a URL. With `key`, the reply may be that key's row alone. */
async function fetchRows(
  url: string | undefined,
  settings: UrlLoaderSettings,
  signal: AbortSignal,
  mayBeMissing: boolean,
  key?: Key,
): Promise<Contents> {
  if (!url || key === '') return { rows: [] };
  try {
    const pageSettings = { ...settings, isPage: true };
    const { bytes, charset, paging } = await download(url, pageSettings, signal);
    const file = decode(bytes, settings, charset);
    const row = key !== undefined && readRow(file.text, String(key), settings);
    return row || { ...paging, ...readContents(file, pageSettings) };
  } catch (error) {
    if (mayBeMissing && (error as EnumError).status === 404) return { rows: [] };
    throw signal.aborted ? error : toEnumError(error, 'bad-source');
  }
}

/** The replies for some keys. Where a server cuts its reply short, the keys that are left are asked for again. */
async function fetchKeys(keys: Key[], settings: UrlLoaderSettings, signal: AbortSignal): Promise<Contents[]> {
  const [template, pointer] = settings.resolveSrc!.split('#');
  const url = fill(template!, { key: keys[0]!, keys });
  const reply = await fetchRows(url, { ...settings, pointer }, signal, true, keys.length > 1 ? undefined : keys[0]);
  const { rows, total = 0, more = total ? total > rows.length : rows.length >= SMALLEST_PAGE } = reply;
  if (!more || rows.length >= keys.length) return [reply];
  const { keyField, valueField, keyType } = settings;
  const found = toConverter(rows, { ...reply.implied, keyField, valueField, keyType, labelField: () => '' });
  const left = keys.filter((key) => !found.has(key));
  return left.length < keys.length ? [reply, ...(await fetchKeys(left, settings, signal))] : [reply];
}

/** The same as `urlLoader`, for a caller that has its own use for each reply's rows. */
export function templateLoader<Options>(
  src: string,
  given: UrlLoaderSettings,
  toOptions: (contents: Contents) => Options,
): TemplateLoader<Options> {
  const { resolveSrc } = given;
  const settings = { enumName: fileNameOf(src), ...given };
  const [template, pointer = settings.pointer] = src.split('#') as [string, string?];
  const byPage = /\{page(Index)?\}/.test(src);
  const paged = byPage || src.includes('{offset}');
  const links = new NextLinks();
  const reported = new Set();

  async function resolve(keys: Key[], { signal }: { signal: AbortSignal }): Promise<Options> {
    const size = resolveSrc!.includes('{keys}') ? KEYS_PER_REQUEST : 1;
    const requests = [];
    for (let start = 0; start < keys.length; start += size)
      requests.push(fetchKeys(keys.slice(start, start + size), settings, signal));
    const replies = (await Promise.all(requests)).flat();
    const rows = replies.flatMap((reply) => reply.rows);
    return toOptions({ ...replies.find((reply) => reply.implied), rows, reported, isPaged: true });
  }

  return {
    searchable: src.includes('{query}'),
    resolve: resolveSrc ? resolve : undefined,

    async search({ query, offset, limit, signal }) {
      // A server may choose its own page size, so by page the offset only counts pages.
      const pageIndex = Math.floor(offset / limit);
      const linked = links.get(query, offset);
      const url = linked?.url ?? fill(template, { query, offset, limit, pageIndex, page: pageIndex + 1 });
      const page = await fetchRows(url, { ...settings, pointer }, signal, offset > 0 && !linked);
      if (page.later && !offset) refuse('partial-list', settings, 'counts its pages from 0. Use {pageIndex} in src.');
      const count = page.rows.length;
      // Some servers' `count` is only that of the page.
      const statedTotal = page.total === count && count >= limit ? undefined : page.total;
      const total = statedTotal ?? (page.likelyTotal! > count ? page.likelyTotal : undefined);
      const seen = { rows: byPage ? count * (pageIndex + 1) : offset + count, pages: pageIndex + 1 };
      // Links end with the rows, except that OData's end when `{limit}` rows have been sent.
      const isFull = linked ? paged && !byPage && seen.rows % limit === 0 : count >= limit;
      const guess = src.includes('{limit}') ? isFull : paged && !linked;
      const more = (count > 0 || (!paged && !!page.link)) && goesOn({ ...page, total }, seen, guess);
      const next = offset + (byPage ? limit : count);
      const { link } = page;
      const byLink =
        count > 0 &&
        link &&
        more &&
        (!paged || linked || ((statedTotal ?? page.pages) === undefined && needsLink(link, url!)));
      const reachable = byLink ? links.add(query, next, link, url!, linked) : paged;
      const options = toOptions({ ...page, reported, isPaged: paged || more || !!linked });
      return { options, total, next: more && reachable ? next : null, partial: more && !reachable };
    },
  };
}
