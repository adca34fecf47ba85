import type { ReactiveController } from 'lit';
import type { PickerState } from '../../headless/types.js';
import type { EnumPickerElement } from '../picker-element.js';

/** Decides what the live region says, so that each piece of news is said once. */
export class Announcer implements ReactiveController {
  text = '';

  #host: EnumPickerElement;
  #status = '';
  #news = '';

  constructor(host: EnumPickerElement) {
    (this.#host = host).addController(this);
  }

  /** The user has changed the tags. A single picker needs no such word: its own value is read out. */
  changed(before: PickerState, { multiple, selectedKeys, selectedLabels }: PickerState): void {
    if (!multiple) return;
    const { say } = this.#host;
    const growth = selectedKeys.length - before.selectedKeys.length;
    const differs = (keys: readonly unknown[], others: readonly unknown[]): number =>
      keys.findIndex((key, index) => key !== others[index]);
    if (growth === 1) this.#news = say('added', selectedLabels[differs(selectedKeys, before.selectedKeys)]);
    else if (growth === -1)
      this.#news = say('removed', before.selectedLabels[differs(before.selectedKeys, selectedKeys)]);
    else this.#news = say('selected', selectedKeys.length);
  }

  hostUpdate(): void {
    const { say, error, picker } = this.#host;
    const { open, loading, query, visibleOptions, total, hasMore } = picker.getState();
    const count = Math.max(total, visibleOptions.length);
    let status = '';
    if (error) status = say('error', error);
    else if (open && loading) status = hasMore ? this.#status : say('loading');
    else if (open && !count) status = say(query ? 'noMatches' : 'noOptions');
    else if (open && (query || this.#status)) status = say('results', count);

    if (this.#news || status !== this.#status) this.text = this.#news || status;
    this.#status = status;
    this.#news = '';
  }
}
