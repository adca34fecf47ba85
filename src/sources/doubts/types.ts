import type { Converter } from '../../core/converter.js';
import type { Settings } from '../../core/types.js';
import type { Contents } from '../types.js';

/**
 * Looks for one kind of guess that passed over something plausible. It gives the complaint, worded as for `warn` and
 * with the setting that settles it, or else something false. `given` has the caller's own settings, and none that was implied.
 */
export type Doubt = (contents: Contents, converter: Converter, given: Settings) => string | false | undefined;
