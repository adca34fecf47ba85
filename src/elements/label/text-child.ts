import { keyToText } from '../../headless/key/given-key.js';
import type { GivenKey } from '../../headless/types.js';

const textOf = (key: GivenKey): string | undefined => (key === undefined ? undefined : keyToText(key));

/**
 * The text that a page writes inside an `<enum-label>`. It stands for one key, and shows while that key is bound and
 * the list is unknown. Otherwise it is kept equal to what is drawn, for code that reads a cell's `textContent`.
 */
export class TextChild {
  #host: Element;
  /** The last text that could be trusted, and the key that it stood for. Text that came before any key stands for the first. */
  #labelled?: { key?: string; text: string };
  /** What the node held after the last render. Anything else in it was written by the page. */
  #lastSeen?: string;

  constructor(host: Element) {
    this.#host = host;
  }

  get #node(): Text | undefined {
    const node = this.#host.firstChild;
    return node && node.nodeType === node.TEXT_NODE && !node.nextSibling ? (node as Text) : undefined;
  }

  /** Call it before the key is replaced, since text that has not been drawn yet came with the old key. */
  keyWillChange(oldKey: GivenKey): void {
    if (oldKey !== undefined && this.#lastSeen === undefined) this.#noteNewText(oldKey);
  }

  /** Updates the node. Returns its text if that is to be drawn, which it is only while `label` is unknown. */
  update(key: GivenKey, label: string | undefined): string | undefined {
    const node = this.#node;
    if (!node) return undefined;
    this.#noteNewText(key);
    if (label !== undefined) this.#labelled = { key: textOf(key), text: label };
    const labelled = this.#labelled!;
    labelled.key ??= textOf(key);
    const text = labelled.key === textOf(key) ? labelled.text : '';
    if (node.data !== text) node.data = text;
    this.#lastSeen = text;
    return label === undefined && text.trim() ? text : undefined;
  }

  #noteNewText(key: GivenKey): void {
    const text = this.#node?.data;
    if (text === undefined || text === this.#lastSeen) return;
    this.#labelled = { key: textOf(key), text };
    this.#lastSeen = text;
  }
}
