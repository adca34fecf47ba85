/**
 * Shows a real Tab press to the page as if the picker were one native control, until the returned function is called.
 *
 * focus-trap compares the first target of a Tab with its first and last stops. Its stop is the picker and not the
 * combobox inside, so it would let focus out and then put it back. With its `getShadowRoot` setting it counts both, so
 * the combobox also stops being one.
 */
export function presentTabAsHosts(event: KeyboardEvent, host: Element, combobox: HTMLElement): () => void {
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
