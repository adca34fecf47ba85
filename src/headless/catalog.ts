import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { toEnumError, type EnumError } from '../core/error.js';
import type { EnumOption, Key } from '../core/types.js';
import { same } from './equality.js';
import { Pages } from './pages.js';
import { resolveKeys } from './resolver.js';
import { itemsOf, localize, shareConverter } from './shared-converter.js';
import type { Loader, PickerConfig } from './types.js';

const NONE = [] as const;

/** Knows which option a key stands for, whether the list is local or a loader's. */
export class Catalog {
  converter?: Converter;
  /** Set when the options come from a loader. */
  pages?: Pages;
  created: readonly EnumOption[] = NONE;
  /** A bad source, or a failure to resolve. */
  error?: EnumError;

  /** Counts the loader's replies about keys. */
  replies = 0;

  #config: PickerConfig = {};
  #items?: unknown[];
  #loader?: Loader | null;
  /** The loader's options for the bound keys, by key text; `null` where it has none. */
  #resolved?: Map<string, EnumOption | null | undefined>;
  #keys: readonly Key[] = NONE;
  #asked: readonly Key[] = NONE;
  #request?: AbortController;
  #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get resolving(): boolean {
    return !!this.#request;
  }

  /** Follows the configuration; true if that made it another list. */
  configure(config: PickerConfig, fresh?: boolean): boolean {
    const before = this.#config;
    const { options, settings, locale } = (this.#config = config);
    const loader = options ? undefined : config.loader;
    const items = itemsOf(options);
    const sameSource = options === before.options && loader === this.#loader && items === this.#items;
    if (!fresh && sameSource && locale === before.locale && same(settings, before.settings, 2)) return false;
    this.#items = items;

    const old = this.converter;
    this.stop();
    this.error = this.converter = undefined;
    try {
      if (options) this.converter = localize(shareConverter(options, settings ?? {}, fresh), locale);
    } catch (cause) {
      this.error = toEnumError(cause, 'bad-source');
    }
    if (this.created.length && (loader !== this.#loader || !same(old?.keys(), this.converter?.keys()))) {
      this.created = this.created.filter((option) => this.#keys.includes(option.key));
    }
    if (loader !== this.#loader || loader?.resolve) this.#resolved = undefined;
    this.#loader = loader;
    this.pages = loader ? new Pages(loader, (source) => this.#read(source), this.#changed) : undefined;
    return true;
  }

  /** Reads a page as the list itself would be read. */
  #read(source: unknown): Converter {
    return localize(toConverter(source, this.#config.settings), this.#config.locale);
  }

  get(key: Key): EnumOption | undefined {
    const text = String(key);
    return (
      this.converter?.get(key) ??
      this.pages?.byKey.get(text) ??
      this.#resolved?.get(text) ??
      this.created.find((option) => String(option.key) === text)
    );
  }

  /** Whether it is settled that no option has this key. An empty or unanswered list settles nothing. */
  lacks(key: Key): boolean {
    if (this.get(key)) return false;
    return this.pages
      ? this.#resolved?.get(String(key)) === null
      : !!this.converter?.allOptions.length && !this.#config.loading;
  }

  /** Keeps a loader's options for these keys, and no others, across searches; asks for those not yet seen. */
  track(keys: readonly Key[]): void {
    const loader = this.#loader;
    this.#keys = keys;
    if (!loader) return;
    const resolved = new Map(keys.map((key) => [String(key), this.get(key) ?? this.#resolved?.get(String(key))]));
    this.#resolved = resolved;
    const missing = loader.resolve ? keys.filter((key) => resolved.get(String(key)) === undefined) : [];
    if (same(missing, this.#asked)) return;
    this.#request?.abort();
    this.#request = this.error = undefined;
    this.#asked = missing;
    if (missing.length) void this.#resolve(loader, missing);
  }

  stop(): void {
    this.pages?.stop();
    this.#request?.abort();
    this.#request = undefined;
    this.#asked = NONE;
  }

  async #resolve(loader: Loader, keys: Key[]): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    try {
      const reply = await resolveKeys(loader, keys, signal);
      if (signal.aborted) return;
      const found = localize(shareConverter(reply, this.#config.settings ?? {}), this.#config.locale);
      for (const key of keys) this.#resolved!.set(String(key), found.get(key) ?? null);
    } catch (cause) {
      if (signal.aborted) return;
      this.error = toEnumError(cause, 'load-failed');
    }
    this.#request = undefined;
    this.replies++;
    this.#changed();
  }
}
