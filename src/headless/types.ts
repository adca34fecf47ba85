import type { EnumType } from '../core/enum-types.js';
import type { EnumError } from '../core/error.js';
import type { Source } from '../core/source.js';
import type { EnumOption, Key, Settings } from '../core/types.js';
import type { SearchIn } from './search/search.js';

export type { SearchField, SearchIn } from './search/search.js';

/** One key or `null`; an array with `multiple`; one number or `null` with flags. */
export type BoundKey<K extends Key = Key> = K | K[] | null;

/** A bound key as a program may give it. With `multiple`, text is read as a JSON array or a comma list. */
export type GivenKey<K extends Key = Key> = K | readonly K[] | null | undefined;

export interface SearchRequest {
  query: string;
  offset: number;
  limit: number;
  signal: AbortSignal;
  /** In a picker with `depends-on`, its parent's key. */
  parent?: Key | Key[];
}

export interface SearchReply {
  options: Source;
  /** How many options match in all. With it, a server may send smaller pages than `limit`. */
  total?: number;
  /** The offset of the next page, or `null` after the last, for a loader that knows better than the counts do. */
  next?: number | null;
  /** More options match than can be sent; the picker then asks for a narrower search. */
  partial?: boolean;
}

/** A list too large to send whole. */
export interface Loader {
  /** False for a loader that only pages, and so needs no search box. */
  searchable?: boolean;
  search(request: SearchRequest): Promise<SearchReply>;
  /** The options for bound keys, so that their labels can show. */
  resolve?(keys: Key[], request: { signal: AbortSignal; parent?: Key | Key[] }): Promise<Source>;
}

/** Whether an option matches the query. */
export type Filter<K extends Key = Key> = (option: EnumOption<K>, query: string) => unknown;

/** Makes the option (or row) for typed text. Nothing cancels; a rejection is shown as an error. */
export type CreateOption = (text: string) => object | null | undefined | Promise<object | null | undefined>;

export interface PickerConfig<K extends Key = Key> {
  options?: Source | null;
  /** Used when there are no `options`. */
  enumType?: EnumType | null;
  /** Used when there is neither of those. */
  loader?: Loader | null;
  /** How to read `options`, a loader's pages and created rows. */
  settings?: Settings;
  boundKey?: GivenKey<K>;
  multiple?: boolean;
  searchable?: boolean;
  /** Lets Backspace, Delete and an emptied search box clear the key. */
  clearable?: boolean;
  /** Offers to add what was typed. By default, true when there is a `createOption`. */
  creatable?: boolean;
  disabled?: boolean;
  readonly?: boolean;
  required?: boolean;
  /** The options are still on their way. */
  loading?: boolean;
  locale?: string;
  /** The start of every id in the ARIA props. */
  id?: string;
  filter?: Filter<K> | null;
  /** The fields that are searched. Unset: labels, aliases, and a whole key with a letter in it. */
  searchIn?: SearchIn | null;
  /** Nothing is listed, and a loader is not asked, until the query has this many characters. */
  minQueryLength?: number | null;
  /** The user can pick no more keys than this. */
  maxSelected?: number | null;
  createOption?: CreateOption | null;
  /** The app searches, and `options` are its results. A reply has come once they were assigned and `loading` is off. */
  manualSearch?: boolean;
  /** Milliseconds from the last key to a loader's request; 200 unless set. */
  searchDelay?: number | null;
  /** With `popup` the search box shows only while the list is open, and a letter on the closed control starts a search. */
  searchPosition?: 'popup' | '' | null;
  /** With several keys, picked rows are left out of the list. */
  hideSelected?: boolean;
  /** Characters that end an entry in a searchable `multiple`, as Enter does. With them, `blur` ends one too. */
  entrySeparators?: string | null;
  /** @internal The query that the app was last told of, where that may lag behind what is typed. */
  reportedQuery?: string;
  /** @internal Called when the user leaves, before the query is dropped. */
  onLeaving?(): void;
  /** @internal Labels for bound keys that the list lacks, by the keys' text. */
  labels?: ReadonlyMap<string, string | undefined>;
  /** @internal Listed in place of the converter's options. Those with other keys can be picked too. */
  rows?: readonly EnumOption[];
  /** @internal Until the user searches, a group's rows are not gathered in one place. */
  keepsOrder?: boolean;
  /** @internal Called just before the list opens. */
  onOpening?(): void;
  /** @internal The rows are in view though the list is not open, so a loader's pages are kept. */
  alwaysListed?: boolean;
  /** Called once for each change that the user makes, and for no other. */
  onChange?(key: BoundKey<K>): void;
}

