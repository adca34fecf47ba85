import type { Converter } from '../core/converter.js';
import { refuse, toEnumError } from '../core/error.js';
import { registry } from '../core/registry.js';
import type { Settings } from '../core/types.js';
import { convert } from './convert.js';
import { readCsv } from './csv.js';
import { decode } from './decode.js';
import { readEnvelope } from './envelope.js';
import { looksLikeJson, looksLikeYaml } from './format.js';
import { parseJson } from './json.js';
import { checkSize } from './limits.js';
import { follow, stepsOf } from './pointer.js';
import { isSchema, readSchema } from './schema.js';
import type { Contents, Paging, ParseSettings, ReadSettings, TextFile, YamlDoubt } from './types.js';

function readJson(text: string, settings: ParseSettings): Contents {
  const { pointer } = settings;
  const root = parseJson(text, settings);
  const target = pointer ? follow(root, stepsOf(pointer)) : undefined;
  const describesLists = !Array.isArray(target) && (isSchema(root) || isSchema(target));
  return describesLists ? readSchema(root, pointer, settings) : readEnvelope(root, settings);
}

function readYaml(text: string, settings: ParseSettings): Contents {
  const yamlDoubts: YamlDoubt[] = [];
  const json =
    registry().yamlToJson?.(text, settings, yamlDoubts) ??
    refuse('bad-source', settings, 'is YAML. Import "enum-picker/yaml", or load enum-picker-yaml.min.js.');
  return { ...readJson(json, settings), yamlDoubts };
}

/** Tells the formats apart by content, and finds the rows. */
export function readContents(file: TextFile, settings: ParseSettings): Contents {
  // Text pasted from a document may bring its code fence along.
  const text = file.text.replace(/^\ufeff+/, '').replace(/^```\w*\r?\n([^]*)```\s*$/, '$1');
  if (settings.isPage && /^(null)?$/.test(text.trim())) return { rows: [] };
  if (!text.trim()) refuse('bad-source', settings, 'is empty.');
  if (/^\s*<[!?a-z]/i.test(text))
    refuse('bad-source', settings, 'is an HTML or XML page, perhaps a login page, not JSON or CSV.');
  if (looksLikeJson(text)) return { ...readJson(text, settings), file };
  return { ...(looksLikeYaml(text) ? readYaml : readCsv)(text, settings), file };
}

/** The contents of a file that has to be a whole list. `headers` is what its server said of that. */
export function readWholeList(file: TextFile, settings: ReadSettings, headers?: Paging): Contents {
  const contents = { ...headers, ...readContents(file, settings) };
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

/** A converter for the bytes or the text of a JSON, YAML, CSV, TSV, OpenAPI or JSON Schema file. */
export function readOptions(file: string | ArrayBuffer | ArrayBufferView, settings: ReadSettings = {}): Converter {
  const isText = typeof file === 'string';
  checkSize(isText ? file.length : file.byteLength, settings);
  try {
    return convert(readWholeList(isText ? { text: file } : decode(toBytes(file), settings), settings), settings);
  } catch (cause) {
    // Data can fail in ways of its own, as an object with a field called `toString` does where text belongs.
    throw Object.values(settings).some((setting) => typeof setting === 'function')
      ? cause
      : toEnumError(cause, 'bad-source');
  }
}

/** A converter for an enum in a parsed OpenAPI or JSON Schema document. A `$ref` never fetches another URL. */
export function fromSchema(document: unknown, pointerOrName?: string, settings: Settings = {}): Converter {
  return convert(readSchema(document, pointerOrName, { enumName: 'The schema', ...settings }), settings);
}
