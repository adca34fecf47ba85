import type { EnumError } from '../core/error.js';

/** What the helpers use of an element besides its shadow DOM. */
export type Drawn = HTMLElement & {
  readonly shadowRoot: ShadowRoot;
  readonly updateComplete: Promise<boolean>;
  readonly error: EnumError | null;
  readonly converter?: unknown;
  performUpdate(): void;
};

const isOurs = (node: Node | null | undefined): node is Drawn =>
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
