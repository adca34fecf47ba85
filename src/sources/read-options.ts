import type { Converter } from '../core/converter.js';
import { toConverter } from '../core/create.js';
import { refuse } from '../core/error.js';
import { readCsv } from './csv.js';
import { decode } from './decode.js';
import { readEnvelope } from './envelope.js';
import { parseJson } from './json.js';
import { checkSize } from './limits.js';
import { follow, stepsOf } from './pointer.js';
import { isSchema, readSchema } from './schema.js';
import type { Contents, Paging, ReadSettings } from './types.js';

/** A CSV header may start with a bracket too: `[id],[name]`. */
export const looksLikeJson = (text: string): boolean => /^\s*(\{|\/[/*]|\[(?![A-Za-z ]+\][,;\t]))/.test(text);

/** Tells JSON from CSV by content, and finds the rows. */
export function readContents(file: string, settings: ReadSettings): Contents {
  // Text pasted from a document may bring its code fence along.
  const text = file.replace(/^\ufeff+/, '').replace(/^```\w*\r?\n([^]*)```\s*$/, '$1');
  const { pointer } = settings;
  if (!text.trim()) refuse('bad-source', settings, 'is empty.');
  if (/^\s*<[!?a-z]/i.test(text))
    refuse('bad-source', settings, 'is an HTML or XML page, perhaps a login page, not JSON or CSV.');
  if (/^(openapi: |swagger: |- \w+: )/m.test(text.slice(0, 999)))
    refuse('bad-source', settings, 'is YAML. Use the JSON form of the document.');
  if (!looksLikeJson(text)) return readCsv(text, settings);
  const root = parseJson(text, settings);
  const target = pointer ? follow(root, stepsOf(pointer)) : undefined;
  const describesLists = !Array.isArray(target) && (isSchema(root) || isSchema(target));
  return describesLists ? readSchema(root, pointer, settings) : readEnvelope(root, pointer, settings);
}

/** The contents of a file that has to be a whole list. `headers` is what its server said of that. */
export function readWholeList(text: string, settings: ReadSettings, headers?: Paging): Contents {
  const contents = { ...headers, ...readContents(text, settings) };
  const { rows, total = rows.length, pages = 1, more, later } = contents;
  if (more || later || pages > 1 || total > rows.length) {
    const share = total > rows.length ? `${rows.length} of ${total} rows` : 'one page of a longer list';
    refuse(
      'partial-list',
      settings,
      `has only ${share}. Ask for all of it, or page it with {offset} or {page} in src.`,
    );
  }
  return contents;
}

function toBytes(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

/** A converter for the bytes or the text of a JSON, CSV, TSV, OpenAPI or JSON Schema file. */
export function readOptions(file: string | ArrayBuffer | ArrayBufferView, settings: ReadSettings = {}): Converter {
  const isText = typeof file === 'string';
  checkSize(isText ? file.length : file.byteLength, settings);
  const { rows, implied } = readWholeList(isText ? file : decode(toBytes(file), settings), settings);
  return toConverter(rows, { ...implied, ...settings });
}
