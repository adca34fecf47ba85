import { matchRanges } from '../../headless/search/match-ranges.js';
import { matchRows } from '../../headless/list/rows.js';
import type { Store } from '../../headless/state/store.js';
import { speaker } from '../language/messages.js';

/** Long enough for a list that is opening to be painted first. */
const DELAY_MS = 40;
const SAMPLE_SIZE = 2000;

let isWarm = false;

/**
 * Tries a few searches, once in a page, while the user is about to type. The first use of `Intl` loads its data and the
 * first search is compiled, which would otherwise make the first keystroke several times slower than the next.
 */
export function warmUp(store: Store): void {
  if (isWarm || !store.state.searchable) return;
  isWarm = true;
  setTimeout(() => {
    const sample = store.catalog.listed.slice(0, SAMPLE_SIZE);
    for (const query of ['b', 'ba', 'e']) matchRows(sample, query);
    matchRanges('Café', 'e');
    speaker(null, store.config.locale)('results', 2);
  }, DELAY_MS);
}
