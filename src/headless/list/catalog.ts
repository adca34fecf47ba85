import type { Converter } from '../../core/converter.js';
import { same } from '../../core/equality.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import type { Source } from '../../core/source.js';
import type { EnumOption, Key } from '../../core/types.js';
import { BoundOptions } from '../loader/bound-options.js';
import { Pages } from '../loader/pages.js';
import type { Loader, PickerConfig } from '../types.js';
import { localize, markAssignment, readList, rereadList } from './list-cache.js';
import { listedOptions } from './rows.js';

export type ListConfig = Pick<
  PickerConfig,
  'options' | 'enumType' | 'loader' | 'settings' | 'locale' | 'loading' | 'manualSearch'
> & {
  rows?: readonly EnumOption[];
};

const NONE = [] as const;

/** Knows which option a key stands for: in a local list, in a loader's replies, or among those that the user created. */
export class Catalog {
  /** Set when the list is local. */
  converter?: Converter;
  /** Set when the options come from a loader. */
  pages?: Pages;
  /** Goes up whenever `get` may give another answer, other than through `configure` or a new page. */
  revision = 0;

  #config: ListConfig = {};
  #assignedAt = 0;
  #readError?: EnumError;
  #loader?: Loader;
  #boundOptions?: BoundOptions;
  #boundKeys: readonly Key[] = NONE;
  #localOptions: readonly EnumOption[] = NONE;
  #rowsByKey?: Map<Key, EnumOption>;
  /** By the text of their keys. */
  #created?: Map<string, EnumOption>;
  /** With `manualSearch`, the options of the bound keys, which outlast the results that had them. By the keys' text. */
  #kept?: Map<string, EnumOption | undefined>;
  #onChange: () => void;

  /** `onChange` is called when a loader has answered. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Whether a loader is being asked for the options of bound keys. */
  get resolving(): boolean {
    return !!this.#boundOptions?.resolving;
  }

  /** The options on offer: all of a local list, or a loader's results for the present query. */
  get listed(): readonly EnumOption[] {
    return this.pages?.options ?? this.#localOptions;
  }

  /** A bad source, or a failure to resolve. */
  get error(): EnumError | undefined {
    return this.#readError ?? this.#boundOptions?.error;
  }

  /** Takes changes to the configuration. Returns true if a loader has to be asked anew. */
  configure(changes: ListConfig, reload = false): boolean {
    const before = {
      converter: this.converter,
      loader: this.#loader,
      locale: this.#config.locale,
      rows: this.#config.rows,
    };
    this.#config = { ...this.#config, ...changes };
    const loader = this.#config.options || this.#config.enumType ? undefined : (this.#config.loader ?? undefined);
    const isAssigned = 'options' in changes || 'enumType' in changes || 'settings' in changes;
    // The locale counts, since a server may answer in the page's language.
    const mustRestart = reload || loader !== before.loader || this.#config.locale !== before.locale;
    const hasNewRows = this.#config.rows !== before.rows;
    if (!isAssigned && !mustRestart) {
      if (hasNewRows) this.#listLocalOptions();
      return false;
    }

    if (isAssigned) this.#assignedAt = markAssignment();
    if (mustRestart) this.#restartLoader(loader);
    this.#readSources(reload);
    const dropsCreated =
      !!this.#created && (loader !== before.loader || !same(before.converter?.keys(), this.converter?.keys()));
    if (dropsCreated) this.#dropUnboundCreated();
    if (dropsCreated || hasNewRows || this.converter !== before.converter) this.#listLocalOptions();
    return mustRestart && !!loader;
  }

  get(key: Key): EnumOption | undefined {
    return (
      this.#getLocal(key) ??
      this.pages?.get(key) ??
      this.#boundOptions?.get(key) ??
      this.#getCreated(key) ??
      this.#kept?.get(String(key))
    );
  }

  /** Whether the local list has this key, as opposed to a loader or the user. */
  hasLocally(key: Key): boolean {
    return !!this.#getLocal(key);
  }

  isCreated(key: Key): boolean {
    return !!this.#getCreated(key);
  }

  /** Lists an option that the user made, after the others. */
  addCreated(option: EnumOption): void {
    const earlier = this.#getCreated(option.key);
    const others = earlier ? this.#localOptions.filter((other) => other !== earlier) : this.#localOptions;
    if (!this.converter?.get(option.key)) this.#localOptions = others.concat(option);
    this.#created ??= new Map();
    this.#created.set(String(option.key), option);
    this.revision++;
  }

  /** Whether it is settled that no option has this key. An empty or unanswered list settles nothing. */
  lacks(key: Key): boolean {
    if (this.get(key) || this.#config.manualSearch) return false;
    if (this.#boundOptions) return this.#boundOptions.lacks(key);
    return !!this.converter?.allOptions.length && !this.#config.loading;
  }

  /** Keeps the options of these keys at hand, and asks a loader for those that it has not sent. */
  setBoundKeys(keys: readonly Key[]): void {
    this.#boundKeys = keys;
    this.#kept = this.#config.manualSearch ? new Map(keys.map((key) => [String(key), this.get(key)])) : undefined;
    this.#boundOptions?.setKeys(
      keys.filter((key) => !this.#getCreated(key)),
      (key) => this.pages!.replyWith(key),
    );
  }

  /** Aborts all requests. */
  stop(): void {
    this.pages?.stop();
    this.#boundOptions?.stop();
  }

  #readSources(reload: boolean): void {
    const { options, enumType, locale } = this.#config;
    const source = options || enumType;
    const settings = options ? { ...this.#config.settings } : { ...this.#config.settings, isEnumType: true };
    this.converter = undefined;
    this.#readError = undefined;
    try {
      if (source) {
        const converter = reload ? rereadList(source, settings) : readList(source, settings, this.#assignedAt);
        this.converter = localize(converter, locale);
      }
      this.pages?.reread();
      this.#boundOptions?.reread();
    } catch (cause) {
      this.#readError = toEnumError(cause, 'bad-source');
    }
  }

  /** What the user added belongs to the list that it was added to, and goes with that unless it is still picked. */
  #dropUnboundCreated(): void {
    const bound = new Set(this.#boundKeys);
    this.#created = new Map([...this.#created!].filter(([, option]) => bound.has(option.key)));
  }

  #listLocalOptions(): void {
    const { rows } = this.#config;
    this.#rowsByKey = rows && new Map(rows.map((option) => [option.key, option]));
    this.#localOptions = listedOptions(this.converter, [...(this.#created?.values() ?? [])], rows);
  }

  #getLocal(key: Key): EnumOption | undefined {
    return this.converter?.get(key) ?? this.#rowsByKey?.get(key);
  }

  #getCreated(key: Key): EnumOption | undefined {
    return this.#created?.get(String(key));
  }

  #restartLoader(loader: Loader | undefined): void {
    this.pages?.stop();
    this.#boundOptions?.forget();
    if (loader === this.#loader) return;
    const read = (source: Source): Converter => localize(readList(source, this.#config.settings), this.#config.locale);
    const onResolved = (): void => {
      this.revision++;
      this.#onChange();
    };
    this.#loader = loader;
    this.pages = loader && new Pages(loader, read, this.#onChange);
    this.#boundOptions = loader && new BoundOptions(loader, read, onResolved);
  }
}
