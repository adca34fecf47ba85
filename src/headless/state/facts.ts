import type { EnumError } from '../../core/error.js';
import type { Key } from '../../core/types.js';
import type { GivenKey } from '../types.js';

/**
 * The active row is remembered by its key, so that it stays put when the list changes around it.
 * `bound` and `best` are rules for finding it, which also work for rows that have not arrived yet.
 */
export type Active = { key: Key } | 'bound' | 'best' | 'create' | 'none';

/** What made a row active. Tab picks none that the pointer reached, and Enter unpicks none that a search did. */
export type ActivatedBy = 'rule' | 'keyboard' | 'pointer';

/** All that a picker remembers. Everything in `PickerState` is derived from this and the configuration. */
export interface Facts {
  key: GivenKey;
  open: boolean;
  /** `null` until the user types, so that an emptied box differs from an untouched one. */
  query: string | null;
  /** Whether the query ends in text that an input method has yet to commit. */
  composing: boolean;
  active: Active;
  activatedBy: ActivatedBy;
  /** The key of the row that was last chosen, from which Shift and a click pick a range. */
  anchor: Key | null;
  activeTag: number;
  creating: boolean;
  /** Whether the entry being created is picked when it comes. Escape, a reset or a new key cancels that; moving focus does not. */
  picksCreated: boolean;
  createError: EnumError | null;
  /** What is typed after a query that a separator has ended, from that separator on, until the query is entered. */
  laterText: string;
  /** What an Enter or a Tab will do once the rows for the query have come. */
  heldPick: (() => void) | null;
  /** The query, trimmed, for which `options` were last assigned. With `manualSearch`, they are its results. */
  answeredQuery?: string;
}

export const CLOSED = {
  open: false,
  query: null,
  laterText: '',
  composing: false,
  active: 'none',
  activatedBy: 'rule',
  anchor: null,
  activeTag: -1,
  createError: null,
  heldPick: null,
} as const;

export const initialFacts = (): Facts => ({ ...CLOSED, key: null, creating: false, picksCreated: false });
