/** Adding an option for what the user typed. */
import { toConverter } from '../../core/create.js';
import { toEnumError } from '../../core/error.js';
import { isPickable } from '../../core/option.js';
import type { EnumOption } from '../../core/types.js';
import { listSettings } from '../key/binding.js';
import { exactMatch } from '../list/rows.js';
import type { Store } from '../state/store.js';
import { showList } from './list.js';
import { select } from './selection.js';

/** A created row is read like the list's own rows, or else as a plain option. */
function readCreated({ catalog, config }: Store, row: object): EnumOption {
  const settings = listSettings(catalog, config);
  const isPlainOption = 'key' in row && 'label' in row;
  const [option] = toConverter([row], isPlainOption ? { keyType: settings.keyType } : settings).allOptions;
  if (!option) throw new Error('The new option has no key.');
  const existing = catalog.get(option.key);
  if (existing && !isPickable(existing)) throw new Error(`"${option.label}" exists, but cannot be picked.`);
  return { ...option, hidden: false };
}

/** Lists a new option. There is none if `createOption` cancels or fails. */
export async function addOption(store: Store, text: string): Promise<EnumOption | undefined> {
  const { createOption } = store.config;
  try {
    const row = await (createOption ? createOption(text) : { key: text, label: text });
    if (!row) return undefined;
    const option = readCreated(store, row);
    store.catalog.addCreated(option);
    return option;
  } catch (cause) {
    store.facts.createError = toEnumError(cause, 'create-failed');
    return undefined;
  }
}

export async function create(store: Store, typed: string): Promise<void> {
  const { facts } = store;
  const text = typed.trim();
  if (store.locked || facts.creating || store.state.atLimit || !text) return;
  const existing = exactMatch(store.catalog.listed, text);
  if (existing) return select(store, existing.key);

  store.update({ creating: true, picksCreated: true, createError: null });
  const option = await addOption(store, text);
  store.update({ creating: false });
  if (!option || !facts.picksCreated) return;
  select(store, option.key);
  if (facts.query === typed) showList(store);
}
