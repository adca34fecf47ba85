/** A label may hold commas of its own ("Korea, Republic of"); this many, at most. */
const MAX_COMMAS = 4;

export const splitCommas = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** Splits a comma list, keeping together the longest runs that `isKnown` accepts. */
export function splitList(text: string, isKnown: (item: string) => unknown): string[] {
  const pieces = text.split(',');
  const join = (start: number, end: number): string => pieces.slice(start, end).join(',').trim();
  const items = [];
  let start = 0;
  while (start < pieces.length) {
    let end = start + MAX_COMMAS + 1;
    while (end > start + 1 && !isKnown(join(start, end))) end--;
    items.push(join(start, end));
    start = end;
  }
  return items.filter(Boolean);
}
