/** What has focus in an element's shadow root. happy-dom throws if that is asked while focus is in another. */
export function focusedIn(host: Element): Element | null {
  return (host.getRootNode() as Document).activeElement === host ? host.shadowRoot!.activeElement : null;
}
