/**
 * Finds the property names that only the library's own code can meet, and which the build may therefore shorten.
 * It goes by name alone: one use of a word that may be another's keeps that word everywhere.
 */
import ts from 'typescript';

/** Members that are declared here may be internal. */
const INSIDE = /(^|\/)src\/(elements|headless)\//;
/** Other copies of the library call the core and the readers. The rest is built apart, or drives any copy. */
const KEPT_AS_WRITTEN = /(^|\/)src\/(core\/|sources\/|testing\/|frameworks\/angular\.ts)/;

const isOwn = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const extendsClass = (node) =>
  ts.isClassLike(node) && node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);

/** As in `const { name } = await import(…)`. An export is not renamed, so neither may its reader be. */
function isReadFromModule(node, program) {
  const owner = ts.isBindingElement(node) ? node.parent : ts.isPropertyAccessExpression(node) && node.expression;
  return !!owner && program.getTypeChecker().getTypeAtLocation(owner).symbol?.flags & ts.SymbolFlags.ValueModule;
}

export function* nodesIn(node) {
  const pending = [node];
  while (pending.length) {
    yield (node = pending.pop());
    node.forEachChild((child) => void pending.push(child));
  }
}

/** The names in the types of an entry's exports, in the page's registry, and in all that those refer to. */
function publicNames(program, entries) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();

  function visitSymbol(symbol) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    target?.declarations?.forEach(visit);
  }
  function visit(node) {
    if (seen.has(node) || !isOwn(node) || ts.isSourceFile(node) || ts.isBlock(node)) return;
    if (node.name && ts.isPrivateIdentifier(node.name)) return;
    if (ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')) return;
    seen.add(node);
    if (ts.isIdentifier(node)) {
      names.add(node.text);
      visitSymbol(checker.getSymbolAtLocation(node));
    }
    node.forEachChild(visit);
  }

  for (const entry of [...entries, 'src/core/registry.ts']) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    if (module) checker.getExportsOfModule(module).forEach(visitSymbol);
  }
  return names;
}

/** The internal names, the most used first, and every word that is taken. */
export function findInternalNames(entries) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const taken = publicNames(program, entries);
  const declared = new Set();
  const uses = new Map();

  for (const file of program.getSourceFiles()) {
    const isLibrary = !isOwn(file);
    if (isLibrary && !/\/typescript\/lib\/|\/@?lit/.test(file.fileName)) continue;
    for (const node of nodesIn(file)) {
      const name = isMember(node) && node.name?.text;
      // The browser and Lit call an element's members by name, and a text may be used as one.
      if (name && (isLibrary || extendsClass(node.parent))) taken.add(name);
      if (isLibrary) continue;
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) taken.add(node.text);
      if (name && INSIDE.test(file.fileName) && ts.isIdentifier(node.name)) declared.add(name);
      if (!ts.isIdentifier(node)) continue;
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      const isProperty = node.parent.name === node && !ts.isVariableDeclaration(node.parent);
      if (isProperty && KEPT_AS_WRITTEN.test(file.fileName)) taken.add(node.text);
      if (isProperty && isReadFromModule(node.parent, program)) taken.add(node.text);
    }
  }
  const internal = [...declared].filter((name) => !taken.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  return { internal, taken: new Set([...taken, ...uses.keys()]) };
}
