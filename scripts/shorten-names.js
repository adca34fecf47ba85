/**
 * A build step that shortens private fields and internal properties, which an app's minifier has to leave alone or
 * cannot reuse from class to class. It also writes each `const` as `let`, so that a minifier can join declarations.
 * The source keeps its plain names.
 */
import ts from 'typescript';
import { findInternalNames, nodesIn } from './internal-names.js';

const LETTERS = [...'etinsoralcdhupfmgvbwykxqjzETINSORALCDHUPFMGVBWYKXQJZ'];
const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];

/** What to write in place of a node, if anything. `shortNames` has the properties' new names. */
function replacementFor(node, shortNames) {
  const { parent } = node;
  if (node.kind === ts.SyntaxKind.ConstKeyword) return 'let';
  if (ts.isPrivateIdentifier(node)) {
    const fields = ts.findAncestor(node, ts.isClassLike).members.map(({ name }) => name?.text);
    return `#${SHORT_NAMES[[...new Set(fields)].filter((name) => name?.startsWith('#')).indexOf(node.text)]}`;
  }
  const short = ts.isIdentifier(node) && shortNames.get(node.text);
  if (!short) return undefined;
  if (ts.isBindingElement(parent)) {
    if (parent.propertyName === node) return short;
    const isShorthand = ts.isObjectBindingPattern(parent.parent) && !parent.propertyName && !parent.dotDotDotToken;
    return isShorthand && parent.name === node ? `${short}: ${node.text}` : undefined;
  }
  if (parent.name !== node) return undefined;
  if (ts.isShorthandPropertyAssignment(parent)) return `${short}: ${node.text}`;
  const isProperty =
    ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
  return isProperty ? short : undefined;
}

/** A walk of the tree passes over a declaration's keyword. */
const keywordOrSelf = (node) => (ts.isVariableDeclarationList(node) ? node.getFirstToken() : node);

export function shortenIn(code, shortNames) {
  const nodes = [...nodesIn(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true))].map(keywordOrSelf);
  for (const node of nodes.sort((a, b) => b.end - a.end)) {
    const replacement = node.parent && replacementFor(node, shortNames);
    if (replacement) code = code.slice(0, node.getStart()) + replacement + code.slice(node.end);
  }
  return code;
}

/** The Rollup plugin. What the `entries` export keeps its names. */
export function shortenNames(entries) {
  let shortNames;
  return {
    name: 'shorten-names',
    buildStart() {
      const { internal, taken } = findInternalNames(entries);
      const free = SHORT_NAMES.filter((name) => !taken.has(name));
      shortNames = new Map(internal.map((name, index) => [name, free[index]]));
    },
    renderChunk: (code) => shortenIn(code, shortNames),
  };
}
