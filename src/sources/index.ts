export { fromSchema, readOptions } from './read-options.js';
export type { Fetch, FetchSettings, ReadSettings, UrlLoaderSettings } from './types.js';
export { urlLoader, type UrlLoader } from './url-loader.js';
