import { simplify } from '../core/fields.js';
import type { Settings } from '../core/types.js';
import { isText } from './find-list.js';

/** Fields that the converter reads by these names, and that so are no label. */
const OTHER_FIELDS = ['group', 'description', 'disabled', 'hidden'];

/** The first of `wanted` that is among `names`, as it is spelt there. */
export const pick = (names: string[], wanted: unknown[]): string | undefined =>
  wanted.map((field) => names.find((name) => simplify(name) === simplify(String(field)))).find(Boolean);

/** Those of the names that no setting has, and that mean nothing to the converter. */
export function unusedFields(names: string[], settings: Settings): string[] {
  const taken = [...Object.values(settings).filter(isText), ...OTHER_FIELDS];
  return names.filter((name) => !pick([name], taken));
}
