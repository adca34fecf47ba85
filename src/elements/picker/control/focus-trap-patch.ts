/**
 * Shows a real Tab press to the page as if the picker were one native control, until the returned function is called.
 *
 * focus-trap wraps focus around when the first target of a Tab is its first or last tabbable element. That target is
 * the combobox, which it does not know, so the event's path is made to start at the picker. With its `getShadowRoot`
 * setting it takes both for tabbable, so the combobox is also taken out of the tab order.
 */
export function patchTabForFocusTrap(event: KeyboardEvent, host: Element, combobox: HTMLElement): () => void {
  const path = event.composedPath();
  const { tabIndex } = combobox;
  const composedPath = (): EventTarget[] => path.slice(Math.max(0, path.indexOf(host)));
  Object.defineProperty(event, 'composedPath', { value: composedPath, configurable: true });
  combobox.tabIndex = -1;
  return () => {
    if (Object.hasOwn(event, 'composedPath')) combobox.tabIndex = tabIndex;
    Reflect.deleteProperty(event, 'composedPath');
  };
}
