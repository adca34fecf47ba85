import type { ReactiveController } from 'lit';
import { isConverter, type Converter } from '../../core/converter.js';
import { toConverter } from '../../core/create.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import { getEnum, registry } from '../../core/registry.js';
import type { Settings } from '../../core/types.js';
import { same } from '../../headless/equality.js';
import { itemsOf, localize, shareConverter } from '../../headless/shared-converter.js';
import type { Loader } from '../../headless/types.js';
import { readList } from '../attribute-text.js';
import { readChildren, type Children } from '../children.js';
import type { OptionsElement } from '../options-element.js';
import { localeOf, unwatchPage, watchPage, type SourceStatus } from '../page.js';

const SETTINGS = [
  'keyField',
  'valueField',
  'labelField',
  'groupField',
  'descriptionField',
  'keyType',
  'sort',
  'humanize',
  'flags',
  'include',
  'exclude',
] as const;

/** The settings that the element has, as it has them. */
function givenSettings(host: OptionsElement): Record<string, unknown> {
  const settings: Record<string, unknown> = {};
  for (const name of SETTINGS) if (host[name]) settings[name] = host[name];
  return settings;
}

function readSettings(given: Record<string, unknown>): Settings {
  const settings = { ...given };
  for (const name of ['include', 'exclude']) if (given[name]) settings[name] = readList(given[name], name);
  return settings;
}

/** An element's `exclude` narrows a converter's list; it does not bring back what that had hidden. */
function narrow(source: object, settings: Settings): Settings {
  if (!isConverter(source) || !Array.isArray(settings.exclude) || settings.include) return settings;
  return {
    ...settings,
    exclude: [...settings.exclude, ...source.allOptions.filter((option) => option.hidden).map((option) => option.key)],
  };
}

/** Turns whichever source an element has into a converter or a loader, and keeps that current. */
export class SourceController implements ReactiveController, SourceStatus {
  /** As the source gave it. */
  loaded?: Converter;
  /** In the element's locale. */
  converter?: Converter;
  loader?: Loader;
  error?: EnumError;
  loading = false;
  /** Whether the options come over the network, so that trying again may help. */
  remote = false;
  settings: Settings = {};
  locale?: string;
  declare children: Children;
  /** Set when anything that the source depends on may have changed. */
  stale = true;

  #host: OptionsElement;
  #inputs?: unknown[];
  #given?: object;
  /** What the loaded list came from. While that stays the same, so does the list, even through a failure. */
  #origin: unknown;
  #request?: AbortController;
  /** Holds on to the last download until the next has finished, which may then use the same one. */
  #finished?: AbortController;
  #childObserver?: MutationObserver;

  #invalidate = (): void => {
    this.stale = true;
    this.#host.invalidate();
  };

  constructor(host: OptionsElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    watchPage(this.#invalidate);
    this.stale = true;
  }

  hostDisconnected(): void {
    unwatchPage(this.#invalidate);
    this.#childObserver?.disconnect();
    this.#release();
    if (this.loading) this.#inputs = undefined;
  }

  /** Whether `sync` has work to do. */
  get pending(): boolean {
    return (this.stale ||= !!this.#childObserver?.takeRecords().length);
  }

  reload(): void {
    registry().sources?.get(this.#host.enumName)?.reload?.();
    this.sync(true);
  }

  sync(fresh = false): void {
    if (this.pending || fresh) {
      this.stale = false;
      this.locale = localeOf(this.#host);
      try {
        this.#read(fresh);
      } catch (cause) {
        this.#settle({ error: toEnumError(cause, 'bad-source') });
      }
    }
    this.converter = this.loaded && localize(this.loaded, this.locale, fresh);
  }

  #read(fresh: boolean): void {
    const host = this.#host;
    const { options, enumName, src, loader, loadOptions } = host;
    const children = readChildren(host);
    if (!same(children, this.children, 3)) this.children = children;
    const { rows } = this.children;

    const status = enumName ? registry().sources?.get(enumName) : undefined;
    const origin =
      options ||
      (enumName
        ? (status?.loader ?? getEnum(enumName) ?? enumName)
        : src || loader || (rows.length ? rows : loadOptions));
    if (!options && !enumName && !src && !loader && host.isConnected) {
      (this.#childObserver ??= new MutationObserver(this.#invalidate)).observe(host, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }

    const given = givenSettings(host);
    const inputs = [origin, status, host.resolveSrc, host.encoding, host.fetch, itemsOf(options)];
    if (!fresh && same(inputs, this.#inputs) && same(given, this.#given, 2)) return;
    this.#inputs = inputs;
    this.#given = given;
    const settings = (this.settings = readSettings(given));
    const convert = (source: object): Converter => shareConverter(source, narrow(source, settings), fresh);

    if (options) this.#settle({ loaded: convert(readList(options, 'options')) });
    else if (enumName) {
      this.#settle({ ...status, loaded: isConverter(origin) && !status?.outdated ? convert(origin) : undefined });
      this.remote = !!status?.reload;
    } else if (src) {
      const { resolveSrc, encoding, fetch, baseURI } = host;
      void this.#load(src, async (signal) => {
        const { loadSrc } = await import('../../sources/shared-src.js');
        return loadSrc(
          src,
          baseURI,
          { ...settings, resolveSrc, encoding: encoding || undefined, fetch: fetch ?? registry().fetch },
          signal,
          fresh,
        );
      });
    } else if (loader) this.#settle({ loader });
    else if (rows.length) this.#settle({ loaded: convert(rows) });
    else if (loadOptions)
      void this.#load(loadOptions, async (signal) => toConverter(await loadOptions.call(host, signal), settings));
    else this.#settle({});
  }

  #settle({ loaded, loader, error, loading = false }: Partial<SourceController>): void {
    this.#release();
    this.#origin = undefined;
    this.loaded = loaded;
    this.loader = loader;
    this.error = error;
    this.loading = loading;
    this.remote = !!loader;
  }

  #release(): void {
    this.#request?.abort();
    this.#finished?.abort();
  }

  async #load(origin: unknown, load: (signal: AbortSignal) => Promise<Converter | Loader>): Promise<void> {
    if (origin !== this.#origin) this.#settle({});
    this.#origin = origin;
    this.error = undefined;
    this.loading = this.remote = true;
    if (!this.#host.isConnected) return this.hostDisconnected();

    this.#request?.abort();
    const request = (this.#request = new AbortController());
    const outcome = await load(request.signal).then(
      (result) => (isConverter(result) ? { loaded: result } : { loader: result }),
      (cause) => ({ error: toEnumError(cause, 'load-failed') }),
    );
    if (request.signal.aborted) return;
    this.#finished?.abort();
    this.#finished = request;
    this.#request = undefined;
    Object.assign(this, outcome, { loading: false });
    this.#host.invalidate();
  }
}
