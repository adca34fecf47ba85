import type { EnumError } from '../../core/error.js';
import type { Key } from '../../core/types.js';
import type { PickerState } from '../../headless/types.js';
import { isLoadError } from '../language/messages.js';
import type { ResolvedList } from '../options/options-controller.js';

/** Fields that share a download share its error, which is logged for the first of them only. */
const logged = new WeakSet<EnumError>();

/** Tells the developer, in the console, of what the user is not shown. */
export class Warnings {
  #host: Element;
  #checkedKeys?: readonly Key[];

  constructor(host: Element) {
    this.#host = host;
  }

  check(list: ResolvedList, { unknownKeys, error: ownError }: PickerState): void {
    const [key] = unknownKeys === this.#checkedKeys ? [] : unknownKeys;
    const withThatValue = key === undefined ? undefined : list.converter?.allOptions.find(({ value }) => value === key);
    this.#checkedKeys = unknownKeys;
    if (withThatValue) this.#warn(`is bound to "${key}", which is a value. Bind its key, ${withThatValue.key}.`);

    const error = list.error ?? ownError;
    if (!error || !isLoadError(error) || logged.has(error)) return;
    logged.add(error);
    this.#warn(`could not load its options: ${error.message}`);
  }

  #warn(text: string): void {
    console.warn(`<${this.#host.localName}> ${text}`);
  }
}
