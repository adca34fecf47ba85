import { splitList } from '../../core/comma-list.js';

/** A spreadsheet's cell: in quotes if it has a line break or a quote in it, else up to the next tab or line. */
const CELL = /"(?:[^"]|"")*"(?=[\t\r\n]|$)|[^\t\r\n]+/g;
/** Besides the comma, which labels have too: semicolons, Arabic and East Asian commas, and what chat joins lists with. */
const SEPARATOR = /[;|•،؛，；、]/;
/** What may stand before an item: a bullet, a number or "and". */
const LEAD = /^(?:[-*•–]|\d+[.)]|and|&)\s+/;
const IN_QUOTES = /^["“„](.*)["”“]$|^'(.*)'$/s;

type IsKnown = (item: string) => unknown;

const bare = (item: string): string =>
  item
    .trim()
    .replace(LEAD, '')
    .replace(IN_QUOTES, (_, double?: string, single?: string) => single ?? double!.replaceAll('""', '"'));

/** The forms in which an item may be known. Of `Ann <ann@example.org>`, either part may be. */
function formsOf(item: string): string[] {
  const [, name = '', address = ''] = /^([^<]*)<([^<>]+)>$/.exec(item.trim()) ?? [];
  return [item.trim(), bare(item), bare(item).replace(/[.。]$/, ''), address, bare(name)].filter(Boolean);
}

/** Whether it is more than one item that could as well have been typed. */
export const isList = (text: string): boolean => /[,\t\r\n]/.test(text) || SEPARATOR.test(text);

/** The items of a list that was copied from a spreadsheet, a mail or a chat. What `isKnown` accepts is never split. */
export function splitPasted(text: string, isKnown: IsKnown): string[] {
  const known = (item: string): string | undefined => formsOf(item).find(isKnown);
  const isQuoted = (item: string): boolean => /^"[^"]*"(\s*<[^<>]*>)?$/.test(item);
  const cells = text.replaceAll('\u00a0', ' ').match(CELL) ?? [];

  function split(cell: string): string[] {
    if (known(cell) || isQuoted(cell)) return [cell];
    return cell.split(SEPARATOR).flatMap((part) => splitList(part, (item) => known(item) ?? isQuoted(item)));
  }
  return cells
    .flatMap(split)
    .map((item) => known(item) ?? bare(item))
    .filter(Boolean);
}
