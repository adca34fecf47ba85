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

export function tabStopsIn(element: Element): HTMLElement[] {
  if (isHidden(element)) return [];
  return [...(isTabStop(element) ? [element as HTMLElement] : []), ...drawnChildrenOf(element).flatMap(tabStopsIn)];
}

const radioGroupOf = (element?: Element): unknown => element?.matches('[type=radio]') && element.getAttribute('name');

/** The stop that follows `from`, or with no `from` the first. Radio buttons of one name are one stop: the checked one. */
export function stopAfter(from: Element | undefined, stops: HTMLElement[]): HTMLElement | undefined {
  const later = stops.slice(stops.indexOf(from as HTMLElement) + 1);
  const next = later.find((stop) => !radioGroupOf(stop) || radioGroupOf(stop) !== radioGroupOf(from));
  const group = radioGroupOf(next);
  return later.find((stop) => group && radioGroupOf(stop) === group && stop.matches(':checked')) ?? next;
}
