import type { ReactiveController, ReactiveControllerHost } from 'lit';

type Host = HTMLElement & ReactiveControllerHost & { readonly labels: NodeList };

/** The attributes that are passed on. */
export const LABELLING_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'aria-describedby'];

/** The elements that an attribute such as `aria-labelledby` points to. */
function targetsOf(element: Element, attribute: string): Element[] {
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  const root = element.getRootNode() as Partial<Document>;
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

function textWithout(node: Node, host: Node): string {
  if (node === host || node instanceof Comment) return '';
  if (!node.contains(host)) return node.textContent!;
  return [...node.childNodes].map((child) => textWithout(child, host)).join('');
}

/**
 * Gives the combobox and its list the name and description that the page gave the element, since an id
 * cannot be referred to from inside a shadow root.
 */
export class Labelling implements ReactiveController {
  #host: Host;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const host = this.#host;
    const named = this.#find('[role=combobox],[role=listbox]');
    const [control] = named;
    if (!control) return;
    const labels = this.#labels();
    // A label that wraps the picker would have the picker's own text in the name.
    const byReference =
      labels.length > 0 && 'ariaLabelledByElements' in control && !labels.some((label) => label.contains(host));
    const text = labels.length
      ? labels
          .map((label) => textWithout(label, host))
          .join(' ')
          .trim()
      : host.ariaLabel;
    for (const target of named) {
      target.ariaLabel = byReference ? null : text;
      target.ariaLabelledByElements = byReference ? labels : null;
    }
    const descriptions = [...this.#find('.describes'), ...targetsOf(host, 'aria-describedby')];
    control.ariaDescribedByElements = descriptions.length ? descriptions : null;
  }

  /** In the order in which they count for a native control. */
  #labels(): Element[] {
    const host = this.#host;
    const referred = targetsOf(host, 'aria-labelledby');
    if (referred.length || host.ariaLabel) return referred;
    return [...this.#find('[part=label]'), ...(host.labels as NodeListOf<Element>)];
  }

  #find(selector: string): Element[] {
    return [...this.#host.shadowRoot!.querySelectorAll(selector)];
  }
}
