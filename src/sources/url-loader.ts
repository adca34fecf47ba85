import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { refuse, type EnumError } from '../core/error.js';
import { isKey, isObject } from '../core/keys.js';
import type { Key } from '../core/types.js';
import { decode } from './decode.js';
import { download, fileNameOf } from './download.js';
import { parseJson } from './json.js';
import { follow, isNode, stepsOf, type Node } from './pointer.js';
import { looksLikeJson, readContents } from './read-options.js';
import type { Contents, UrlLoaderSettings } from './types.js';

/** So many `{keys}` fit in a URL. */
const KEYS_PER_REQUEST = 100;

/** A `Loader`, as the headless layer names it. */
export interface UrlLoader {
  searchable: boolean;
  search(request: { query: string; offset: number; limit: number; signal: AbortSignal }): Promise<{
    options: Converter;
    total?: number;
    next: number | null;
    partial: boolean;
  }>;
  resolve?(keys: Key[], request: { signal: AbortSignal }): Promise<Converter>;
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

/** A loader for a URL with `{query}`, `{offset}`, `{limit}`, `{page}` (from 1) or `{pageIndex}` (from 0) in it. */
export function urlLoader(src: string, given: UrlLoaderSettings = {}): UrlLoader {
  const { resolveSrc } = given;
  const settings = { enumName: fileNameOf(src), ...given };
  const byPage = /\{page(Index)?\}/.test(src);
  const paged = byPage || src.includes('{offset}');

  /** A reply to `resolveSrc` may be the row itself, or wrap it. The row is the object that has the key asked for. */
  function readRow(text: string, pointer: string, key: string): Contents | undefined {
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
        ('key' in values && readRow(text, pointer ?? '', String(values.key))) || {
          ...paging,
          ...readContents(text, { ...settings, pointer }),
        }
      );
    } catch (error) {
      if (mayBeMissing && (error as EnumError).status === 404) return { rows: [] };
      throw error;
    }
  }

  async function resolve(keys: Key[], { signal }: { signal: AbortSignal }): Promise<Converter> {
    const size = resolveSrc!.includes('{keys}') ? KEYS_PER_REQUEST : 1;
    const requests = [];
    for (let start = 0; start < keys.length; start += size) {
      requests.push(get(resolveSrc!, { key: keys[start]!, keys: keys.slice(start, start + size) }, signal, true));
    }
    const replies = await Promise.all(requests);
    return toConverter(
      replies.flatMap((reply) => reply.rows),
      { ...replies.find((reply) => reply.implied)?.implied, ...settings },
    );
  }

  return {
    searchable: src.includes('{query}'),
    resolve: resolveSrc ? resolve : undefined,

    async search({ query, offset, limit, signal }) {
      // A server may choose its own page size, so by page the offset only counts pages.
      const pageIndex = Math.floor(offset / limit);
      const {
        rows,
        implied,
        pages,
        more,
        later,
        total: stated,
      } = await get(src, { query, offset, limit, pageIndex, page: pageIndex + 1 }, signal, offset > 0);
      if (later && !offset) refuse('partial-list', settings, 'counts its pages from 0. Use {pageIndex} in src.');
      const count = rows.length;
      // Some servers' `count` is only that of the page.
      const total = stated === count && count >= limit ? undefined : stated;
      const seen = byPage ? count * (pageIndex + 1) : offset + count;
      const guess = src.includes('{limit}') ? count >= limit : paged;
      const goesOn =
        count > 0 && (more ?? (total !== undefined ? seen < total : pages ? pageIndex + 1 < pages : guess));
      return {
        options: toConverter(rows, { ...implied, ...settings }),
        total,
        next: goesOn && paged ? offset + (byPage ? limit : count) : null,
        partial: goesOn && !paged,
      };
    },
  };
}
