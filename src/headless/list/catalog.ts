import type { Converter } from '../../core/converter.js';
import { same } from '../../core/equality.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import type { Source } from '../../core/source.js';
import type { EnumOption, Key } from '../../core/types.js';
import { ListReader, localize, readList } from './list-cache.js';
import { BoundOptions } from '../loader/bound-options.js';
import { Pages } from '../loader/pages.js';
import { listedOptions } from './rows.js';
import type { Loader, PickerConfig } from '../types.js';

export type ListConfig = Pick<PickerConfig, 'options' | 'loader' | 'settings' | 'locale' | 'loading'>;

const NONE = [] as const;

/** Knows which option a key stands for, whether the list is local or a loader's. */
export class Catalog {
  converter?: Converter;
  /** Set when the options come from a loader. */
  pages?: Pages;
  created: readonly EnumOption[] = NONE;
  /** Counts the loader's answers about bound keys, so that what is derived from them can be remembered. */
  answers = 0;

  #config: ListConfig = {};
  #reader = new ListReader();
  #readError?: EnumError;
  #loader?: Loader;
  #bound?: BoundOptions;
  #listed?: readonly EnumOption[];
  #createdByKey?: Map<string, EnumOption>;
  #keys: readonly Key[] = NONE;
  #onChange: () => void;

  /** `onChange` is called when a loader has answered. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get resolving(): boolean {
    return !!this.#bound?.resolving;
  }

  /** The options on offer, before any search of a local list. */
  get listed(): readonly EnumOption[] {
    return this.pages?.options ?? (this.#listed ??= listedOptions(this.converter, this.created));
  }

  /** A bad source, or a failure to resolve. */
  get error(): EnumError | undefined {
    return this.#readError ?? this.#bound?.error;
  }

  /** Takes changes to the configuration. Returns true if a loader has to be asked anew. */
  configure(changes: ListConfig, fresh = false): boolean {
    const before = { converter: this.converter, loader: this.#loader, locale: this.#config.locale };
    this.#config = { ...this.#config, ...changes };
    const { options, settings = {}, locale } = this.#config;
    const loader = options ? undefined : (this.#config.loader ?? undefined);
    const assigned = 'options' in changes || 'settings' in changes;
    // A server may answer in the page's language.
    const restarting = fresh || loader !== before.loader || locale !== before.locale;
    if (!assigned && !restarting) return false;

    if (restarting && (loader || before.loader)) this.#start(loader);
    if (assigned) this.#reader.expire();
    this.converter = undefined;
    this.#readError = undefined;
    try {
      if (options) this.converter = localize(this.#reader.read(options, settings, fresh), locale);
      this.pages?.reread();
      this.#bound?.reread();
    } catch (cause) {
      this.#readError = toEnumError(cause, 'bad-source');
    }

    if (this.converter !== before.converter) this.#listed = undefined;
    if (this.created.length && (loader !== before.loader || !same(before.converter?.keys(), this.converter?.keys()))) {
      this.#dropCreated();
    }
    return restarting && !!loader;
  }

  get(key: Key): EnumOption | undefined {
    return this.converter?.get(key) ?? this.pages?.get(key) ?? this.#bound?.get(key) ?? this.#getCreated(key);
  }

  /** Lists an option that the user made. */
  addCreated(option: EnumOption): void {
    this.created = this.created.concat(option);
    this.#listed = undefined;
    (this.#createdByKey ??= new Map()).set(String(option.key), option);
  }

  /** Whether it is settled that no option has this key. An empty or unanswered list settles nothing. */
  lacks(key: Key): boolean {
    if (this.get(key)) return false;
    if (this.#bound) return this.#bound.lacks(key);
    return !!this.converter?.allOptions.length && !this.#config.loading;
  }

  /** These are the bound keys, whose options must stay at hand. */
  track(keys: readonly Key[]): void {
    this.#keys = keys;
    this.#bound?.track(
      keys.filter((key) => !this.#getCreated(key)),
      (key) => this.pages!.replyWith(key),
    );
  }

  stop(): void {
    this.pages?.stop();
    this.#bound?.stop();
  }

  /** What the user added belongs to the list that it was added to, unless it is still picked. */
  #dropCreated(): void {
    const picked = new Set(this.#keys);
    this.created = this.created.filter((option) => picked.has(option.key));
    this.#createdByKey = new Map(this.created.map((option) => [String(option.key), option]));
    this.#listed = undefined;
  }

  #getCreated(key: Key): EnumOption | undefined {
    return this.#createdByKey?.get(String(key));
  }

  #start(loader: Loader | undefined): void {
    this.pages?.stop();
    this.#bound?.forget();
    if (loader === this.#loader) return;
    const read = (source: Source): Converter => readList(source, this.#config.settings, this.#config.locale);
    const onResolved = (): void => {
      this.answers++;
      this.#onChange();
    };
    this.#loader = loader;
    this.pages = loader && new Pages(loader, read, this.#onChange);
    this.#bound = loader && new BoundOptions(loader, read, onResolved);
  }
}
