/** What is drawn beside a label, or in its place, or only for a screen reader. */
const NOT_LABEL = '[part~=description], [part~=icon], .placeholder, .unseen, [hidden], [aria-hidden=true], style';

function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType === node.ELEMENT_NODE && (node as Element).matches(NOT_LABEL)) return '';
  return [...node.childNodes].map(textOf).join('');
}

/** The label that a row, a tag or the box shows. */
export const labelIn = (node: Node): string => textOf(node).trim();
