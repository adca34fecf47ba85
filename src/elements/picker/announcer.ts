import type { PickerState } from '../../headless/types.js';
import type { Say } from '../language/messages.js';
import type { FieldView } from '../field/view.js';

type Situation = Pick<FieldView, 'state' | 'say' | 'error'>;

/** The label of the first key that one state has and the other has not. */
function extraLabel(longer: PickerState, shorter: PickerState): string | undefined {
  return longer.selectedLabels[longer.selectedKeys.findIndex((key, index) => key !== shorter.selectedKeys[index])];
}

function describeChange(before: PickerState, after: PickerState, say: Say): string {
  const growth = after.selectedKeys.length - before.selectedKeys.length;
  if (growth === 1) return say('added', extraLabel(after, before));
  if (growth === -1) return say('removed', extraLabel(before, after));
  return say('selected', after.selectedKeys.length);
}

/** Decides what the live region says, so that each piece of news is said once. */
export class Announcer {
  #text = '';
  #drawn?: PickerState;
  #status = '';
  #userChanged = false;

  userChanged(): void {
    this.#userChanged = true;
  }

  /** News that the state does not show. */
  add(text: string): void {
    this.#text = this.#text ? `${this.#text}. ${text}` : text;
  }

  /** The live region's text for this render. */
  next(situation: Situation, maxSelected: number | null): string {
    const { state, say } = situation;
    const status = this.#statusOf(situation, maxSelected);
    // A single picker needs no word of a change: its own value is read out.
    const change = this.#userChanged && state.multiple && this.#drawn ? describeChange(this.#drawn, state, say) : '';
    const news = change && state.atLimit && status ? `${change}. ${status}` : change;
    if (news || status !== this.#status) this.#text = news || status;
    this.#drawn = state;
    this.#status = status;
    this.#userChanged = false;
    return this.#text;
  }

  #statusOf({ state, say, error }: Situation, maxSelected: number | null): string {
    const { open, loading, query, visibleOptions, total, hasMore, charactersNeeded, atLimit } = state;
    const count = Math.max(total, visibleOptions.length);
    if (error) return say('error', error);
    if (!open) return '';
    if (charactersNeeded) return say('typeMore', charactersNeeded);
    if (atLimit) return say('maxSelected', maxSelected!);
    if (loading) return hasMore ? this.#status : say('loading');
    if (count === 0) return say(query ? 'noMatches' : 'noOptions');
    return query || this.#status ? say('results', count) : '';
  }
}