export interface PickerState<K extends Key = Key> {
  readonly boundKey: BoundKey<K>;
  /** Each key picked, known or not; with flags, each bit. */
  readonly selectedKeys: readonly K[];
  /** The options of those that are known. */
  readonly selectedOptions: readonly EnumOption<K>[];
  /** What to show for each of `selectedKeys`. Empty while the list is empty or loading. */
  readonly selectedLabels: readonly string[];
  /** Those of `selectedKeys` that a loaded list lacks. */
  readonly unknownKeys: readonly K[];
  readonly visibleOptions: readonly EnumOption<K>[];
  /** Whether there is an "Add" row, which follows the last of `visibleOptions`. */
  readonly canCreate: boolean;
  /** -1 for none. */
  readonly activeIndex: number;
  /** The index in `selectedKeys` of the tag that the keyboard is on; -1 for none. */
  readonly activeTag: number;
  readonly open: boolean;
  /** True with `multiple` or flags. */
  readonly multiple: boolean;
  /** True with `searchable`, `creatable`, `manualSearch`, `searchPosition` or a loader. */
  readonly searchable: boolean;
  readonly query: string;
  /** What the search box holds: the query while the user types, otherwise the label. */
  readonly inputText: string;
  /** How many characters the query lacks for `minQueryLength`. */
  readonly charactersNeeded: number;
  /** Whether `maxSelected` keys, or more, are picked. */
  readonly atLimit: boolean;
  readonly loading: boolean;
  /** Whether a loader has more pages. */
  readonly hasMore: boolean;
  /** Whether a loader left out matches that it cannot send. */
  readonly partial: boolean;
  /** How many rows match in all; -1 when a loader has more and has not said how many. */
  readonly total: number;
  readonly error: EnumError | null;
}

/** The part of a `KeyboardEvent` that the picker reads. */
export interface KeyPress {
  key: string;
  altKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  shiftKey?: boolean;
  repeat?: boolean;
  isComposing?: boolean;
  keyCode?: number;
}

export interface ControlProps {
  id: string;
  role: 'combobox';
  tabIndex: number | undefined;
  'aria-haspopup': 'listbox';
  'aria-expanded': boolean;
  'aria-controls': string | undefined;
  'aria-activedescendant': string | undefined;
  'aria-autocomplete': 'list' | undefined;
  'aria-disabled': true | undefined;
  'aria-readonly': true | undefined;
  'aria-required': true | undefined;
}

export interface ListProps {
  id: string;
  role: 'listbox';
  'aria-multiselectable': true | undefined;
  'aria-busy': true | undefined;
}

export interface OptionProps {
  id: string;
  role: 'option';
  'aria-selected': boolean;
  'aria-disabled': true | undefined;
  'aria-posinset': number;
  'aria-setsize': number;
}

/** A select with no DOM. Its functions need no `this`, so they can be passed around. */
export interface Picker<K extends Key = Key> {
  /** The same object until something changes. */
  getState(): PickerState<K>;
  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** The program's changes. Never calls `onChange`. */
  configure(config: PickerConfig<K>): void;
  /** The option for a key: in the list, in a loader's results or created. */
  getOption(key: Key): EnumOption<K> | undefined;

  select(key: K): void;
  deselect(key: K): void;
  /** Picks every matching row, or with `false` none of them, as one change. */
  selectAll(selected?: boolean): void;
  clear(): void;
  create(text: string): Promise<void>;
  /** Does what a click on that row does: picks it, toggles it or creates it. */
  choose(index: number): void;
  open(): void;
  close(): void;
  /** Focus has left: closes, and clears a `clearable` picker whose text was deleted. */
  blur(): void;
  /** While an input method is composing, text that matches nothing leaves the rows as they are. */
  search(text: string, input?: { isComposing?: boolean }): void;
  activate(index: number): void;
  activateTag(index: number): void;
  loadMore(): void;
  /** Reads the options again, or asks the loader again. */
  reload(): void;
  /** True when the key was handled, and its default should be prevented. */
  keydown(press: KeyPress): boolean;

  getControlProps(): ControlProps;
  getListProps(): ListProps;
  getOptionProps(index: number): OptionProps;
  /** Closes, aborts all requests and drops all listeners. `configure` brings the picker back. */
  destroy(): void;
}
