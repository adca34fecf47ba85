/** The attribute of a picker that `wrapSelects` made. A copy of the page, or of a form's row, has it too. */
export const MADE_BY_WRAP_SELECTS = 'data-enum-wrapper';

/** The attributes by which scripts hide an element. */
const hidingAttributesOf = ({ hidden, style, className }: HTMLElement): string =>
  `${hidden} ${style.display} ${className}`;

/** Tells whether a picker is to hide with its select. */
export class SelectVisibility {
  #host: Element;
  #select: HTMLSelectElement;
  /** An author may hide the select so that only the picker is ever seen. That holds until the select is shown or restyled. */
  #authorsAttributes?: string;

  constructor(host: Element, select: HTMLSelectElement) {
    this.#host = host;
    this.#select = select;
    if (!host.hasAttribute(MADE_BY_WRAP_SELECTS)) this.#authorsAttributes = hidingAttributesOf(select);
  }

  /** Call it after a render, since a select has no style until it is in its slot. */
  checkIfHidden(): boolean {
    const select = this.#select;
    const isHidden = getComputedStyle(select).display === 'none';
    if (!isHidden && this.#host.isConnected) this.#authorsAttributes = undefined;
    return isHidden && this.#authorsAttributes !== hidingAttributesOf(select);
  }
}
