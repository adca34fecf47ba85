import type { ReactiveController } from 'lit';
import type { EnumError } from '../../core/error.js';
import { sameError, sameList } from '../../headless/list/same-list.js';
import type { OptionsController, ResolvedList } from './options-controller.js';
import type { OptionsElement } from './options-element.js';

/**
 * Fires `options-load` and `options-error`. It waits for a render, and for the page to be parsed, so that a state that
 * does not last is not reported, such as rows that are set just before their `keyField`.
 */
export class OptionsEvents implements ReactiveController {
  #host: OptionsElement<object>;
  #options: OptionsController;
  #reportedList?: ResolvedList;
  #reportedError: EnumError | null = null;
  #reportedLoadCount = 0;

  constructor(host: OptionsElement<object>, options: OptionsController) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#host.ownerDocument.readyState === 'loading') return;
    const { error, converter } = this.#host;
    const { list } = this.#options;
    const before = this.#reportedList;
    const loadHasEnded = !list.loading && list.loadCount !== this.#reportedLoadCount;
    // Another locale alone is not another list.
    const listIsNew = list.unlocalized !== before?.unlocalized && !sameList(list.converter, before?.converter);
    const errorIsNew = !sameError(error, this.#reportedError);
    this.#reportedList = list;
    this.#reportedError = error;
    if (loadHasEnded) this.#reportedLoadCount = list.loadCount;

    if (converter && (listIsNew || (loadHasEnded && !list.error))) this.#fire('options-load', converter);
    if (error && (errorIsNew || loadHasEnded)) this.#fire('options-error', error);
  }

  #fire(type: string, detail: unknown): void {
    this.#host.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
