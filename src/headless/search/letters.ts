/** Marks inside a word that people leave out, or type a space for: apostrophes, middle dots, the Persian half-space. */
export const JOINERS = /['`‘’ʻʼʿ׳·・\u200c]/g;

/** Folding does more than lower the case of these: all but printable ASCII, and its two apostrophes. */
export const NOT_PLAIN = /[^ -&(-_a-~]/;

/** Accents, Hebrew and Arabic vowel points, Thai tones, the Arabic stretching stroke, and all that is invisible. */
const MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0e48-\u0e4c\u0640\p{DI}]/gu;

/** Each is a letter that Unicode does not take apart, followed by what people type for it. */
const PAIRS =
  'ßss æae œoe þth łl øo đd ðd ħh ıi əe ' +
  '“" ”" ״" ‐- –- —- ־- ー- ' +
  'ςσ ґг єе іи ' +
  'ٱا ةه ەه ىي یي کك ' +
  'แเเ 臺台 ヶケ ' +
  // A Hangul vowel that takes two keys is the first of them until the second is pressed.
  'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ';

/**
 * The keys of each consonant that can end a Hangul syllable, in Unicode's order. An input method puts a consonant there
 * until a vowel claims it for the next syllable: 서울 is typed through 성.
 */
const HANGUL_FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
const FIRST_HANGUL_FINAL = 0x11a8;

const entries = (table: string): string[] => table.normalize('NFKD').split(' ');
const standIns = new Map(entries(PAIRS).map((pair) => [pair[0], pair.slice(1)]));
const hangulFinals = entries(HANGUL_FINALS);
const PAIRED = new RegExp(`[${[...standIns.keys()].join('')}]`, 'g');

/** Unicode has each small kana just before the large one, and each Hebrew final letter just before the usual one. */
const SMALL_OR_FINAL = /[ァィゥェォッャュョךםןףץ]/g;
const HIRAGANA = /[ぁ-ゖ]/g;
const HIRAGANA_TO_KATAKANA = 0x60;
const HANGUL_FINAL = /[\u11a8-\u11c2]/g;

/** Arabic, Persian and Thai. The code of each ends in its value. */
const DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0e50-\u0e59]/g;

/**
 * One text for all the ways to type it, so that "lodz" finds Łódź. Marks that make another letter, as in Japanese or
 * Hindi, stay. No letter depends on its neighbours, so a text can be folded in pieces.
 */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(JOINERS, '')
    .replace(HIRAGANA, (letter) => String.fromCharCode(letter.charCodeAt(0) + HIRAGANA_TO_KATAKANA))
    .replace(SMALL_OR_FINAL, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1))
    .replace(HANGUL_FINAL, (letter) => hangulFinals[letter.charCodeAt(0) - FIRST_HANGUL_FINAL]!)
    .replace(DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(PAIRED, (letter) => standIns.get(letter)!);

/** A query's folded words, with one space between them. */
export const foldQuery = (query: string): string => fold(query.replaceAll('\u200c', ' ')).trim().replace(/\s+/g, ' ');
