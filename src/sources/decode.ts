import { refuse } from '../core/error.js';
import { lineAt } from './lines.js';
import type { ReadSettings, TextFile } from './types.js';

/** Windows-1252 text with these is something else: Cyrillic, Greek or Asian text, or damaged UTF-8. */
const NOT_WESTERN = /[^\0-~]{5}|[ÂÃ][\x80-\xbf]/;

/** Servers claim these for any file, and text that is really in one of them is never valid UTF-8 by chance. */
const DOUBTFUL = /8859|125|latin|ascii/i;

/** The encoding that the first bytes give away. UTF-16 with no mark shows by the zero half of its ASCII characters. */
function sniff([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streamed, since some versions of Node otherwise read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export function refuseNul(text: string, settings: ReadSettings): void {
  const position = text.indexOf('\0');
  if (position >= 0)
    refuse('bad-encoding', settings, `has a NUL byte on line ${lineAt(text, position)}. Remove it, or set encoding.`);
}

/**
 * Decodes by the byte-order mark, else by `encoding`, else by the reply's charset, else as UTF-8 or Windows-1252.
 * The charset is only tried, since it is often wrong or no encoding's name.
 */
export function decode(bytes: Uint8Array, settings: ReadSettings, charset = 'utf-8'): TextFile {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    refuse('bad-encoding', settings, 'is a workbook or a zip file. Save it as CSV.');
  const certain = sniff(bytes) ?? settings.encoding;
  function refuseEncoding(where = ''): never {
    const complaint = `is not ${certain ?? charset} text${where}, or is cut off. Save it as UTF-8, or set encoding.`;
    refuse('bad-encoding', settings, complaint);
  }

  let text = tryDecode(bytes, certain ?? (DOUBTFUL.test(charset) ? 'utf-8' : charset));
  const isEncodingGuessed = text === undefined;
  if (isEncodingGuessed && certain) refuseEncoding();
  text ??= tryDecode(bytes, charset) ?? tryDecode(bytes, 'utf-8');
  if (text === undefined) {
    text = tryDecode(bytes, 'windows-1252')!;
    const position = text.search(NOT_WESTERN);
    if (position >= 0) refuseEncoding(` on line ${lineAt(text, position)}`);
  }
  refuseNul(text, settings);
  return { text, isEncodingGuessed };
}
