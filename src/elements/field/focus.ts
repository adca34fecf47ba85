/** What has focus in the document or shadow root that an element is in. */
export const activeElementAround = (element: Element): Element | null =>
  (element.getRootNode() as Document).activeElement;

/** What has focus in an element's shadow root. happy-dom throws if that is asked while focus is in another. */
export function focusedIn(host: Element): Element | null {
  return activeElementAround(host) === host ? host.shadowRoot!.activeElement : null;
}

/** A search box in the popup counts, since it does the combobox's work while the list is open. */
export const isComboboxFocused = (host: Element): boolean => !!focusedIn(host)?.matches('[part=input],[part=search]');

/** Focuses the next form control that Tab would reach, in the same document or shadow root. */
export function focusNextField(from: HTMLElement): void {
  const root = from.getRootNode() as Document;
  for (const field of root.querySelectorAll<HTMLElement>(':enabled:not([tabindex="-1"])')) {
    if (from.compareDocumentPosition(field) !== Node.DOCUMENT_POSITION_FOLLOWING) continue;
    field.focus();
    if (root.activeElement === field) return;
  }
}

/** A `mousedown` listener that keeps focus on the combobox when something beside it is pressed, unless that is a field. */
export function keepFocus(event: Event): void {
  if (!(event.composedPath()[0] as Element).closest('input,textarea,select,[contenteditable=true]'))
    event.preventDefault();
}
