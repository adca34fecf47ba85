import { same } from '../core/equality.js';
import type { Key } from '../core/types.js';
import { asArray, splitKeys } from '../headless/given-key.js';
import type { BoundKey, GivenKey } from '../headless/types.js';

/** What the markup says: the keys of its `selected` options, and whether more than one counts. */
export interface Markup {
  selected: readonly string[];
  multiple: boolean;
}

/**
 * Which key a form control is to be given next, and which a reset goes back to. The present key is not here:
 * the headless picker alone holds that.
 */
export class KeyIntent {
  /** The `selected` options decide until the program or the user does. */
  #decider: 'markup' | 'program' | 'user' = 'markup';
  #pending?: { boundKey: GivenKey } | 'reset';
  #markup?: Markup;
  #defaultText: string | null = null;
  /** The default's keys by their text, each with the type that it was found to have, which a later list may not show. */
  #defaultKeys = new Map<string, Key>();

  /** The program has set the key. */
  assign(boundKey: GivenKey): void {
    this.#decider = 'program';
    this.#pending = { boundKey };
  }

  userPicked(): void {
    this.#decider = 'user';
  }

  /** The text of the attribute, which comes before the `selected` options at a reset. */
  setDefault(text: string | null): void {
    const keys = text === null ? [] : [text, ...splitKeys(text)];
    this.#defaultText = text;
    this.#defaultKeys = new Map(keys.map((key) => [String(key), key]));
  }

  /** Learns the default's types from a key that has been bound. */
  noteBound(boundKey: BoundKey): void {
    if (this.#defaultText === null) return;
    for (const key of asArray(boundKey))
      if (this.#defaultKeys.has(String(key))) this.#defaultKeys.set(String(key), key);
  }

  reset(): void {
    this.#decider = this.#defaultText === null ? 'markup' : 'program';
    this.#pending = 'reset';
  }

  /** The key to give the picker now, if any. Each is given once. */
  take(markup: Markup): { boundKey: GivenKey } | undefined {
    const pending = this.#pending;
    const markupIsNew = !same(markup, this.#markup, 2);
    this.#pending = undefined;
    this.#markup = markup;
    if (pending === 'reset') return { boundKey: this.#defaultKey(markup) };
    if (this.#decider === 'markup' && markupIsNew && markup.selected.length) return { boundKey: selectedKey(markup) };
    return pending;
  }

  #defaultKey(markup: Markup): GivenKey {
    const text = this.#defaultText;
    if (text === null) return selectedKey(markup);
    const typed = (key: Key): Key => this.#defaultKeys.get(String(key)) ?? key;
    return markup.multiple ? splitKeys(text).map(typed) : typed(text);
  }
}

const selectedKey = ({ selected, multiple }: Markup): GivenKey => (multiple ? selected : selected.at(-1));
