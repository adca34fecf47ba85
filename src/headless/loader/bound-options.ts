import { same } from '../../core/equality.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { Loader } from '../types.js';
import { Reply, type Read } from './reply.js';
import { resolveKeys } from './resolver.js';

/** A loader's options for the bound keys, which outlast any search. It asks for those that it has not seen. */
export class BoundOptions {
  error?: EnumError;

  #loader: Loader;
  #read: Read;
  #onChange: () => void;
  /** The reply that has each key, by the key's text; `null` where the loader has said that there is none. */
  #replies = new Map<string, Reply | null>();
  #asked: readonly Key[] = [];
  #request?: AbortController;

  constructor(loader: Loader, read: Read, onChange: () => void) {
    this.#loader = loader;
    this.#read = read;
    this.#onChange = onChange;
  }

  get resolving(): boolean {
    return !!this.#request;
  }

  get(key: Key): EnumOption | undefined {
    return this.#replies.get(String(key))?.converter.get(key);
  }

  lacks(key: Key): boolean {
    return this.#replies.get(String(key)) === null;
  }

  /** Keeps the options of these keys, and no others. `find` looks in the present search's results. */
  setKeys(keys: readonly Key[], find: (key: Key) => Reply | undefined): void {
    const known = this.#replies;
    const missing: Key[] = [];
    this.#replies = new Map();
    for (const key of keys) {
      const reply = find(key) ?? known.get(String(key));
      if (reply !== undefined) this.#replies.set(String(key), reply);
      else if (this.#loader.resolve) missing.push(key);
    }
    if (same(missing, this.#asked)) return;
    this.stop();
    this.#asked = missing;
    if (missing.length) void this.#resolve(missing);
  }

  reread(): void {
    for (const reply of new Set(this.#replies.values())) reply?.reread();
  }

  /** Drops whatever the loader can be asked for again. */
  forget(): void {
    this.stop();
    if (this.#loader.resolve) this.#replies.clear();
  }

  stop(): void {
    this.#request?.abort();
    this.#request = undefined;
    this.#asked = [];
    this.error = undefined;
  }

  async #resolve(keys: Key[]): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    try {
      const source = await resolveKeys(this.#loader, keys, signal);
      if (signal.aborted) return;
      const reply = new Reply(source, this.#read);
      for (const key of keys) this.#replies.set(String(key), reply.converter.get(key) ? reply : null);
    } catch (cause) {
      if (signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
    }
    this.#request = undefined;
    this.#onChange();
  }
}
