import type { EnumPickerElement } from './picker-element.js';

/** The elements that an attribute such as `aria-labelledby` points to. */
const targetsOf = (host: Element, attribute: string): Element[] =>
  host
    .getAttribute(attribute)
    ?.split(/\s+/)
    .flatMap((id) => (host.getRootNode() as Document).getElementById?.(id) ?? []) ?? [];

const textWithout = (node: Node, host: Node): string =>
  node === host
    ? ''
    : node.contains(host)
      ? [...node.childNodes].map((child) => textWithout(child, host)).join('')
      : node instanceof Comment
        ? ''
        : node.textContent!;

/**
 * Gives the combobox and its list the name and description that the page gave the element, since an id
 * cannot be referred to from inside a shadow root.
 */
export function passOnLabels(host: EnumPickerElement): void {
  const { renderRoot, control, ariaLabel } = host;
  const referred = targetsOf(host, 'aria-labelledby');
  const labels = referred.length
    ? referred
    : ariaLabel
      ? []
      : [...renderRoot.querySelectorAll('[part=label]'), ...(host.labels as NodeListOf<Element>)];
  // A label that wraps the picker would have the picker's own text in the name.
  const byText = !('ariaLabelledByElements' in control!) || labels.some((label) => label.contains(host));

  for (const target of renderRoot.querySelectorAll('[role=combobox],[role=listbox]')) {
    target.ariaLabel = labels.length
      ? byText
        ? labels
            .map((label) => textWithout(label, host))
            .join(' ')
            .trim()
        : null
      : ariaLabel;
    target.ariaLabelledByElements = byText || !labels.length ? null : labels;
  }
  const descriptions = [...renderRoot.querySelectorAll('.describes'), ...targetsOf(host, 'aria-describedby')];
  control!.ariaDescribedByElements = descriptions.length ? descriptions : null;
}
