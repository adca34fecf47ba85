/** Loads the extras on demand, where there are modules. The single script has `loading-by-script.ts` in this file's place. */
import { announce } from '../../core/registry.js';
import type { ExtrasClass } from '../picker/extras.js';

let provided: ExtrasClass | undefined;
let request: Promise<void> | undefined;

/** Gives the extras to the pickers that wait for them, and to all later ones. */
export function provideExtras(extras: ExtrasClass): void {
  provided = extras;
  announce();
}

/** The extras, if they are here. Otherwise it sends for them, and every picker is synced again when they come. */
export function requestExtras(): ExtrasClass | undefined {
  if (!provided) request ??= import('./picker-extras.js').then(({ PickerExtras }) => provideExtras(PickerExtras));
  return provided;
}
