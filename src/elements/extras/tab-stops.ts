/** Finds what Tab would stop at, through slots and open shadow roots. */

const isHidden = (element: Element): boolean =>
  element.hasAttribute('inert') || getComputedStyle(element).display === 'none';

function isTabStop(element: Element): boolean {
  if (element.matches(':disabled,a:not([href],[tabindex])') || element.shadowRoot?.delegatesFocus) return false;
  const { tabIndex, isContentEditable } = element as HTMLElement;
  const isEditor = isContentEditable && element.hasAttribute('contenteditable');
  return (tabIndex >= 0 || isEditor) && getComputedStyle(element).visibility !== 'hidden';
}

function drawnChildrenOf(element: Element): Element[] {
  if (element.localName === 'slot') return (element as HTMLSlotElement).assignedElements({ flatten: true });
  return [...(element.shadowRoot ?? element).children];
}

export function tabStopsIn(element: Element): Element[] {
  if (isHidden(element)) return [];
  return [...(isTabStop(element) ? [element] : []), ...drawnChildrenOf(element).flatMap(tabStopsIn)];
}

/** Of radio buttons with one name, Tab stops at only one. */
export function isSameStop(a: Element, b: Element): boolean {
  const groupOf = (element: Element): unknown => element.matches('[type=radio]') && element.getAttribute('name');
  return a === b || (!!groupOf(a) && groupOf(a) === groupOf(b));
}
