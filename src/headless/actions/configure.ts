/** The program's changes. None of them calls `onChange`. */
import { same } from '../../core/equality.js';
import type { EnumOption } from '../../core/types.js';
import { asArray, copyOf } from '../key/given-key.js';
import { localize, readList } from '../list/list-cache.js';
import { sameList } from '../list/same-list.js';
import { renewRecordsInPlace, type Store } from '../state/store.js';
import type { PickerConfig } from '../types.js';
import { askLoader, close } from './list.js';

/** With `reload`, the options are read, or the loader is asked, as if for the first time. */
export function configure(store: Store, changes: PickerConfig = {}, reload = false): void {
  const { catalog, facts } = store;
  if ('boundKey' in changes) {
    const hasPickUnderWay = facts.picksCreated || facts.heldPick;
    if (hasPickUnderWay && !same(asArray(changes.boundKey), asArray(store.state.boundKey))) {
      facts.picksCreated = false;
      facts.heldPick = null;
    }
    facts.key = copyOf(changes.boundKey);
  }
  const needed = store.charactersNeeded(facts.query);
  store.config = { ...store.config, ...changes };
  if (changes.options) facts.answeredQuery = (store.config.reportedQuery ?? store.state.query).trim();
  const mustAskAgain = catalog.configure(changes, reload);
  const isListing = store.config.alwaysListed || ((facts.open || facts.heldPick) && !store.locked);
  const minimumHasChanged = store.charactersNeeded(facts.query) !== needed;
  if (isListing && (mustAskAgain || minimumHasChanged)) askLoader(store, facts.query ?? '');
  if (store.locked) close(store);
  else store.update();
}

/**
 * Shows the values and records of a list that is about to be configured, if nothing else in it is new.
 * Such a list causes no render, so the render that brings it has to draw them. No listener is called.
 */
export function previewRecords(store: Store, { options, settings, locale }: PickerConfig): void {
  let converter;
  try {
    converter = options ? localize(readList(options, settings), locale) : undefined;
  } catch {
    // `configure` will report it.
  }
  if (!converter || !sameList(converter, store.catalog.converter)) return;
  const renew = (option: EnumOption): EnumOption => converter.get(option.key) ?? option;
  const { visibleOptions, selectedOptions } = store.state;
  renewRecordsInPlace(store.state, {
    visibleOptions: visibleOptions.map(renew),
    selectedOptions: selectedOptions.map(renew),
  });
}
