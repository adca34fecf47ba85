/** Enter or Tab before the reply to a search. It waits, so that what typing picks does not depend on the network. */
import { awaitsRows } from '../state/derive.js';
import type { Store } from '../state/store.js';
import { hideList } from './list.js';

/** Whether the user has typed, and the row that this leads to is not known yet. */
export const awaitsTypedRow = (store: Store): boolean =>
  !!store.state.query.trim() && store.state.activeIndex < 0 && awaitsRows(store);

/** Calls `pick` once the rows have come, unless the load fails or `facts.heldPick` is changed before. */
export function holdPick(store: Store, pick: () => void): void {
  const { facts } = store;
  const { active } = facts;
  if (facts.heldPick) return;
  facts.heldPick = pick;

  function check(): void {
    if (facts.heldPick === pick && awaitsRows(store)) return;
    store.listeners.delete(onChange);
    if (facts.heldPick === pick) {
      // A pointer may have passed over the rows meanwhile.
      store.update({ heldPick: null, active, activatedBy: 'rule' });
      if (!store.state.error || store.state.activeIndex >= 0) pick();
    }
    if (!facts.open && !facts.heldPick) hideList(store);
  }
  // Not at once, since the rows may come in the middle of the program's own change.
  const onChange = (): void => void Promise.resolve().then(check);
  store.listeners.add(onChange);
}
