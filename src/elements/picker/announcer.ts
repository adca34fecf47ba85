import type { PickerState } from '../../headless/types.js';
import type { FormatMessage } from '../language/messages.js';
import type { FieldView } from '../field/view.js';

type Situation = Pick<FieldView, 'state' | 'message' | 'error' | 'canRetry'>;

/** The label of the first key that one state has and the other has not. */
function extraLabel(longer: PickerState, shorter: PickerState): string | undefined {
  return longer.selectedLabels[longer.selectedKeys.findIndex((key, index) => key !== shorter.selectedKeys[index])];
}

const isOnAddRow = ({ activeIndex, visibleOptions }: PickerState): boolean => activeIndex === visibleOptions.length;

/** A single picker needs no word of a pick: its own value is read out. */
function describeChange(before: PickerState, after: PickerState, message: FormatMessage): string {
  if (!after.multiple) return after.selectedKeys.length ? '' : message('cleared');
  const growth = after.selectedKeys.length - before.selectedKeys.length;
  if (growth === 1) return message('added', extraLabel(after, before));
  if (growth === -1) return message('removed', extraLabel(before, after));
  return message('selected', after.selectedKeys.length);
}

/** How to load again by keyboard. Retry is a tab stop while the list is closed, and a row near the end asks for the next page. */
export function retryHint({ state, message, error, canRetry }: Situation): string {
  if (!error || !canRetry) return '';
  const keysInList = state.activeIndex < 0 ? 'Enter' : '↓';
  return message('retryHint', state.open ? keysInList : 'Tab, Enter');
}

/** Decides what the live region says, so that each piece of news is said once. */
export class Announcer {
  /** What the live region holds. */
  text = '';

  #renderedState?: PickerState;
  #status = '';
  #hasUserChange = false;

  userChangedKey(): void {
    this.#hasUserChange = true;
  }

  /** Adds news that the state does not show. */
  append(text: string): void {
    this.text = this.text ? `${this.text}. ${text}` : text;
  }

  /** Call it once for each render. */
  update(situation: Situation, maxSelected: number | null): void {
    const { state, message } = situation;
    const status = this.#statusOf(situation, maxSelected);
    const before = this.#renderedState ?? state;
    const change = this.#hasUserChange ? describeChange(before, state, message) : '';
    let news = change && state.atLimit ? `${change}. ${message('maxSelected', maxSelected!)}` : change;
    // A screen reader says the row when it becomes active, but not when its text changes.
    if (isOnAddRow(before) && isOnAddRow(state) && before.query !== state.query)
      news = message('add', state.query.trim());
    if (news || status !== this.#status) this.text = news || status;
    this.#renderedState = state;
    this.#status = status;
    this.#hasUserChange = false;
  }

  /** What there is to say of the list as it is now, whatever has just changed. */
  #statusOf(situation: Situation, maxSelected: number | null): string {
    const { state, message, error } = situation;
    const { open, loading, query, visibleOptions, total, hasMore, charactersNeeded, atLimit } = state;
    const count = Math.max(total, visibleOptions.length);
    if (error) return `${message('error', error)} ${open ? retryHint(situation) : ''}`.trim();
    if (!open) return '';
    if (charactersNeeded) return message('typeMore', charactersNeeded);
    if (atLimit) return message('maxSelected', maxSelected!);
    if (loading) return hasMore ? this.#status : message('loading');
    if (count === 0) return message(query ? 'noMatches' : 'noOptions');
    if (query && visibleOptions.length && visibleOptions.every(({ disabled }) => disabled))
      return message('unavailable', visibleOptions[0]!.label);
    return query || this.#status ? message('results', count) : '';
  }
}
