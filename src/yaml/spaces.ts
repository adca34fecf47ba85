/** White space that looks like plain spaces, and that YAML does not take for them. */
import { areCodes } from '../sources/find-list.js';
import { lineAt } from '../sources/lines.js';
import { Literal } from './schema.js';

/** In an indent, or after a dash or a name's colon. */
const NO_BREAK_SPACE = /^ *(\xa0[ \xa0]*(-|[^\s:]+:)(\s|$)|(-|(- )?[^\s:#]+:)\xa0)/m;
const TAB = /^ *\t[ \t]*[^\s#]/m;

function complaintOf(text: string, pattern: RegExp, what: string): string | undefined {
  const position = text.search(pattern);
  return position < 0 ? undefined : `has ${what} on line ${lineAt(text, position)}. Replace it with plain spaces.`;
}

export const findNoBreakSpace = (text: string): string | undefined =>
  complaintOf(text, NO_BREAK_SPACE, 'a no-break space');

export const findTab = (text: string): string | undefined => complaintOf(text, TAB, 'a tab');

/** No-break spaces are no syntax error. They leave a document as one text, or its nested names beside their empty parent. */
export function isFlattened(document: unknown): boolean {
  if (!(document instanceof Map)) return typeof document === 'string';
  const values = [...document.values()];
  const isEmpty = (value: unknown): boolean => value instanceof Literal && value.text === '';
  return (
    values.some(isEmpty) &&
    values.every((value) => typeof value === 'string' || value instanceof Literal) &&
    !areCodes([...document.keys()])
  );
}
