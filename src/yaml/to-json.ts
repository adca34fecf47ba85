import { loadAll, type YAMLException } from 'js-yaml';
import { refuse } from '../core/error.js';
import type { Settings } from '../core/types.js';
import { checkDepth, checkSize } from '../sources/limits.js';
import { Literal, SCHEMA } from './schema.js';

/** The parser holds several objects for each entry. So many fit in a heap of 512 MB. */
const MAX_ENTRIES = 1_000_000;
/** What may start an entry, wherever it stands. */
const ENTRY = /[,[{]|[-?:](?!\S)|["'\]}]:/g;

function checkEntries(count: number, settings: Settings): void {
  if (count > MAX_ENTRIES) refuse('limit', settings, 'has more than a million entries of YAML. Use JSON or a loader.');
}

function parse(text: string, settings: Settings): unknown {
  let count = 0;
  for (const entries = text.matchAll(ENTRY); !entries.next().done;) checkEntries(++count, settings);

  let documents;
  try {
    documents = loadAll(text, { schema: SCHEMA, maxTotalMergeKeys: MAX_ENTRIES });
  } catch (cause) {
    const { reason, mark, message } = cause as YAMLException;
    const where = mark ? ` on line ${mark.line + 1}` : '';
    if (/exceeded max/.test(reason)) refuse('limit', settings, `is nested or merged too deeply${where}.`);
    refuse('bad-source', settings, `is not valid YAML${where}: ${reason ?? message}.`);
  }
  // A closing `---` starts an empty document.
  const [first, ...others] = documents.filter((document) => !(document instanceof Literal && document.text === ''));
  if (others.length) refuse('bad-source', settings, 'has several YAML documents. Put the list in a file of its own.');
  return first;
}

/** The same data as JSON, so that one reader serves both. Aliases are written out, and count towards the limits. */
export function yamlToJson(text: string, settings: Settings): string {
  let size = 0;
  let entries = 0;

  function write(node: unknown, depth: number): string {
    if (Array.isArray(node) || node instanceof Map) {
      checkDepth(depth, settings);
      const isMap = node instanceof Map;
      let json = '';
      for (const [name, value] of node.entries()) {
        checkEntries(++entries, settings);
        json += `${json && ','}${isMap ? `${write(name, depth)}:` : ''}${write(value, depth + 1)}`;
      }
      return isMap ? `{${json}}` : `[${json}]`;
    }
    const json = node instanceof Literal ? node.json : JSON.stringify(node ?? null);
    size += json.length;
    checkSize(size, settings);
    return json;
  }

  return write(parse(text, settings), 1);
}
