import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { PickerState } from '../../headless/types.js';
import type { Say } from '../messages.js';

interface AnnouncerParts {
  say: Say;
  state(): PickerState;
  error(): EnumError | null;
}

/** The label of the first key that one state has and the other has not. */
function extraLabel(longer: PickerState, shorter: PickerState): string | undefined {
  return longer.selectedLabels[longer.selectedKeys.findIndex((key, index) => key !== shorter.selectedKeys[index])];
}

/** Decides what the live region says, so that each piece of news is said once. */
export class Announcer implements ReactiveController {
  text = '';

  #parts: AnnouncerParts;
  #drawn?: PickerState;
  #status = '';
  #userChanged = false;

  constructor(host: ReactiveControllerHost, parts: AnnouncerParts) {
    this.#parts = parts;
    host.addController(this);
  }

  userChanged(): void {
    this.#userChanged = true;
  }

  hostUpdate(): void {
    const state = this.#parts.state();
    const status = this.#statusOf(state);
    // A single picker needs no word of a change: its own value is read out.
    const news = this.#userChanged && state.multiple && this.#drawn ? this.#describeChange(this.#drawn, state) : '';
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

  #statusOf({ open, loading, query, visibleOptions, total, hasMore }: PickerState): string {
    const { say } = this.#parts;
    const error = this.#parts.error();
    const count = Math.max(total, visibleOptions.length);
    if (error) return say('error', error);
    if (!open) return '';
    if (loading) return hasMore ? this.#status : say('loading');
    if (count === 0) return say(query ? 'noMatches' : 'noOptions');
    return query || this.#status ? say('results', count) : '';
  }
}
