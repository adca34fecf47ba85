import type { EnumError } from '../core/error.js';

/** What the helpers use of an element besides its shadow DOM. */
export type Drawn = HTMLElement & {
  readonly shadowRoot: ShadowRoot;
  readonly updateComplete: Promise<boolean>;
  readonly error: EnumError | null;
  readonly converter?: unknown;
  performUpdate(): void;
};

export const isOurs = (node: Node | null | undefined): node is Drawn =>
  !!node && 'boundKey' in node && 'performUpdate' in node;

const describe = (element: Element): string => `<${element.localName}${element.id ? ` id="${element.id}"` : ''}>`;

export function refuse(element: Element, complaint: string): never {
  throw new Error(`${describe(element)} ${complaint}`);
}

/** The element, drawn as it is now. A query by label may find the select that it wraps, or its combobox, so those count. */
export function findElement(given: Element): Drawn {
  if (!given?.localName) throw new TypeError(`Expected a picker's element, but got ${String(given)}.`);
  const select = given.localName === 'select' ? given.parentElement : null;
  const element = [given, select, (given.getRootNode() as ShadowRoot).host].find(isOurs);
  if (!element) refuse(given, "is not a picker or an <enum-label>. If it should be, import 'enum-picker' first.");
  if (!element.isConnected) refuse(element, 'is not in a document, and so is not drawn.');
  element.performUpdate();
  return element;
}

/** Until no render is due. It needs no timer, so fake ones do not stop it. */
export async function drawn(element: Drawn): Promise<void> {
  while (!(await element.updateComplete));
}

function nextChange({ shadowRoot, ownerDocument }: Drawn): Promise<void> {
  return new Promise((resolve) => {
    const observer = new ownerDocument.defaultView!.MutationObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(shadowRoot, { subtree: true, childList: true, attributes: true });
  });
}

/** Until its options are no longer on their way, however long that takes: the test runner has a time limit of its own. */
export async function loaded(element: Drawn, list: string): Promise<void> {
  await drawn(element);
  while (element.shadowRoot.querySelector(`${list}[aria-busy=true]`)) {
    await nextChange(element);
    await drawn(element);
  }
}
