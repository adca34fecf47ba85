import { same } from '../../core/equality.js';
import type { Key } from '../../core/types.js';
import { asArray, splitKeys } from '../../headless/key/given-key.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';

/** What the markup says. */
export interface Markup {
  /** The keys of its selected options. */
  selected: readonly string[];
  /** The keys of those with the `selected` attribute, which only the page's author moves. */
  marked?: readonly string[];
  /** Whether more than one counts. */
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
  /** The last keys that were marked, which stand while none are. */
  #marked?: readonly string[];
  #defaultIsNew = false;
  #defaultText: string | null = null;
  /** The default's keys by their text, each with the type that it was found to have, which a later list may not show. */
  #defaultKeys?: Map<string, Key>;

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
    this.#defaultIsNew = text !== null;
    this.#defaultKeys = new Map(keys.map((key) => [String(key), key]));
  }

  /** Learns the default's types from a key that has been bound. */
  noteBound(boundKey: BoundKey): void {
    const known = this.#defaultKeys;
    if (!known?.size) return;
    for (const key of asArray(boundKey)) if (known.has(String(key))) known.set(String(key), key);
  }

  reset(): void {
    this.#decider = this.#defaultText === null ? 'markup' : 'program';
    this.#pending = 'reset';
  }

  /** The key to give the picker now, if any. Each is given once. */
  take(markup: Markup): { boundKey: GivenKey } | undefined {
    const pending = this.#pending;
    const markupIsNew = !same(markup, this.#markup, 2);
    const { marked = [] } = markup;
    const markHasMoved = marked.length > 0 && !same(marked, this.#marked);
    this.#pending = undefined;
    this.#markup = markup;
    if (markHasMoved) this.#marked = marked;
    if (pending === 'reset') return { boundKey: this.#defaultKey(markup) };
    if (this.#decider === 'markup' && markupIsNew && markup.selected.length) return { boundKey: selectedKey(markup) };
    if (this.#decider === 'user' && markHasMoved) return { boundKey: selectedKey({ ...markup, selected: marked }) };
    return pending;
  }

  /** The default, if it has been set since this was last asked. */
  takeDefault(multiple: boolean): readonly Key[] | undefined {
    const isNew = this.#defaultIsNew;
    this.#defaultIsNew = false;
    return isNew ? asArray(this.#defaultKey({ selected: [], multiple })) : undefined;
  }

  /** Whether the key was last set by the program. */
  get isAssigned(): boolean {
    return this.#decider === 'program';
  }

  #defaultKey(markup: Markup): GivenKey {
    const text = this.#defaultText;
    if (text === null) return selectedKey(markup);
    const typed = (key: Key): Key => this.#defaultKeys?.get(String(key)) ?? key;
    return markup.multiple ? splitKeys(text).map(typed) : typed(text);
  }
}

const selectedKey = ({ selected, multiple }: Markup): GivenKey => (multiple ? selected : selected.at(-1));
