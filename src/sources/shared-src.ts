/** What the elements' `src` attribute loads on demand. Elements that ask for the same thing share it while any of them holds it. */
import { memo } from '../core/memo.js';
import { READ, type DeferredSource } from '../core/source.js';
import type { Settings } from '../core/types.js';
import { convert } from './convert.js';
import { decode } from './decode.js';
import { download, fileNameOf, type Download } from './download.js';
import { forget, hold } from './holdings.js';
import { readWholeList } from './read-options.js';
import type { Contents, ReadSettings, UrlLoaderSettings } from './types.js';
import { templateLoader, type TemplateLoader } from './url-loader.js';

/** Before any pointer, in which an OpenAPI path may have braces of its own. */
const TEMPLATE = /^[^#]*\{(query|offset|limit|page|pageIndex)\}/;

/** All that parsing takes from the settings: the fields' names help to find a header or a row. A function is only "set". */
const fieldHints = ({ keyField, valueField, labelField, childrenField, keyType }: Settings): unknown[] =>
  [keyField, valueField, labelField, childrenField, keyType].map((field) =>
    typeof field === 'function' ? true : field,
  );

/** `enumName` stands for the list in errors, unless its contents have a better name. */
function defer(enumName: string, contentsFor: (settings: Settings) => Contents): DeferredSource {
  return { [READ]: (settings) => convert(contentsFor(settings), settings, enumName) };
}

function deferFile(file: Download, given: ReadSettings & { enumName: string }, onFailure: () => void): DeferredSource {
  let fields: Settings;
  const parse = memo((..._hints: unknown[]) => {
    const settings = { ...fields, ...given };
    return readWholeList(decode(file.bytes, settings, file.charset), settings, file.paging);
  });
  return defer(given.enumName, (settings) => {
    try {
      fields = settings;
      return parse(...fieldHints(settings));
    } catch (error) {
      onFailure();
      throw error;
    }
  });
}

/** A loader if `src` is a template, and otherwise the file. Either is read later, with whatever settings then apply. */
export async function loadSrc(
  src: string,
  base: string,
  settings: UrlLoaderSettings,
  signal: AbortSignal,
  fresh: boolean,
): Promise<{ options?: DeferredSource; loader?: TemplateLoader<DeferredSource> }> {
  const { fetch, encoding, resolveSrc } = settings;
  const enumName = fileNameOf(src);
  if (TEMPLATE.test(src)) {
    const makeLoader = async (): Promise<TemplateLoader<DeferredSource>> =>
      templateLoader(src, settings, (contents) => defer(enumName, () => contents));
    return { loader: await hold([src, fetch, encoding, resolveSrc, ...fieldHints(settings)], signal, makeLoader) };
  }

  const [path, pointer] = src.split('#') as [string, string?];
  const url = new URL(path, base).href;
  const identity = [url, fetch];
  if (fresh) forget(identity);
  const file = await hold(identity, signal, (signal) =>
    download(url, settings, signal, fresh ? 'no-cache' : undefined),
  );
  // A login page arrives as a success, and must not be served to the next element that asks.
  const makeSource = async (): Promise<DeferredSource> =>
    deferFile(file, { enumName, pointer, encoding }, () => forget(identity));
  return { options: await hold([file, pointer, encoding], signal, makeSource) };
}
