/** What the browser keeps of a field, and gives back when the user returns to the page. */
import type { Key } from '../../core/types.js';
import { keyToText } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';

/** Alone, it stands for no key, which must differ from the key `""`. JSON may follow it. Any other state is a key's text. */
const PREFIX = '\0';

/** A picked option that the page will not have when it is loaded again: a loader's, or one that the user added. */
interface SavedOption {
  key: Key;
  label: string;
  isCreated: boolean;
}

interface SavedState {
  text: string | null;
  options: SavedOption[];
}

export function toSavedState({ state, catalog }: Store): string {
  if (state.boundKey === null) return PREFIX;
  const text = keyToText(state.boundKey);
  const options = state.selectedOptions
    .filter(({ key }) => !catalog.hasLocally(key))
    .map(({ key, label }) => ({
      key: typeof key === 'bigint' ? String(key) : key,
      label,
      isCreated: catalog.isCreated(key),
    }));
  return options.length ? PREFIX + JSON.stringify({ text, options }) : text;
}

export function parseSavedState(saved: string): SavedState {
  if (saved === PREFIX) return { text: null, options: [] };
  return saved.startsWith(`${PREFIX}{`) ? JSON.parse(saved.slice(1)) : { text: saved, options: [] };
}
