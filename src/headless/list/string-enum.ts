import { warn } from '../../core/error.js';
import { toWords } from '../../core/humanize.js';
import type { Settings } from '../../core/types.js';

/** The words of a name in any of the usual cases. People differ on whether a digit starts one. */
const wordsOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[-_]/g, ' ')
    .replace(/ (?=\d)/g, '');

/** Whether a name is in mixed case, and its text is that name in `UPPER_SNAKE`, `snake_case` or `kebab-case`. */
const looksLikeMember = ([name, text]: [string, unknown]): boolean =>
  /\p{Lu}/u.test(name) &&
  /\p{Ll}/u.test(name) &&
  /^([\p{Lu}\d_]+|[\p{Ll}\d_-]+)$/u.test(text as string) &&
  wordsOf(String(text)) === wordsOf(toWords(name, false));

/** By their first member, since a component may write the object anew at each render. */
const warnedEnums = new Set<string>();

/** Given as `options`, a string enum is read as a dictionary, which makes its names the keys. That is seldom meant. */
export function warnIfStringEnum(source: object, settings: Settings): void {
  const entries = Symbol.iterator in source || settings.isEnumType ? [] : Object.entries(source);
  const example = entries[0]?.join(': ');
  if (!example || warnedEnums.has(example) || !entries.every(looksLikeMember)) return;
  warnedEnums.add(example);
  warn(settings, `looks like an enum (${example}), but its names are read as the keys. Use enumType or fromEnum.`);
}
