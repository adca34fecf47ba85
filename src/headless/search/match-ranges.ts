import { fold, foldQuery, NOT_PLAIN } from './letters.js';
import { wordStart } from './ranking.js';

type Range = [start: number, end: number];

/** All but whole Latin, Greek and Cyrillic letters and their punctuation, each of which is a grapheme by itself. */
const MAY_JOIN = /[^ -\u02ff\u0370-\u0482\u1e00-\u1eff\u2010-\u2027]/;

let segmenter: Intl.Segmenter | undefined;

/** A page's first `Segmenter` takes longer than searching 10,000 rows, so it is made only for text that needs one. */
function graphemesOf(text: string): Iterable<{ segment: string; index: number }> {
  if (MAY_JOIN.test(text)) return (segmenter ??= new Intl.Segmenter()).segment(text);
  return [...text].map((segment, index) => ({ segment, index }));
}

/** Where a folded text has the phrase, or else each of its words: at the start of a word if that can be had. */
function findWords(text: string, phrase: string): Range[] {
  return (text.includes(phrase) ? [phrase] : phrase.split(' ')).flatMap((word): Range[] => {
    const first = text.indexOf(word);
    const at = Math.max(first, wordStart(text, word, first));
    return word && at >= 0 ? [[at, at + word.length]] : [];
  });
}

/** The parts of a label that a query matched, as UTF-16 offsets: in order, apart, and made of whole graphemes. */
export function matchRanges(label: string, query: string): [start: number, end: number][] {
  const found = findWords(fold(label), foldQuery(query));
  // Folding has moved no letter, and there is nothing to join.
  if (found.length < 2 && !NOT_PLAIN.test(label)) return found;
  const ranges: Range[] = [];
  let foldedEnd = 0;
  for (const { segment, index } of graphemesOf(found.length ? label : '')) {
    const foldedStart = foldedEnd;
    foldedEnd += fold(segment).length;
    if (!found.some(([start, end]) => foldedStart < end && foldedEnd > start)) continue;
    const start = ranges.at(-1)?.[1] === index ? ranges.pop()![0] : index;
    ranges.push([start, index + segment.length]);
  }
  return ranges;
}
