import { same } from '../../core/equality.js';
import { refuse, toEnumError, type EnumError } from '../../core/error.js';
import { registry } from '../../core/registry.js';
import type { Source } from '../../core/source.js';
import type { Settings } from '../../core/types.js';
import type { Loader } from '../../headless/types.js';
import type { Fetch } from '../../sources/types.js';
import type { sourceProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';

/** A `src`, or a subclass's `loadOptions`. */
export type Origin = string | ((signal: AbortSignal) => Source | Promise<Source>);

/** What a load gives: options that have yet to be read, or a loader. */
export interface Download {
  options?: Source;
  loader?: Loader;
}

declare module '../../core/registry.js' {
  interface Registry {
    fetch?: Fetch;
  }
}

/** Sets the `fetch` for every element that has none of its own. Call it before they load. */
export function defineFetch(fetch: Fetch | undefined): void {
  registry().fetch = fetch;
}

type Host = Pick<Node, 'isConnected' | 'baseURI'> & Members<typeof sourceProperties>;

/** One element's loading from one origin. What last arrived stays through a later attempt, even one that fails. */
export class RemoteSource {
  readonly origin: Origin;
  download?: Download;
  loading = false;
  error?: EnumError;

  #onSettled: () => void;
  #settings: Settings = {};
  /** The properties that the load that is done or under way was made with. */
  #loadedWith?: unknown[];
  #request?: AbortController;
  /** Holds on to a download that elements share. It is aborted only after the next load, which may reuse that download. */
  #finishedRequest?: AbortController;

  constructor(origin: Origin, onSettled: () => void) {
    this.origin = origin;
    this.#onSettled = onSettled;
  }

  /** Loads, if it has not yet with these properties. Settings are applied afterwards, and so cause no request. */
  loadIfNeeded(host: Host, settings: Settings, reload: boolean): void {
    const inputs = [host.resolveSrc, host.encoding, host.fetch];
    // The one exception: a paged list finds a row in a reply by the key field's name.
    const { keyField } = settings;
    const hasNewKeyField =
      !!this.download?.loader && typeof keyField === 'string' && keyField !== this.#settings.keyField;
    this.#settings = settings;
    if (!reload && !hasNewKeyField && same(inputs, this.#loadedWith)) return;

    this.loading = true;
    this.error = undefined;
    if (!host.isConnected) return this.stop();
    this.#loadedWith = inputs;
    void this.#run((signal) => this.#load(host, signal, reload));
  }

  /** Lets go of the requests. One that had not finished is made again at the next `loadIfNeeded`. */
  stop(): void {
    this.#request?.abort();
    this.#finishedRequest?.abort();
    if (this.loading) this.#loadedWith = undefined;
  }

  async #load(host: Host, signal: AbortSignal, reload: boolean): Promise<Download> {
    if (typeof this.origin === 'function') {
      const options = await this.origin.call(host, signal);
      return { options: options ?? refuse('bad-source', {}, 'is missing: loadOptions returned nothing.') };
    }
    const { resolveSrc, encoding, fetch, baseURI } = host;
    const request = { resolveSrc, encoding: encoding || undefined, fetch: fetch ?? registry().fetch };
    const { loadSrc } = await import('../../sources/shared-src.js');
    return loadSrc(this.origin, baseURI, { ...this.#settings, ...request }, signal, reload);
  }

  async #run(load: (signal: AbortSignal) => Promise<Download>): Promise<void> {
    const request = new AbortController();
    this.#request?.abort();
    this.#request = request;
    try {
      const download = await load(request.signal);
      if (request.signal.aborted) return;
      this.download = download;
    } catch (cause) {
      if (request.signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
    }
    this.#finishedRequest?.abort();
    this.#finishedRequest = request;
    this.#request = undefined;
    this.loading = false;
    this.#onSettled();
  }
}
