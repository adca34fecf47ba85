import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { labelText } from '../label-text.js';

type Host = HTMLElement & ReactiveControllerHost & { readonly labels: NodeList };

interface LabellingParts {
  /** A wrapped select, whose labels and attributes come before the element's. */
  readonly select?: HTMLSelectElement;
}

/** The attributes that are passed on. */
export const LABELLING_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-invalid',
  'aria-required',
  'title',
];

/** As jQuery Validation, ASP.NET, Bootstrap, Parsley and Rails mark a field. Angular's is there before any try. */
const INVALID_CLASS = /(^|\s)(?!ng-)[\w-]*(errors?|invalid)(\s|$)/;

/** The browser searches the whole page for these, so it is asked only if there can be any. */
function labelsOf(control?: Element & { readonly labels: NodeList }): Element[] {
  return control && (control.id || control.closest('label')) ? ([...control.labels] as Element[]) : [];
}

/**
 * Gives the combobox and its list the name and description that the page gave the element, since an id
 * cannot be referred to from inside a shadow root.
 */
export class Labelling implements ReactiveController {
  #host: Host;
  #parts: LabellingParts;
  /** Until there has been something to pass on, there is nothing to take back either. */
  #hasSet = false;

  constructor(host: Host, parts: LabellingParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** Whether the page has marked it as invalid. */
  get invalid(): boolean {
    const { select } = this.#parts;
    const marked = [select, select?.parentElement].some((element) => INVALID_CLASS.test(element?.className ?? ''));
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
    const host = this.#host;
    const labels = this.#labels();
    const descriptions = [...this.#find('.describes'), ...this.#targetsOf('aria-describedby')];
    this.#hasSet ||= labels.length > 0 || descriptions.length > 0 || !!this.attribute('aria-label');
    const named = this.#hasSet ? this.#find('[role=combobox],[role=listbox],[part=control][role]') : [];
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
    control.ariaDescribedByElements = descriptions.length ? descriptions : null;
  }

  /** In the order in which they count for a native control. */
  #labels(): Element[] {
    const referred = this.#targetsOf('aria-labelledby');
    if (referred.length || this.attribute('aria-label')) return referred;
    return [...new Set([...this.#find('[part=label]'), ...labelsOf(this.#host), ...labelsOf(this.#parts.select)])];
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
