import type { Key } from '../../core/types.js';

/** The id of a key's row or tag. If it went by position, a screen reader would not hear that another has taken the place. */
export const idFor = (kind: 'row' | 'tag', key: Key | undefined): string =>
  key === undefined ? 'add' : `${kind}-${String(key).replace(/[\s%]/g, encodeURIComponent)}`;
