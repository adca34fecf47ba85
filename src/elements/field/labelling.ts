import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { labelText } from './label-text.js';

type Host = HTMLElement & ReactiveControllerHost & { readonly labels: NodeList };

interface LabellingParts {
  /** A wrapped select, whose labels and attributes come before the element's. */
  readonly select?: HTMLSelectElement;
}

/** The element's attributes that are passed on to its control. */
export const LABELLING_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-invalid',
  'aria-required',
  'title',
];

/** How jQuery Validation, ASP.NET, Bootstrap, Parsley and Rails mark a field. Angular marks even an untouched one. */
const INVALID_CLASS = /(^|\s)(?!ng-)[\w-]*(errors?|invalid)(\s|$)/;

const MAY_BE_NAMED = '[id],label *,[aria-label],[aria-labelledby],[aria-describedby]';

/**
 * Gives the combobox and its list the name and description that the page gave the element, since an id
 * cannot be referred to from inside a shadow root.
 */
export class Labelling implements ReactiveController {
  #host: Host;
  #parts: LabellingParts;
  /** Once it has had a name or a description, each render checks whether that has changed or gone. */
  #mayHaveBeenNamed = false;

  constructor(host: Host, parts: LabellingParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** Whether the page has marked it as invalid. */
  get invalid(): boolean {
    const { select } = this.#parts;
    const marked =
      !!select && [select, select.parentElement].some((element) => INVALID_CLASS.test(element?.className ?? ''));
    return marked || (this.attribute('aria-invalid') || 'false') !== 'false';
  }

  /** Whether the page has marked it as required, without the browser's check. */
  get required(): boolean {
    return this.attribute('aria-required') === 'true';
  }

  attribute(name: string): string | null {
    return this.#parts.select?.getAttribute(name) ?? this.#host.getAttribute(name);
  }

  hostUpdated(): void {
    this.#mayHaveBeenNamed ||= this.#mayBeNamed();
    if (this.#mayHaveBeenNamed) this.#nameControl();
  }

  /** A quick test that spares most fields the reading of `labels`, for which the browser searches the whole page. */
  #mayBeNamed(): boolean {
    const host = this.#host;
    const isInMarkup = [host, this.#parts.select].some((element) => element?.matches(MAY_BE_NAMED));
    return !!(isInMarkup || host.shadowRoot!.querySelector('[part=label],.describes'));
  }

  #nameControl(): void {
    const host = this.#host;
    const labels = this.#labels();
    const descriptions = [...this.#find('.describes'), ...this.#targetsOf('aria-describedby')];
    const named = this.#find('[role=combobox],[role=searchbox],[role=listbox],[part=control][role]');
    const [control] = named;
    if (!control) return;
    // A label that wraps the picker would have the picker's own text in the name.
    const byReference =
      labels.length > 0 && 'ariaLabelledByElements' in control && !labels.some((label) => label.contains(host));
    const text = byReference ? null : this.#textOf(labels);
    for (const target of named) {
      if (text) target.setAttribute('aria-label', text);
      else target.removeAttribute('aria-label');
      target.ariaLabelledByElements = byReference ? labels : null;
    }
    // Orca does not read a group's description as focus enters it.
    for (const target of [control, ...this.#find('[part~=option] > input,[part~=error] > button')]) {
      target.ariaDescribedByElements = descriptions.length ? descriptions : null;
    }
  }

  /** The elements that name it. As for a native control, `aria-labelledby` comes first, then `aria-label`, then labels. */
  #labels(): Element[] {
    const referred = this.#targetsOf('aria-labelledby');
    if (referred.length || this.attribute('aria-label')) return referred;
    const labels = [this.#host.labels, this.#parts.select?.labels ?? []].flatMap((list) => [...list] as Element[]);
    return [...new Set([...this.#find('[part=label]'), ...labels])];
  }

  #textOf(labels: Element[]): string | null {
    const text = labels.map((label) => labelText(label, this.#host)).join(' ');
    return text.replace(/\s+/g, ' ').trim() || this.attribute('aria-label');
  }

  /** The elements that an attribute such as `aria-labelledby` points to. */
  #targetsOf(attribute: string): Element[] {
    const ids = this.attribute(attribute)?.split(/\s+/) ?? [];
    const root = this.#host.getRootNode() as Partial<Document>;
    return ids.flatMap((id) => root.getElementById?.(id) ?? []);
  }

  #find(selector: string): Element[] {
    return [...this.#host.shadowRoot!.querySelectorAll(selector)];
  }
}
