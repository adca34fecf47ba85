import type { Settings } from '../core/types.js';
import type { Layout } from './csv-layout.js';

export interface ReadSettings extends Settings {
  /** Where in a JSON document the options are: a JSON pointer, or the name of an enum or a property. */
  pointer?: string;
  /** The encoding of bytes that have no byte-order mark, such as `shift_jis`. */
  encoding?: string;
}

export interface ParseSettings extends ReadSettings {
  /** The text answers a search, and so may well have no rows. */
  isPage?: boolean;
}

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface FetchSettings extends ReadSettings {
  /** Stands in for the global `fetch`, to add authentication for example. */
  fetch?: Fetch | null;
  /** How long the server may stay silent, in milliseconds. 30,000 unless set. */
  timeout?: number;
}

export interface UrlLoaderSettings extends FetchSettings {
  /** The URL that finds one `{key}`, or many comma-separated `{keys}`. */
  resolveSrc?: string | null;
}

/** What a reply says about the list that it is a part of. */
export interface Paging {
  total?: number;
  /** A total under a name that may mean something else, and so is no reason to refuse a file. */
  likelyTotal?: number;
  pages?: number;
  /** Whether more follows, if the reply says. */
  more?: boolean;
  /** The next page's URL, as the reply has it. */
  link?: string;
  /** Set if the reply says that something came before it. */
  later?: boolean;
}

export interface TextFile {
  text: string;
  /** The bytes were not what they were first taken for, and nothing certain said what they are. */
  isEncodingGuessed?: boolean;
}

/** Where in a JSON document the rows were found. */
export interface Reply {
  root: unknown;
  /** The steps of the pointer, from which the search began. With `*` as the last, they are more than those of `path`. */
  start: string[];
  path: string[];
}

/** How a CSV file was split. */
export interface Table extends Layout {
  text: string;
  columns: string[];
  headerLine: number;
}

/** Where in a schema the enum was found. */
export interface SchemaPlace {
  root: unknown;
  path: string[];
  /** The paths of other enums of the name that was asked for. */
  namesakes: string[][];
}

/** Something in a YAML file that may not mean what it seems to. */
export interface YamlDoubt {
  complaint: string;
  /** Set if it concerns only this number. */
  number?: number;
}

/** A file's options, not yet converted, with what its reader saw. */
export interface Contents extends Paging {
  rows: unknown[];
  /** What the file implies; the caller's settings override these. */
  implied?: Settings;
  file?: TextFile;
  reply?: Reply;
  table?: Table;
  schema?: SchemaPlace;
  yamlDoubts?: YamlDoubt[];
  /** A loader sees to whatever pages follow. */
  isPaged?: boolean;
  /** The doubts that have been warned of. The pages of one list share it. */
  reported?: Set<unknown>;
}

declare module '../core/registry.js' {
  interface Registry {
    /** Set by `enum-picker/yaml`. Only plain data passes, so that any copy of the library can use it. It adds to `doubts`. */
    yamlToJson?: (text: string, settings: Settings, doubts?: YamlDoubt[]) => string;
  }
}
