/** Focuses the next form control that Tab would reach, in the same document or shadow root. */
export function focusNextField(from: HTMLElement): void {
  const root = from.getRootNode() as Document;
  for (const field of root.querySelectorAll<HTMLElement>(':enabled:not([tabindex="-1"])')) {
    if (from.compareDocumentPosition(field) !== Node.DOCUMENT_POSITION_FOLLOWING) continue;
    field.focus();
    if (root.activeElement === field) return;
  }
}
