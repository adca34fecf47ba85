/** Stands in for `loading.ts` in the single script and in the extras' own, which meet on the global object. */
import { announce } from '../../core/registry.js';
import type { ExtrasClass } from '../picker/extras.js';

const FILE = 'enum-picker-extras.min.js';
/** The build puts a hash of the code here, since the two scripts call each other's internal members. */
const BUILD = '{build}';
const EXTRAS = Symbol.for(`enum-picker.extras.${BUILD}`);

const page = globalThis as typeof globalThis & { [EXTRAS]?: ExtrasClass };
const ownScript = page.document?.currentScript as HTMLScriptElement | null;
let isRequested = false;

export function provideExtras(extras: ExtrasClass): void {
  page[EXTRAS] = extras;
  announce();
}

function reportIfMissing(): void {
  if (!page[EXTRAS])
    console.error(`A picker needs ${FILE} of the same release. Put it beside the script, or add its tag.`);
}

export function requestExtras(): ExtrasClass | undefined {
  if (page[EXTRAS] || isRequested) return page[EXTRAS];
  isRequested = true;
  if (!ownScript?.src) return void reportIfMissing();
  const script = page.document.createElement('script');
  const src = new URL(`${FILE}?${BUILD}`, ownScript.src);
  page.document.head.append(
    Object.assign(script, { src, nonce: ownScript.nonce, onload: reportIfMissing, onerror: reportIfMissing }),
  );
}
