import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { PickerState } from '../../headless/types.js';
import type { Say } from '../messages.js';

interface AnnouncerParts {
  say: Say;
  state(): PickerState;
  error(): EnumError | null;
  limit(): number | null;
}

/** The label of the first key that one state has and the other has not. */
function extraLabel(longer: PickerState, shorter: PickerState): string | undefined {
  return longer.selectedLabels[longer.selectedKeys.findIndex((key, index) => key !== shorter.selectedKeys[index])];
}

/** Decides what the live region says, so that each piece of news is said once. */
export class Announcer implements ReactiveController {
  text = '';

  #host: ReactiveControllerHost;
  #parts: AnnouncerParts;
  #drawn?: PickerState;
  #status = '';
  #userChanged = false;

  constructor(host: ReactiveControllerHost, parts: AnnouncerParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  userChanged(): void {
    this.#userChanged = true;
  }

  /** News that the state does not show. */
  add(text: string): void {
    this.text = this.text ? `${this.text}. ${text}` : text;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const state = this.#parts.state();
    const status = this.#statusOf(state);
    // A single picker needs no word of a change: its own value is read out.
    const change = this.#userChanged && state.multiple && this.#drawn ? this.#describeChange(this.#drawn, state) : '';
    const news = change && state.atLimit && status ? `${change}. ${status}` : change;
    if (news || status !== this.#status) this.text = news || status;
    this.#drawn = state;
    this.#status = status;
    this.#userChanged = false;
  }

  #describeChange(before: PickerState, after: PickerState): string {
    const { say } = this.#parts;
    const growth = after.selectedKeys.length - before.selectedKeys.length;
    if (growth === 1) return say('added', extraLabel(after, before));
    if (growth === -1) return say('removed', extraLabel(before, after));
    return say('selected', after.selectedKeys.length);
  }

  #statusOf(state: PickerState): string {
    const { open, loading, query, visibleOptions, total, hasMore, charactersNeeded, atLimit } = state;
    const { say } = this.#parts;
    const error = this.#parts.error();
    const count = Math.max(total, visibleOptions.length);
    if (error) return say('error', error);
    if (!open) return '';
    if (charactersNeeded) return say('typeMore', charactersNeeded);
    if (atLimit) return say('maxSelected', this.#parts.limit()!);
    if (loading) return hasMore ? this.#status : say('loading');
    if (count === 0) return say(query ? 'noMatches' : 'noOptions');
    return query || this.#status ? say('results', count) : '';
  }
}
