import type { EnumError } from '../../core/error.js';
import { announce, registry } from '../../core/registry.js';
import type { Settings } from '../../core/types.js';
import type { Loader } from '../../headless/types.js';
import type { Fetch } from '../../sources/types.js';

/** What an `<enum-source>` tells the users of its name, besides the converter. */
export interface SourceStatus {
  loading?: boolean;
  /** The list last defined under the name came from somewhere that the source has since left. */
  outdated?: boolean;
  error?: EnumError;
  loader?: Loader;
  /** How to read the loader's pages. */
  settings?: Settings;
  reload?(): void;
}

declare module '../../core/registry.js' {
  interface Registry {
    fetch?: Fetch;
    sources?: Map<string, SourceStatus>;
  }
}

/** Sets the `fetch` for every element that has none of its own. Call it before they load. */
export function defineFetch(fetch: Fetch | undefined): void {
  registry().fetch = fetch;
}

const announceToAll = (): void => announce();

let languageObserver: MutationObserver | undefined;
let watchedRoots = new WeakSet<Node>();

/** The nearest `lang`, through shadow roots. Each root passed on the way is watched for changes to it. */
export function localeOf(element: Element): string | undefined {
  // Lit's server renderer has elements, but no tree.
  if (!element.closest) return undefined;
  const root = element.getRootNode();
  if (element.isConnected && !watchedRoots.has(root)) {
    watchedRoots.add(root);
    languageObserver ??= new MutationObserver(announceToAll);
    languageObserver.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? (root instanceof ShadowRoot ? localeOf(root.host) : undefined)
  );
}

/** Calls `listener` when a name, the messages or a `lang` changes, and when the page has been parsed. */
export function watchPage(listener: (enumName?: string) => void): void {
  registry().listeners.add(listener);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', announceToAll, { once: true });
}

export function unwatchPage(listener: (enumName?: string) => void): void {
  const { listeners } = registry();
  listeners.delete(listener);
  if (listeners.size) return;
  languageObserver?.disconnect();
  watchedRoots = new WeakSet();
}
