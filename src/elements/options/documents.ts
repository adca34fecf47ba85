/** An element may live in an iframe or a picture-in-picture window, and not in the document that loaded the library. */
import { adoptStyles, type CSSResultOrNative, type LitElement } from 'lit';

/** A node's own window; the library's, for a node in a document that has none. */
export const windowOf = (node: Node): Window & typeof globalThis =>
  node.ownerDocument!.defaultView ?? globalThis.window;

export const isInOtherDocument = (element: Element): boolean =>
  !!element.ownerDocument?.defaultView && element.ownerDocument !== globalThis.document;

/** The host of a shadow root. `instanceof` would not know one that another window made. */
export const hostOf = (root: Node): Element | undefined =>
  root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;

/** Styles an element with `extra` and its class's own. A sheet works only in the document that made it, so others get copies. */
export function adoptStylesInAnyDocument(element: LitElement, extra: CSSResultOrNative[] = []): void {
  const styles = [...extra, ...(element.constructor as typeof LitElement).elementStyles];
  if (!isInOtherDocument(element)) return adoptStyles(element.shadowRoot!, styles);
  element.shadowRoot!.adoptedStyleSheets = styles.map((style) => {
    const sheet = new (windowOf(element).CSSStyleSheet)();
    sheet.replaceSync('cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join(''));
    return sheet;
  });
}
