import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { EnumError } from '../../core/error.js';
import { sameError, sameList } from '../../headless/list/same-list.js';
import type { List, SourceController } from './options-controller.js';

type Host = EventTarget & ReactiveControllerHost & { readonly error: EnumError | null };

/** Fires `options-load` and `options-error`: after a render and the page's parsing, so that passing states go untold. */
export class ListEvents implements ReactiveController {
  #host: Host;
  #source: Pick<SourceController, 'list'>;
  #list?: List;
  #error: EnumError | null = null;
  #answered = 0;

  constructor(host: Host, source: Pick<SourceController, 'list'>) {
    this.#host = host;
    this.#source = source;
    host.addController(this);
  }

  hostUpdated(): void {
    if (document.readyState === 'loading') return;
    const { list } = this.#source;
    if (list.isPreview) return;
    const { error } = this.#host;
    const owed = !list.loading && list.attempt !== this.#answered;
    // Another locale alone is not another list.
    const listIsNew = list.loaded !== this.#list?.loaded && !sameList(list.converter, this.#list?.converter);
    const errorIsNew = !sameError(error, this.#error);
    this.#list = list;
    this.#error = error;
    if (owed) this.#answered = list.attempt;

    if (list.converter && (listIsNew || (owed && !list.error))) this.#emit('options-load', list.converter);
    if (error && (errorIsNew || owed)) this.#emit('options-error', error);
  }

  #emit(type: string, detail: unknown): void {
    this.#host.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
