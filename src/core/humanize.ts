const WORD_BREAK =
  /[\s_]+|(?<=\p{L})(?:-(?=[\p{L}\d])|(?=[\d&]))|(?<=[\p{Ll}&])(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}(?![sv](?!\p{Ll}))\p{Ll})|(?<=\d)(?=\p{Lu}{2}(?!\p{Ll}))/gu;

/**
 * A name that is a code as a whole: a locale (`en-US`), a model or a version (`b2b`, `o3-mini`, `v1.2`), a size
 * (`1024x1024`), a media type (`text/x-c`), or one with a signed number (`Etc/GMT-5`, `UTF-8`).
 */
const CODE = /^[a-z]{2}[-_]([A-Z]{2}|Han[st]|Latn|Cyrl)\b|^\d*[a-z]\d+[a-z]?\b|^[a-z]+\/|\b[A-Z]{1,3}[-+]\d/;

/** `MP3`, `SHA256`. Where capitals are only a style, it is as likely to be `DAY1`. */
const NUMBERED_ABBREVIATION = /^[A-Z]{2,3}\d+$/;

/**
 * A word that `WORD_BREAK` would get wrong: `A4`, `B2B`, `IPv6`, `iOS`, and the `Is` of `XMLIsValid`.
 * That last needs three capitals before it, or it would be found in `APIsEnabled`.
 */
const WHOLE_WORD =
  /((?<=^|[\p{Ll}_ ])(?:[A-Z]\d+[A-Z]?|[A-Z]{2,}v\d+|^[a-z][A-Z]{2,})(?=$|[_ ]|\p{Lu}\p{Ll})|(?<=\p{Lu}{3})[AI]s(?=\p{Lu}))/u;

const isUpperCase = (name: string): boolean => !/\p{Ll}/u.test(name);

/** Capitals are a style (`ACTIVE`) if all the names are in capitals and one is too long for an abbreviation (`USD`). */
export const areShouting = (names: readonly string[]): boolean =>
  names.every(isUpperCase) && names.some((name) => /\p{Lu}{5}|_/u.test(name));

/** Breaks a name, or a part of one, wherever a word could end. */
export const toWords = (name: string, shouting: boolean, part = name): string =>
  (isUpperCase(name) && (shouting || name.includes('_')) ? part.toLowerCase() : part)
    .replace(WORD_BREAK, ' ')
    .trim()
    .replace(/(?<!\S)\p{Ll}/gu, (initial) => initial.toUpperCase());

function toLabel(name: string, shouting: boolean): string {
  if (CODE.test(name) || (!shouting && NUMBERED_ABBREVIATION.test(name))) return name;
  return name
    .split(WHOLE_WORD)
    .map((part, index) => (index % 2 ? part : toWords(name, shouting, part)))
    .filter(Boolean)
    .join(' ');
}

/** A humaniser for the names of one enum. Names that would get one label, as `mg` and `Mg` would, stay as they are. */
export function humanizerFor(names: readonly string[], shouting: boolean): (name: string) => string {
  const labels = new Map(names.map((name) => [name, toLabel(name, shouting)]));
  const isShared = new Map<string, boolean>();
  for (const label of labels.values()) isShared.set(label, isShared.has(label));
  return (name) => (isShared.get(labels.get(name)!) ? name : labels.get(name)!);
}

/** Lowers the initial of each word but the first. Abbreviations (`ID`, `A`) keep their capitals. */
export const toSentenceCase = (label: string): string =>
  label.replace(/(?<= )\p{Lu}\p{Ll}+(?!\S)/gu, (word) => word.toLowerCase());

/** Turns a name from code into words: `annualLeave` and `ANNUAL_LEAVE` give "Annual Leave". */
export function humanize(name: string | null | undefined): string {
  const text = String(name ?? '');
  return toLabel(text, areShouting([text]));
}
