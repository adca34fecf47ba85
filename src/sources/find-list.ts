import { LABEL_FIELDS, simplify } from '../core/fields.js';
import { isObject } from '../core/objects.js';
import type { Settings } from '../core/types.js';
import { ABOUT, bareName, ENVELOPES, LIKELY_LISTS } from './dialects.js';
import { follow, isNode, type Node } from './pointer.js';

/** An object with these names and no others is a server's answer, not a dictionary. */
const STATUS = /^(error(_description)?|message|detail|status|code|count|total|page|size|limit|offset)$/;
/** Texts that stand beside a list to describe it. */
const CAPTION = /^\W|(id|name|title|description|version|type|kind|url|source|locale|date|at)$/i;
/** `US`, `404`, `de` and `pt-BR` are keys, which no program would give to its fields. */
const CODE = /^([^a-z]+|[a-z]{2,3}(-\w+)?)$/;

const isText = (value: unknown): boolean => typeof value === 'string';
export const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
const isLabelWithAliases = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isTable = (value: unknown): boolean => Array.isArray(value) && isObject(value[0]);
const isEnvelope = (name: string): boolean => ENVELOPES.includes(name.toLowerCase());

/** Whether an object is a row: it has a usual label field, or a field that the settings name. */
function isRow(node: unknown, { keyField, labelField }: Settings): boolean {
  const wanted = [keyField, labelField ?? LABEL_FIELDS].flat().filter(isText) as string[];
  const names = wanted.map((field) => simplify(field.split('.')[0]!));
  return isNode(node) && Object.keys(node).some((name) => names.includes(simplify(name)));
}

/** The paths of whatever could be the list: inside the usual envelopes first, and arrays before dictionaries. */
export function findLists(node: unknown, steps: string[], settings: Settings): string[][] {
  if (!isObject(node)) return [];
  if (Array.isArray(node)) return [steps];
  const all = Object.keys(node);
  const values = Object.values(node);
  if (values.every(isText) || values.every(isNumber))
    return all.length && all.every((name) => STATUS.test(name)) ? [] : [steps];

  const byCode = all.every((name) => CODE.test(name) && !isEnvelope(name));
  const isWrapper = (value: unknown): boolean => !all[1] || Object.values(value as Node).some(isTable);
  if (values.every((value) => isRow(value, settings) && (byCode || !isWrapper(value)))) return [steps];
  if (byCode && all[1] && values.every(isNode))
    return typeof settings.labelField === 'function' ? [steps] : all.map((name) => [...steps, name]);

  const found = findInside(node, steps, settings);
  if (all.some(isEnvelope) || !values.every((value) => value === null || isText(value) || isLabelWithAliases(value)))
    return found;
  // Either a dictionary in which some labels have aliases, or a list of keys with some words about it.
  if (settings.keyField === 'key' || (byCode && values.some(isText))) return [steps];
  const labels = all.filter((name) => isText(node[name]) && !STATUS.test(name) && !CAPTION.test(name));
  return labels.length > 1 && found.length ? [steps, ...found] : found;
}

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
