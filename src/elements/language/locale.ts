/** Finds an element's locale, and tells the elements when that, or anything else that the page shares, has changed. */
import { announce, registry } from '../../core/registry.js';
import { hostOf } from '../options/documents.js';

type PageListener = (enumName?: string) => void;

const announceToAll = (): void => announce();

let languageObserver: MutationObserver | undefined;
let watchedRoots = new WeakSet<Node>();

/** The nearest `lang`, through shadow roots. */
export function localeOf(element: Element | undefined): string | undefined {
  // Lit's server renderer has elements, but no tree.
  if (!element?.closest) return undefined;
  return element.closest('[lang]')?.getAttribute('lang') ?? localeOf(hostOf(element.getRootNode()));
}

/** Calls `listener` when a named enum, the messages or a `lang` above `element` changes, and once its page is parsed. */
export function watchPage(element: Element, listener: PageListener): void {
  registry().listeners.add(listener);
  watchLanguageAbove(element);
  const page = element.ownerDocument;
  if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', announceToAll, { once: true });
}

export function unwatchPage(listener: PageListener): void {
  const { listeners } = registry();
  listeners.delete(listener);
  if (listeners.size) return;
  languageObserver?.disconnect();
  watchedRoots = new WeakSet();
}

function watchLanguageAbove(element: Element | undefined): void {
  const root = element?.getRootNode();
  if (!root) return;
  languageObserver ??= new MutationObserver(announceToAll);
  if (!watchedRoots.has(root)) languageObserver.observe(root, { subtree: true, attributeFilter: ['lang'] });
  watchedRoots.add(root);
  watchLanguageAbove(hostOf(root));
}
