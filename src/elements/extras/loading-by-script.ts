/**
 * The single script cannot import, so what it leaves out is in a second script, and the two meet on the global object.
 * In its build, this file stands in for `loading.ts` and for the readers' `doubts/report.ts`.
 */
import { announce } from '../../core/registry.js';
import type { reportDoubts as report } from '../../sources/doubts/report.js';
import type { ExtrasClass } from '../picker/extras.js';

interface SecondScript {
  PickerExtras: ExtrasClass;
  reportDoubts: typeof report;
}

const FILE = 'enum-picker-extras.min.js';
/** The build puts a hash of the code here, since the two scripts call each other's internal members. */
const BUILD = '{build}';
const SECOND = Symbol.for(`enum-picker.extras.${BUILD}`);
/** A page from disk has no host name. */
const DEVELOPERS_HOST = /^(|127\.0\.0\.1|\[::1]|(.+\.)?(localhost|test))$/;

const page = globalThis as typeof globalThis & { [SECOND]?: SecondScript };
const ownScript = page.document?.currentScript as HTMLScriptElement | null;
let request: Promise<unknown> | undefined;
let isMissingReported = false;

export function provideSecondScript(script: SecondScript): void {
  page[SECOND] = script;
  announce();
}

/** Settles when the script has come, or has failed to. */
function loadSecondScript(): Promise<unknown> {
  return (request ??= new Promise<unknown>((settle) => {
    if (!ownScript?.src) return settle(null);
    const src = new URL(`${FILE}?${BUILD}`, ownScript.src);
    const properties = { src, nonce: ownScript.nonce, onload: settle, onerror: settle };
    page.document.head.append(Object.assign(page.document.createElement('script'), properties));
  }));
}

function reportIfMissing(): void {
  if (page[SECOND] || isMissingReported) return;
  isMissingReported = true;
  console.error(`A picker needs ${FILE} of the same release. Put it beside the script, or add its tag.`);
}

export function requestExtras(): ExtrasClass | undefined {
  if (!page[SECOND]) void loadSecondScript().then(reportIfMissing);
  return page[SECOND]?.PickerExtras;
}

/** Warnings are for a developer, so a site's visitors make no request for them. */
export function reportDoubts(...reading: Parameters<typeof report>): void {
  const reportNow = (): void => page[SECOND]?.reportDoubts(...reading);
  if (page[SECOND]) reportNow();
  else if (DEVELOPERS_HOST.test(page.location?.hostname)) void loadSecondScript().then(reportNow);
}
