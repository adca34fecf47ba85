import { toEnumError, type EnumError } from '../../core/error.js';
import { checkCount } from '../../core/limits.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { Loader, SearchReply } from '../types.js';
import { Reply, type Read } from './reply.js';

const PAGE_SIZE = 50;

/** By key text, in the order sent. The first option of each key stands. */
function gather(replies: readonly Reply[], byKey = new Map<string, EnumOption>()): Map<string, EnumOption> {
  for (const { converter } of replies) {
    for (const option of converter.allOptions) {
      if (!byKey.has(String(option.key))) byKey.set(String(option.key), option);
    }
    checkCount(byKey.size, converter.settings);
  }
  return byKey;
}

const replyWith = (replies: readonly Reply[], key: Key): Reply | undefined =>
  replies.find((reply) => reply.converter.get(key));

/** A loader's results for one query at a time. Only those are kept, so memory does not grow with use. */
export class Pages {
  byKey = new Map<string, EnumOption>();
  options: readonly EnumOption[] = [];
  total?: number;
  /** The offset of the next page; `null` when there is none. */
  next: number | null = null;
  partial = false;
  loading = false;
  error?: EnumError;

  #loader: Loader;
  #read: Read;
  #onChange: () => void;
  #replies: Reply[] = [];
  /** While a query has no rows: the last replies that had any, which stay listed as an input method composes. */
  #earlier: Reply[] = [];
  #query = '';
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(loader: Loader, read: Read, onChange: () => void) {
    this.#loader = loader;
    this.#read = read;
    this.#onChange = onChange;
  }

  get(key: Key): EnumOption | undefined {
    return this.byKey.get(String(key)) ?? replyWith(this.#earlier, key)?.converter.get(key);
  }

  replyWith(key: Key): Reply | undefined {
    return replyWith(this.#replies, key) ?? replyWith(this.#earlier, key);
  }

  /** The rows of the last query stay until the first page of this one arrives. */
  search(query: string, delay: number): void {
    this.#abort();
    this.#query = query.trim();
    this.next = 0;
    this.loading = true;
    if (delay) this.#timer = setTimeout(() => this.#load(), delay);
    else void this.#load();
  }

  /** Asks for the next page, or again for one that failed. */
  more(): void {
    if (!this.loading && this.next !== null) void this.#load();
  }

  reread(): void {
    for (const reply of [...this.#replies, ...this.#earlier]) reply.reread();
    this.#show(this.#replies, gather(this.#replies));
  }

  /** Aborts and forgets. */
  stop(): void {
    this.#abort();
    this.#show([], new Map());
    this.#earlier = [];
    this.next = null;
    this.total = undefined;
  }

  #abort(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.loading = false;
    this.partial = false;
    this.error = undefined;
  }

  #show(replies: Reply[], byKey: Map<string, EnumOption>): void {
    if (this.options.length) this.#earlier = this.#replies;
    this.#replies = replies;
    this.byKey = byKey;
    this.options = [...byKey.values()].filter((option) => !option.hidden);
    if (this.options.length) this.#earlier = [];
  }

  async #load(): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    const offset = this.next!;
    this.loading = true;
    this.error = undefined;
    try {
      const answer = await this.#ask(offset, signal);
      if (signal.aborted) return;
      this.#add(answer, offset);
    } catch (cause) {
      if (signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
      if (offset === 0) this.#show([], new Map());
    }
    this.#request = undefined;
    this.loading = false;
    this.#onChange();
  }

  /** Asynchronous, so that a loader that throws at once is still heard of later, like any other. */
  async #ask(offset: number, signal: AbortSignal): Promise<SearchReply> {
    return this.#loader.search({ query: this.#query, offset, limit: PAGE_SIZE, signal });
  }

  #add({ options, total, next, partial }: SearchReply, offset: number): void {
    const reply = new Reply(options, this.#read);
    if (offset === 0) this.#show([], new Map());
    const known = this.byKey.size;
    this.#show([...this.#replies, reply], gather([reply], new Map(this.byKey)));

    const count = Array.isArray(options) ? options.length : reply.converter.allOptions.length;
    const countsSayMore = total == null ? count >= PAGE_SIZE : offset + count < total;
    // A page with nothing new ends the list too: the server is ignoring the offset.
    const stuck = this.byKey.size === known;
    if (stuck) this.next = null;
    else if (next !== undefined) this.next = next;
    else this.next = countsSayMore ? offset + count : null;
    this.partial = partial ?? (stuck && count > 0 && countsSayMore && next === undefined);
    this.total = total;
    this.error = reply.converter.error;
  }
}
