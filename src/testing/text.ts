import { isOurs } from './element.js';

/** What is drawn beside a label, or in its place, or only for a screen reader. */
const NOT_LABEL = '[part~=description], [part~=icon], .placeholder, .unseen, [hidden], [aria-hidden=true], style';

/** What is drawn in a node: a slot shows the app's content, and an element such as `<enum-label>` its shadow root. */
function drawnIn(node: Node): Node[] {
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  if (isOurs(node)) node.performUpdate();
  return assigned?.length ? assigned : [...((node as Element).shadowRoot ?? node).childNodes];
}

function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType === node.ELEMENT_NODE && (node as Element).matches(NOT_LABEL)) return '';
  return contentOf(node);
}

/** The text in a node, even if the node itself is hidden from screen readers. */
export const contentOf = (node: Node): string => drawnIn(node).map(textOf).join('');

/** The label that a row, a tag or the box shows. */
export const labelIn = (node: Node): string => textOf(node).trim();
