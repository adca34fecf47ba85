const isUnseen = (element: Element): boolean => {
  const { display, visibility } = getComputedStyle(element);
  return element.getAttribute('aria-hidden') === 'true' || display === 'none' || visibility === 'hidden';
};

function textOf(node: Node, control: Element): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  const element = node as Element;
  if (node.nodeType !== node.ELEMENT_NODE || element === control || isUnseen(element)) return '';
  const alternative = element.getAttribute('aria-label') || element.getAttribute('alt');
  const text = alternative ?? labelText(element, control);
  const isInline = !alternative && element.localName !== 'br' && getComputedStyle(element).display === 'inline';
  return isInline ? text : ` ${text} `;
}

/** What a label says, as assistive technology would read it, without the control that it is around. */
export const labelText = (label: Element, control: Element): string =>
  [...label.childNodes].map((child) => textOf(child, control)).join('');
