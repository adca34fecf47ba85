import type { Converter } from '../core/converter.js';
import { toEnumError, type EnumError } from '../core/error.js';
import { checkCount } from '../core/rows.js';
import type { EnumOption } from '../core/types.js';
import type { Loader } from './types.js';

const PAGE_SIZE = 50;
const DEBOUNCE_MS = 200;

/** A loader's results for one query at a time. Only those are kept, so memory does not grow with use. */
export class Pages {
  /** By key text, in the order sent. */
  byKey = new Map<string, EnumOption>();
  options: readonly EnumOption[] = [];
  total?: number;
  /** The offset of the next page; `null` when there is none. */
  next: number | null = null;
  partial = false;
  loading = false;
  error?: EnumError;

  #loader: Loader;
  #read: (source: unknown) => Converter;
  #changed: () => void;
  #query = '';
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(loader: Loader, read: (source: unknown) => Converter, changed: () => void) {
    this.#loader = loader;
    this.#read = read;
    this.#changed = changed;
  }

  /** The rows of the last query stay until the first page of this one arrives. */
  search(query: string, debounce?: boolean): void {
    this.#abort();
    this.#query = query.trim();
    this.next = 0;
    this.loading = true;
    if (debounce) this.#timer = setTimeout(() => this.#load(), DEBOUNCE_MS);
    else void this.#load();
  }

  /** Asks for the next page, or again for one that failed. */
  more(): void {
    if (!this.loading && this.next !== null) void this.#load();
  }

  /** Aborts and forgets. */
  stop(): void {
    this.#abort();
    this.#show(new Map());
    this.next = null;
    this.total = undefined;
  }

  #abort(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.loading = this.partial = false;
    this.error = undefined;
  }

  #show(byKey: Map<string, EnumOption>): void {
    this.byKey = byKey;
    this.options = [...byKey.values()].filter((option) => !option.hidden);
  }

  async #load(): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    const offset = this.next!;
    const byKey = new Map(offset ? this.byKey : []);
    const before = byKey.size;
    this.loading = true;
    this.error = undefined;
    try {
      // Wrapped so that a loader that throws at once is still heard of asynchronously.
      const { options, total, next, partial } = await (async () =>
        this.#loader.search({ query: this.#query, offset, limit: PAGE_SIZE, signal }))();
      if (signal.aborted) return;
      const page = this.#read(options);
      for (const option of page.allOptions) if (!byKey.has(String(option.key))) byKey.set(String(option.key), option);
      checkCount(byKey.size, page.settings);

      const count = Array.isArray(options) ? options.length : page.allOptions.length;
      const more = total == null ? count >= PAGE_SIZE : offset + count < total;
      // A page with nothing new ends the list too: the server is ignoring the offset.
      this.next = byKey.size === before ? null : next !== undefined ? next : more ? offset + count : null;
      this.partial = partial ?? (count > 0 && more && next === undefined && this.next === null);
      this.total = total;
      this.error = page.error;
    } catch (cause) {
      if (signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
    }
    this.#request = undefined;
    this.loading = false;
    this.#show(byKey);
    this.#changed();
  }
}
