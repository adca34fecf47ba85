import type { EnumError } from '../../core/error.js';
import { registry } from '../../core/registry.js';
import type { Settings } from '../../core/types.js';
import type { Loader } from '../../headless/types.js';

/** What an `<enum-source>` tells the users of its name, besides the converter. Other copies of the library read it too. */
export interface SourceStatus {
  loading?: boolean;
  /** The list last defined under the name came from a `src` that the source no longer has. */
  outdated?: boolean;
  error?: EnumError;
  loader?: Loader;
  /** How to read the loader's pages. */
  settings?: Settings;
  reload?(): void;
}

declare module '../../core/registry.js' {
  interface Registry {
    sources?: Map<string, SourceStatus>;
  }
}

export const namedSources = (): Map<string, SourceStatus> => (registry().sources ??= new Map());
