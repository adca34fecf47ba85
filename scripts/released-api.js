/** Compares the built package with the API reports of the releases. */
import { readdirSync, readFileSync } from 'node:fs';
import { checker, exportsByEntry } from './declarations.js';

/** The API report of each release, by its commit. */
export const RELEASED_REPORTS = Object.fromEntries(
  readdirSync('test/release', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [name, readFileSync(`test/release/${name}/api-report.md`, 'utf8').replaceAll('\r', '')]),
);

const MANIFEST_LISTS = {
  Attributes: 'attributes',
  Members: 'members',
  Events: 'events',
  Parts: 'cssParts',
  'CSS properties': 'cssProperties',
  States: 'cssStates',
};
const CLASS_OR_INTERFACE = /^export (?:declare )?(?:abstract )?(?:class|interface) (\w+).*\n((?: .*\n)*)/gm;
const MEMBER = /^ {4}(static )?(?:(?:readonly|protected|get|set) )*'?(?!constructor)([\w-]+)'?[?:(<]/gm;
const UNION_OF_TEXTS = /^export type (\w+) = ('.*');/gm;

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);
const backticked = (line) => captures(line, /`([^`]+)`/g);

function goneFromElement(tag, section) {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const element = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => `<${tagName}>` === tag);
  return [...section.matchAll(/^- ([\w ]+): (.*)/gm)].flatMap(([, title, names]) => {
    const present = element?.[MANIFEST_LISTS[title]].map(({ name }) => name) ?? [];
    return backticked(names).filter((name) => !present.includes(name));
  });
}

function goneFromEntry(entry, section) {
  const symbols = new Map(
    exportsByEntry.get(entry.replace('enum-picker', '.'))?.map((symbol) => [symbol.name, symbol]),
  );
  const gone = backticked(section.trim().split('\n')[0]).filter((name) => !symbols.has(name));

  for (const [, owner, body] of section.matchAll(CLASS_OR_INTERFACE)) {
    const symbol = symbols.get(owner);
    for (const [, isStatic, member] of symbol ? body.matchAll(MEMBER) : []) {
      const type = isStatic ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
      if (!type.getProperty(member)) gone.push(`${owner}.${member}`);
    }
  }
  for (const [, owner, union] of section.matchAll(UNION_OF_TEXTS)) {
    if (!symbols.has(owner)) continue;
    const present = checker.getDeclaredTypeOfSymbol(symbols.get(owner)).types.map(({ value }) => value);
    for (const text of captures(union, /'([^']+)'/g)) if (!present.includes(text)) gone.push(`${owner} '${text}'`);
  }
  return gone;
}

/** Each name in the report that the package no longer has: exports, members, codes, attributes, events, parts and states. */
export function namesGoneFrom(report) {
  return report
    .split(/^## /m)
    .slice(1)
    .flatMap((text) => {
      const [, title, section] = /^`(.*)`([^]*)/.exec(text);
      const gone = title.startsWith('<') ? goneFromElement(title, section) : goneFromEntry(title, section);
      return gone.map((name) => `${title}: ${name}`);
    });
}
