import { same } from '../../core/equality.js';
import { refuse, toEnumError, type EnumError } from '../../core/error.js';
import { registry } from '../../core/registry.js';
import type { Source } from '../../core/source.js';
import type { Settings } from '../../core/types.js';
import type { Loader } from '../../headless/types.js';
import type { sourceProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';

/** A `src`, or a subclass's `loadOptions`. */
export type Origin = string | ((signal: AbortSignal) => Source | Promise<Source>);

/** What a load gives: options that have yet to be read, or a loader. */
export interface Arrival {
  options?: Source;
  loader?: Loader;
}

type Host = Pick<Node, 'isConnected' | 'baseURI'> & Members<typeof sourceProperties>;

/** One element's loading from one origin. What last arrived stays through a later attempt, even one that fails. */
export class RemoteSource {
  readonly origin: Origin;
  arrival?: Arrival;
  loading = false;
  error?: EnumError;

  #onSettled: () => void;
  #settings: Settings = {};
  /** The properties that the load that is done or under way was made with. */
  #inputs?: unknown[];
  #request?: AbortController;
  /** Holds on to the last download until the next has finished, which may then use the same one. */
  #finished?: AbortController;

  constructor(origin: Origin, onSettled: () => void) {
    this.origin = origin;
    this.#onSettled = onSettled;
  }

  /** Loads, if it has not yet with these properties. Settings are applied afterwards, and so cause no request. */
  follow(host: Host, settings: Settings, fresh: boolean): void {
    const inputs = [host.resolveSrc, host.encoding, host.fetch];
    // The one exception: a paged list finds a row in a reply by the key field's name.
    const { keyField } = settings;
    const rekeyed = !!this.arrival?.loader && typeof keyField === 'string' && keyField !== this.#settings.keyField;
    this.#settings = settings;
    if (!fresh && !rekeyed && same(inputs, this.#inputs)) return;

    this.loading = true;
    this.error = undefined;
    if (!host.isConnected) return this.stop();
    this.#inputs = inputs;
    void this.#run((signal) => this.#load(host, signal, fresh));
  }

  /** Lets go of the requests. One that had not finished is made again at the next `follow`. */
  stop(): void {
    this.#request?.abort();
    this.#finished?.abort();
    if (this.loading) this.#inputs = undefined;
  }

  async #load(host: Host, signal: AbortSignal, fresh: boolean): Promise<Arrival> {
    if (typeof this.origin === 'function') {
      const options = await this.origin.call(host, signal);
      return { options: options ?? refuse('bad-source', {}, 'is missing: loadOptions returned nothing.') };
    }
    const { resolveSrc, encoding, fetch, baseURI } = host;
    const how = { resolveSrc, encoding: encoding || undefined, fetch: fetch ?? registry().fetch };
    const { loadSrc } = await import('../../sources/shared-src.js');
    return loadSrc(this.origin, baseURI, { ...this.#settings, ...how }, signal, fresh);
  }

  async #run(load: (signal: AbortSignal) => Promise<Arrival>): Promise<void> {
    const request = new AbortController();
    this.#request?.abort();
    this.#request = request;
    try {
      const arrival = await load(request.signal);
      if (request.signal.aborted) return;
      this.arrival = arrival;
    } catch (cause) {
      if (request.signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
    }
    this.#finished?.abort();
    this.#finished = request;
    this.#request = undefined;
    this.loading = false;
    this.#onSettled();
  }
}
