import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { Key } from '../../core/types.js';
import type { Store } from '../../headless/store.js';
import { isLoadError } from '../messages.js';
import type { SourceController } from './source.js';

/** Fields that share a download share its error. */
const logged = new WeakSet<EnumError>();

/** Tells the developer, in the console, of what the user is not shown. */
export class Warnings implements ReactiveController {
  #host: Element;
  #store: Store;
  #source: Pick<SourceController, 'list'>;
  #unknownKeys?: readonly Key[];

  constructor(host: Element & ReactiveControllerHost, store: Store, source: Pick<SourceController, 'list'>) {
    this.#host = host;
    this.#store = store;
    this.#source = source;
    host.addController(this);
  }

  hostUpdated(): void {
    const { list } = this.#source;
    const { unknownKeys, error: ownError } = this.#store.state;
    const [key] = unknownKeys === this.#unknownKeys ? [] : unknownKeys;
    const meant = key === undefined ? undefined : list.converter?.allOptions.find(({ value }) => value === key);
    this.#unknownKeys = unknownKeys;
    if (meant) this.#warn(`is bound to "${key}", which is a value. Bind its key, ${meant.key}.`);

    const error = list.error ?? ownError;
    if (!error || !isLoadError(error) || logged.has(error)) return;
    logged.add(error);
    this.#warn(`could not load its options: ${error.message}`);
  }

  #warn(text: string): void {
    console.warn(`<${this.#host.localName}> ${text}`);
  }
}
