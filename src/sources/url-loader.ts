import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { refuse, type EnumError } from '../core/error.js';
import { isKey } from '../core/keys.js';
import { isObject } from '../core/objects.js';
import type { Key } from '../core/types.js';
import { decode } from './decode.js';
import { download, fileNameOf } from './download.js';
import { parseJson } from './json.js';
import { follow, isNode, stepsOf, type Node } from './pointer.js';
import { looksLikeJson, readContents } from './read-options.js';
import type { Contents, Paging, UrlLoaderSettings } from './types.js';

/** So many `{keys}` fit in a URL. */
const KEYS_PER_REQUEST = 100;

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

const encode = (text: Key): string => encodeURIComponent(String(text).replace(/\p{Surrogate}/gu, '\ufffd'));

/** The URL with its values in, or nothing if a value would change its path: no encoding hides an empty, `.` or `..` step. */
function fill(template: string, values: Record<string, Key | Key[]>): string | undefined {
  const url = template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? [values[name]!].flat().map(encode).join() : whole,
  );
  const [before, after] = [template, url].map(
    (text) => text.split('?')[0]!.match(/(^|\/)\.\.?(?=\/|$)|\/(?=\/)|^\//g)?.length,
  );
  return before === after ? url : undefined;
}

/** A reply to `resolveSrc` may be the row itself, or wrap it. The row is the object that has the key asked for. */
function readRow(text: string, pointer: string, key: string, settings: UrlLoaderSettings): Contents | undefined {
  const root = follow(looksLikeJson(text) && parseJson(text, settings), stepsOf(pointer));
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
  return templateLoader(src, given, ({ rows, implied }) => toConverter(rows, { ...implied, ...settings }));
}

/** The same, for a caller that has its own use for each reply's rows. */
export function templateLoader<Options>(
  src: string,
  given: UrlLoaderSettings,
  toOptions: (contents: Contents) => Options,
): TemplateLoader<Options> {
  const { resolveSrc } = given;
  const settings = { enumName: fileNameOf(src), ...given };
  const byPage = /\{page(Index)?\}/.test(src);
  const paged = byPage || src.includes('{offset}');

  async function get(
    template: string,
    values: Record<string, Key | Key[]>,
    signal: AbortSignal,
    mayBeMissing: boolean,
  ): Promise<Contents> {
    const [path, pointer = template === src ? settings.pointer : undefined] = template.split('#');
    const url = fill(path!, values);
    if (!url || values.key === '') return { rows: [] };
    try {
      const { bytes, charset, paging } = await download(url, settings, signal);
      const text = decode(bytes, settings, charset);
      return (
        ('key' in values && readRow(text, pointer ?? '', String(values.key), settings)) || {
          ...paging,
          ...readContents(text, { ...settings, pointer }),
        }
      );
    } catch (error) {
      if (mayBeMissing && (error as EnumError).status === 404) return { rows: [] };
      throw error;
    }
  }

  async function resolve(keys: Key[], { signal }: { signal: AbortSignal }): Promise<Options> {
    const size = resolveSrc!.includes('{keys}') ? KEYS_PER_REQUEST : 1;
    const requests = [];
    for (let start = 0; start < keys.length; start += size) {
      requests.push(get(resolveSrc!, { key: keys[start]!, keys: keys.slice(start, start + size) }, signal, true));
    }
    const replies = await Promise.all(requests);
    return toOptions({
      rows: replies.flatMap((reply) => reply.rows),
      implied: replies.find((reply) => reply.implied)?.implied,
    });
  }

  return {
    searchable: src.includes('{query}'),
    resolve: resolveSrc ? resolve : undefined,

    async search({ query, offset, limit, signal }) {
      // A server may choose its own page size, so by page the offset only counts pages.
      const pageIndex = Math.floor(offset / limit);
      const page = await get(src, { query, offset, limit, pageIndex, page: pageIndex + 1 }, signal, offset > 0);
      if (page.later && !offset) refuse('partial-list', settings, 'counts its pages from 0. Use {pageIndex} in src.');
      const count = page.rows.length;
      // Some servers' `count` is only that of the page.
      const total = page.total === count && count >= limit ? undefined : page.total;
      const seen = { rows: byPage ? count * (pageIndex + 1) : offset + count, pages: pageIndex + 1 };
      const more = count > 0 && goesOn({ ...page, total }, seen, src.includes('{limit}') ? count >= limit : paged);
      const step = byPage ? limit : count;
      return { options: toOptions(page), total, next: more && paged ? offset + step : null, partial: more && !paged };
    },
  };
}
