/** Doubts about what a file's characters stand for. */
import { lineAt } from '../lines.js';
import type { Doubt } from './types.js';

/** What Windows-1252 makes of a byte past ASCII, but for punctuation that stands beside anything. */
const ODD = '[\\x80-\\x9f¡-ª¬-¯±-º¼-˜†‡‰™‹›]';
/** Letters that only another code page gives, which the server must then have named. */
const NOT_IN_1252 = /[Ā-ő]/;
/** Western words have few such letters among plain ones. Other scripts have whole words of them, or signs in a word. */
const GARBLED = new RegExp(`${ODD}{3}|(?<![a-zA-Z])${ODD}{2}(?![a-zA-Z])|[a-zA-Z][¥£±³¹¼¾¿][a-z]`);

export const encoding: Doubt = ({ file }) => {
  const garbled = file?.isEncodingGuessed && !NOT_IN_1252.test(file.text) && GARBLED.exec(file.text);
  return (
    !!garbled &&
    `is read as Windows-1252, which gives "${garbled[0]}" on line ${lineAt(file.text, garbled.index)}. Set encoding, or save it as UTF-8.`
  );
};

/** Of the numbers that lost a digit, only the keys matter. */
export const yaml: Doubt = ({ yamlDoubts }, converter) =>
  yamlDoubts?.find(({ number }) => number === undefined || converter.has(number))?.complaint;
