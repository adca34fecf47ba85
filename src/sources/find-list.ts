import { same } from '../core/equality.js';
import { LABEL_FIELDS, simplify } from '../core/fields.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { ABOUT, bareName, ENVELOPES, LIKELY_LISTS } from './dialects.js';
import { follow, isNode, type Node } from './pointer.js';

/** An object with these names and no others is a server's answer, not a dictionary. */
const STATUS = /^(error(_description)?|message|detail|status|code|count|total)$/;
/** Beside a total, so are these. */
const PAGE_FACT = /page|size|limit|offset/i;
/** Texts that stand beside a list to describe it. */
const CAPTION = /^\W|(id|name|title|description|version|type|kind|url|source|locale|date|at)$/i;
/** `US`, `404`, `de` and `pt-BR` are keys, which no program would give to its fields. */
const CODE = /^([^a-z]+|[a-z]{2}(-\w+)?)$/;

const isText = (value: unknown): boolean => typeof value === 'string';
export const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
const isLabelWithAliases = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isText);
const holdsTable = (node: Node): boolean =>
  Object.values(node).some((value) => Array.isArray(value) && isObject(value[0]));
const isEnvelope = (name: string): boolean => ENVELOPES.includes(name.toLowerCase());
const areCodes = (names: string[]): boolean => names.every((name) => CODE.test(name) && !isEnvelope(name));

/** Whether an object is a row: it has a usual label field, or a field that the settings name. */
function isRow(node: Node, { keyField, labelField }: Settings): boolean {
  const wanted = [keyField, labelField ?? LABEL_FIELDS].flat().filter(isText) as string[];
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
    const isStatus = (name: string): boolean => STATUS.test(name) || (isNumber(node.total) && PAGE_FACT.test(name));
    return names.length && names.every(isStatus) ? [] : [steps];
  }
  if (values.every(isNode)) return findAmongObjects(node, steps, settings) ?? findInside(node, steps, settings);

  const found = findInside(node, steps, settings);
  const areLabels = values.every((value) => value === null || isText(value) || isLabelWithAliases(value));
  if (!areLabels || names.some(isEnvelope)) return found;
  // Either a dictionary in which some labels have aliases, or a list of keys with some words about it.
  if (areCodes(names) && values.some(isText)) return [steps];
  if (!found.length) return found;
  if (settings.keyField === 'key') return [steps];
  const labels = names.filter((name) => isText(node[name]) && !STATUS.test(name) && !CAPTION.test(name));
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
  return [likely, tables, arrays].find((paths) => paths.length) ?? found;
}
