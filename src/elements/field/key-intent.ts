import type { Key } from '../../core/types.js';
import { asArray, splitKeys } from '../../headless/key/given-key.js';
import type { BoundKey, GivenKey } from '../../headless/types.js';
import type { Children } from '../options/children.js';

/** What the `<option>` children say of the key. */
export type Markup = Pick<Children, 'values' | 'selected' | 'defaultSelected'>;

/**
 * Whether the page has made another choice: it has selected one more option, or unselected one that is still there.
 * Options that only come, go or change places are no choice, and neither is selecting none.
 */
function isNewChoice(before: readonly string[], now: readonly string[], values: readonly string[]): boolean {
  if (!now.length) return false;
  const [was, is] = [new Set(before), new Set(now)];
  if (now.some((value) => !was.has(value))) return true;
  return was.size > is.size && values.some((value) => was.has(value) && !is.has(value));
}

const keyOf = (selected: readonly string[], multiple: boolean): GivenKey => (multiple ? selected : selected.at(-1));

/**
 * Decides which key the headless picker is to be given next, and which a reset goes back to. The present key is not
 * here: the headless picker alone holds that.
 */
export class KeyIntent {
  #lastSetBy: 'markup' | 'program' | 'user' = 'markup';
  #pending?: { boundKey: GivenKey } | 'reset';
  /** The page's last choice, by the options' state and by their attributes. It includes options that have gone since. */
  #selected: readonly string[] = [];
  #defaultSelected: readonly string[] = [];
  #multiple = false;
  /** The `bound-key` attribute, and its keys by their text, each with the type that a list has shown it to have. */
  #default?: { text: string; keys: Map<string, Key> };

  /** Whether the key was last set by the program. */
  get isAssigned(): boolean {
    return this.#lastSetBy === 'program';
  }

  /** Tells one setting of the `bound-key` attribute from the next, by identity. None without the attribute. */
  get defaultVersion(): object | undefined {
    return this.#default;
  }

  /** The program has set the key. */
  assign(boundKey: GivenKey): void {
    this.#lastSetBy = 'program';
    this.#pending = { boundKey };
  }

  userPicked(): void {
    this.#lastSetBy = 'user';
  }

  /** Takes the text of the `bound-key` attribute, which a reset prefers to the `selected` options. */
  setDefault(text: string | null): void {
    if (text === null) this.#default = undefined;
    else this.#default = { text, keys: new Map([text, ...splitKeys(text)].map((key) => [String(key), key])) };
  }

  /** Notes the types of the default's keys while they are bound, since the list at a reset may not have them. */
  learnDefaultTypes(boundKey: BoundKey): void {
    const keys = this.#default?.keys;
    if (keys) for (const key of asArray(boundKey)) if (keys.has(String(key))) keys.set(String(key), key);
  }

  /** The form has been reset. A wrapped select has then gone back to the default by itself. */
  reset({ bySelect = false } = {}): void {
    this.#lastSetBy = this.#default ? 'program' : 'markup';
    if (!bySelect) this.#pending = 'reset';
  }

  /** The key that the attribute stands for; none without the attribute. */
  defaultKey(multiple: boolean): GivenKey {
    if (!this.#default) return undefined;
    const { text, keys } = this.#default;
    const typed = (key: Key): Key => keys.get(String(key)) ?? key;
    return multiple ? splitKeys(text).map(typed) : typed(text);
  }

  /** The key to give the headless picker now, if any. Each is given once. */
  takeKey({ values, selected, defaultSelected }: Markup, multiple: boolean): { boundKey: GivenKey } | undefined {
    const pending = this.#pending;
    // A picker that becomes `multiple` has room for more of the selected options.
    const selectedIsNew = isNewChoice(multiple === this.#multiple ? this.#selected : [], selected, values);
    const defaultIsNew = isNewChoice(this.#defaultSelected, defaultSelected, values);
    this.#pending = undefined;
    this.#multiple = multiple;
    if (selectedIsNew || pending === 'reset') this.#selected = selected;
    if (defaultIsNew) this.#defaultSelected = defaultSelected;

    if (pending === 'reset') return { boundKey: this.defaultKey(multiple) ?? keyOf(selected, multiple) };
    if (this.#lastSetBy === 'markup' && selectedIsNew) return { boundKey: keyOf(selected, multiple) };
    // Only the page's author moves the `selected` attribute, so that alone may overrule the user.
    if (this.#lastSetBy === 'user' && defaultIsNew) return { boundKey: keyOf(defaultSelected, multiple) };
    return pending;
  }
}
