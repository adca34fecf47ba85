import { loadAll, type YAMLException } from 'js-yaml';
import { EnumError, refuse } from '../core/error.js';
import type { Settings } from '../core/types.js';
import { checkDepth, checkSize } from '../sources/limits.js';
import type { YamlDoubt } from '../sources/types.js';
import { indentBrackets } from './brackets.js';
import { checkNumbers } from './numbers.js';
import { Literal, SCHEMA } from './schema.js';
import { findNoBreakSpace, findTab, isFlattened } from './spaces.js';

/** The parser holds several objects for each entry. So many fit in a heap of 512 MB. */
const MAX_ENTRIES = 1_000_000;
/** What may start an entry, wherever it stands. */
const ENTRY = /[,[{]|[-?:](?!\S)|["'\]}]:/g;
/** A text is put together from a piece for each line or escape, and three of those take the room of an entry. */
const PIECE = /\r\n?|[\n\\]|''/g;

function checkEntries(count: number, settings: Settings): void {
  if (count > MAX_ENTRIES) refuse('limit', settings, 'has more than a million entries of YAML. Use JSON or a loader.');
}

function checkMatches(text: string, pattern: RegExp, weight: number, settings: Settings): void {
  const matches = text.matchAll(pattern);
  for (let count = 1; !matches.next().done; count++) checkEntries(count * weight, settings);
}

function load(text: string, settings: Settings): unknown[] {
  const options = { schema: SCHEMA, maxTotalMergeKeys: MAX_ENTRIES };
  try {
    return loadAll(text, options);
  } catch (cause) {
    if ((cause as YAMLException).reason !== 'deficient indentation') throw cause;
  }
  return loadAll(
    indentBrackets(text, (added) => checkSize(text.length + added, settings)),
    options,
  );
}

function refuseSyntax(text: string, { reason, mark, message }: YAMLException, settings: Settings): never {
  const where = mark ? ` on line ${mark.line + 1}` : '';
  if (/exceeded max/.test(reason)) refuse('limit', settings, `is nested or merged too deeply${where}.`);
  // The parser may stop some lines before such a space, or after it.
  const space = findNoBreakSpace(text) ?? findTab(text);
  const advice = space ? ` It ${space}` : '';
  refuse('bad-source', settings, `is not valid YAML${where}: ${reason ?? message}.${advice}`);
}

function parse(text: string, settings: Settings): unknown {
  checkMatches(text, ENTRY, 1, settings);
  checkMatches(text, PIECE, 1 / 3, settings);

  let documents;
  try {
    documents = load(text, settings);
  } catch (cause) {
    if (cause instanceof EnumError) throw cause;
    refuseSyntax(text, cause as YAMLException, settings);
  }
  // A closing `---` starts an empty document.
  const [first, ...others] = documents.filter((document) => !(document instanceof Literal && document.text === ''));
  if (others.length) refuse('bad-source', settings, 'has several YAML documents. Put the list in a file of its own.');
  return first;
}

/** The same data as JSON, so that one reader serves both. Aliases are written out, and count towards the limits. */
export function yamlToJson(text: string, settings: Settings, doubts: YamlDoubt[] = []): string {
  const document = parse(text, settings);
  const complaint = findNoBreakSpace(text);
  if (complaint && isFlattened(document)) refuse('bad-source', settings, complaint);
  if (complaint) doubts.push({ complaint });

  const keptAsText = new Set<Literal>();
  let size = 0;
  let entries = 0;

  function scalarToJson(node: unknown): string {
    if (!(node instanceof Literal)) return JSON.stringify(node ?? null);
    return keptAsText.has(node) ? JSON.stringify(node.text) : node.json;
  }

  function write(node: unknown, depth: number): string {
    if (Array.isArray(node) || node instanceof Map) {
      checkDepth(depth, settings);
      const isMap = node instanceof Map;
      if (!isMap) for (const number of checkNumbers(node, settings, doubts)) keptAsText.add(number);
      let json = '';
      for (const [name, value] of node.entries()) {
        checkEntries(++entries, settings);
        json += `${json && ','}${isMap ? `${write(name, depth)}:` : ''}${write(value, depth + 1)}`;
      }
      return isMap ? `{${json}}` : `[${json}]`;
    }
    const json = scalarToJson(node);
    size += json.length;
    checkSize(size, settings);
    return json;
  }

  return write(document, 1);
}
