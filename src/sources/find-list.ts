import { same } from '../core/equality.js';
import { LABEL_FIELDS, simplify } from '../core/fields.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { ABOUT, bareName, ENVELOPES, LIKELY_LISTS, NEXT } from './dialects.js';
import { follow, isNode, type Node } from './pointer.js';

/** An object with these names and no others is a server's answer, not a dictionary. */
const STATUS = /^(error(_description)?|message|detail|status|code|count|total)$/;
/** What ASP.NET may add to an error's message. */
const ERROR_DETAILS = /^(\$id|MessageDetail|Exception\w+|StackTrace)$/;
/** Beside a total, so are these. */
const PAGE_FACT = /page|size|limit|offset/i;
/** Texts that stand beside a list to describe it. */
const CAPTION = /^\W|(id|name|title|description|version|type|kind|url|source|locale|date|at)$/i;
/** `US`, `404`, `de` and `pt-BR` are keys, which no program would give to its fields. */
const CODE = /^([^a-z]+|[a-z]{2}(-\w+)?)$/;
/** More than an error lists. Keeping all would cost each level above them. */
const MOST_FOUND = 40;

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
/** A text, a text with its aliases, or null for none. */
export const isLabel = (value: unknown): boolean =>
  value === null || isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText));
export const isStatus = (name: string): boolean => STATUS.test(name.toLowerCase());
const holdsTable = (node: Node): boolean =>
  Object.values(node).some((value) => Array.isArray(value) && isObject(value[0]));
export const isEnvelope = (name: string): boolean => ENVELOPES.includes(name.toLowerCase());
export const areCodes = (names: string[]): boolean => names.every((name) => CODE.test(name) && !isEnvelope(name));

/** The names of those texts in an object that do not describe the object itself. */
export const labelNames = (node: Node): string[] =>
  Object.keys(node).filter((name) => isText(node[name]) && !STATUS.test(name) && !CAPTION.test(name));

/** .NET capitalises the same names, and so do enums and labels. Only a message that says something is an error. */
const isErrorReply = (node: Node): boolean =>
  Object.keys(node).every((name) => isStatus(name) || ERROR_DETAILS.test(name)) &&
  ['Message', 'Error'].some((name) => isText(node[name]) && node[name] !== name);

/** Whether an object is a row: it has a usual label field, or a field that the settings name. */
export function isRow(node: Node, { keyField, labelField }: Settings): boolean {
  const wanted = [keyField, labelField ?? LABEL_FIELDS].flat().filter(isText);
  const names = wanted.map((field) => simplify(field.split('.')[0]!));
  return Object.keys(node).some((name) => names.includes(simplify(name)));
}

/** For an object of objects: itself if those are rows, each of them if they could as well be lists, else nothing. */
function findAmongObjects(node: Node, steps: string[], settings: Settings): string[][] | undefined {
  const names = Object.keys(node);
  const objects = Object.values(node) as Node[];
  const areRows = objects.every((object) => isRow(object, settings));
  const areAlike = objects.every((object) => same(Object.keys(object), Object.keys(objects[0]!)));
  const wraps = objects.some(holdsTable) || (!areAlike && names.some((name) => isEnvelope(name) || name === 'meta'));
  // One alone is a wrapper, as `fields` or `en` is.
  if (names.length === 1) return areRows && !wraps && !/[a-z]/.test(names[0]!) ? [steps] : undefined;
  if (!areCodes(names)) return areRows && !wraps ? [steps] : undefined;
  if (areRows || (!wraps && typeof settings.labelField === 'function')) return [steps];
  return wraps ? undefined : names.map((name) => [...steps, name]);
}

/** The paths of whatever could be the list. */
export function findLists(node: unknown, steps: string[], settings: Settings): string[][] {
  if (!isObject(node)) return [];
  if (Array.isArray(node)) return [steps];
  const names = Object.keys(node);
  const values = Object.values(node);
  if (values.every(isText) || values.every(isNumber)) {
    const isFact = (name: string): boolean => STATUS.test(name) || (isNumber(node.total) && PAGE_FACT.test(name));
    return (names.length && names.every(isFact)) || (!steps.length && isErrorReply(node)) ? [] : [steps];
  }
  if (values.every(isNode)) return findAmongObjects(node, steps, settings) ?? findInside(node, steps, settings);

  const found = findInside(node, steps, settings);
  const areLabels = values.every(isLabel);
  if (!areLabels || names.some(isEnvelope)) return found;
  // Either a dictionary in which some labels have aliases, or a list of keys with some words about it.
  if (areCodes(names) && values.some(isText)) return [steps];
  if (!found.length) return found;
  if (settings.keyField === 'key') return [steps];
  const labels = labelNames(node);
  const spellsItsLabel = (name: string): boolean => simplify(String([node[name]].flat()[0])) === simplify(name);
  return labels.length > 1 || (labels.length && names.some(spellsItsLabel)) ? [steps, ...found] : found;
}

/** Looks inside the usual envelopes first, and takes arrays before dictionaries. */
function findInside(node: Node, steps: string[], settings: Settings): string[][] {
  const names = Object.keys(node).filter((name) => typeof node[name] === 'object' && !ABOUT.test(name));
  const usual = names.filter(isEnvelope);
  const found = (usual.length ? usual : names).flatMap((name) => findLists(node[name], [...steps, name], settings));
  const at = (path: string[]): unknown => follow(node, path.slice(steps.length));
  const arrays = found.filter((path) => Array.isArray(at(path)));
  const tables = arrays.filter((path) => (at(path) as unknown[]).slice(0, 1).every(isObject));
  const likely = tables.filter((path) => LIKELY_LISTS.includes(bareName(path.at(-1)!)));
  return ([likely, tables, arrays].find((paths) => paths.length) ?? found).slice(0, MOST_FOUND);
}

/**
 * The last resort: a dictionary in which some labels are null, or an enum with .NET's `$id`. A reply with nothing in it
 * looks much the same, but for its names.
 */
export function findLooseDictionary(node: unknown, steps: string[]): string[] | undefined {
  if (!isNode(node)) return undefined;
  const names = Object.keys(node).filter((name) => name !== '$id');
  const envelope = names.find(isEnvelope);
  if (envelope) return findLooseDictionary(node[envelope], [...steps, envelope]);
  const values = names.map((name) => node[name]).filter((value) => value !== null);
  const isSuspect = (name: string): boolean => isStatus(name) || NEXT.includes(bareName(name));
  const isEnum = '$id' in node && values.every(isNumber);
  return values.length && (values.every(isText) || isEnum) && !names.some(isSuspect) ? steps : undefined;
}
