import type { Settings } from '../core/types.js';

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
  pages?: number;
  /** Whether more follows, if the reply says. */
  more?: boolean;
  /** The next page's URL, as the reply has it. */
  link?: string;
  /** Set if the reply says that something came before it. */
  later?: boolean;
}

/** A file's options, not yet converted. */
export interface Contents extends Paging {
  rows: unknown[];
  /** What the file implies; the caller's settings override these. */
  implied?: Settings;
  /** The header, if the rows are a CSV file's. */
  columns?: string[];
}

declare module '../core/registry.js' {
  interface Registry {
    /** Set by `enum-picker/yaml`. Only text passes, so that any copy of the library can use it. */
    yamlToJson?: (text: string, settings: Settings) => string;
  }
}
