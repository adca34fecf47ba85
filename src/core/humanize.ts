const WORD_BREAK =
  /[\s_]+|(?<=\p{L})(?:-(?=[\p{L}\d])|(?=[\d&]))|(?<=[\p{Ll}&])(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}(?![sv](?!\p{Ll}))\p{Ll})|(?<=\d)(?=\p{Lu}{2}(?!\p{Ll}))/gu;

const isUpperCase = (name: string): boolean => !/\p{Ll}/u.test(name);

/**
 * A humaniser for the names of one enum. Capitals are a style (`ACTIVE`) if all the names are in capitals
 * and one is too long for an abbreviation; otherwise they are kept (`USD`).
 */
export function humanizerFor(names: readonly string[]): (name: string) => string {
  const shouting = names.every(isUpperCase) && names.some((name) => /\p{Lu}{5}|_/u.test(name));
  return (name) =>
    (isUpperCase(name) && (shouting || name.includes('_')) ? name.toLowerCase() : name)
      .replace(WORD_BREAK, ' ')
      .trim()
      .replace(/(?<!\S)\p{Ll}/gu, (initial) => initial.toUpperCase());
}

/** Lowers the initial of each word but the first. Abbreviations (`ID`, `A`) keep their capitals. */
export const toSentenceCase = (label: string): string =>
  label.replace(/(?<= )\p{Lu}\p{Ll}+(?!\S)/gu, (word) => word.toLowerCase());

/** Turns a name from code into words: `annualLeave` and `ANNUAL_LEAVE` give "Annual Leave". */
export function humanize(name: string | null | undefined): string {
  const text = String(name ?? '');
  return humanizerFor([text])(text);
}
