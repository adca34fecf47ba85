const isUnseen = (element: Element): boolean => {
  const { display, visibility } = getComputedStyle(element);
  return element.getAttribute('aria-hidden') === 'true' || display === 'none' || visibility === 'hidden';
};

function textOf(node: Node, control: Element): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node === control || isUnseen(node)) return '';
  const given = node.getAttribute('aria-label') || node.getAttribute('alt');
  const text = given ?? labelText(node, control);
  const runsOn = !given && node.localName !== 'br' && getComputedStyle(node).display === 'inline';
  return runsOn ? text : ` ${text} `;
}

/** What a label says, as assistive technology would read it, without the control that it is around. */
export const labelText = (label: Element, control: Element): string =>
  [...label.childNodes].map((child) => textOf(child, control)).join('');
