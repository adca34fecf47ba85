/** Fails if the built package's API differs from docs/api-report.md. With `--write`, records it there. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { checker, exportsByEntry } from './declarations.js';
import { namesGoneFrom, RELEASED_REPORTS } from './released-api.js';

const REPORT = 'docs/api-report.md';
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r', '');
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
/** Private fields, and what Angular's compiler adds. */
const NOT_API = /^ {4}(#private;|static ngAccept.*|static ɵ[^]*?, never>;)\n/gm;
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(NOT_API, '');

/** An interface that only gathers others, such as an element's table of properties, says nothing when printed. */
const isBareInterface = (node) => ts.isInterfaceDeclaration(node) && node.members.length === 0;

function spellOut(node) {
  const members = node.heritageClauses[0].types
    .flatMap((parent) => checker.getTypeAtLocation(parent).getProperties())
    .map((member) => {
      const type = checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation);
      return `    ${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${type};\n`;
    });
  return `export interface ${node.name.text} {\n${members.join('')}}`;
}

const listed = (items) => items.map((item) => `\`${item.name ?? item}\``).join(', ');

const gone = Object.values(RELEASED_REPORTS).flatMap(namesGoneFrom);
if (gone.length) throw new Error(`Released, and so cannot be removed:\n${gone.join('\n')}`);

const sections = [
  '# API report',
  'Written by `npm run api`. CI fails when the package differs from it. A released line may be widened, never removed.',
];

const elements = JSON.parse(read('dist/custom-elements.json')).modules.flatMap(({ declarations }) => declarations);

for (const element of elements) {
  const kinds = {
    Attributes: element.attributes,
    Members: element.members,
    Events: element.events,
    Slots: element.slots,
    Parts: element.cssParts,
    'CSS properties': element.cssProperties,
    States: element.cssStates,
  };
  const lines = Object.entries(kinds)
    .filter(([, items]) => items.length)
    .map(([title, items]) => `- ${title}: ${listed(items)}`);
  sections.push(`## \`<${element.tagName}>\``, lines.join('\n'));
}

// Parts and CSS properties are documented in a comment, so check that against what is drawn.
const picker = elements.find(({ tagName }) => tagName === 'enum-picker');
const viewFiles = readdirSync('src/elements', { recursive: true })
  .filter((file) => /(view|styles|tags|slots|popup-search|placement)\.ts$/.test(file))
  .map((file) => read(`src/elements/${file}`));
const views = viewFiles.map((text) => text.replace(/css`[^`]*`/g, '')).join('\n');
const used = new Set(viewFiles.join().match(/--enum-picker-[\w-]+/g));
const untrue = [
  ...picker.cssProperties.filter(({ name }) => !used.delete(name)),
  ...used,
  ...elements
    .flatMap(({ cssParts }) => cssParts)
    // A slot's box is the part of its name.
    .filter(({ name }) => !new RegExp(`(part ?[=:].*|#render\\(')\\b${name}\\b`).test(views)),
];
if (untrue.length) throw new Error(`Used or documented, but not both: ${listed(untrue)}`);

const printed = new Set();
for (const [entry, symbols] of [...exportsByEntry].sort(([a], [b]) => (a === '.') - (b === '.'))) {
  const declarations = symbols
    .filter((symbol) => !printed.has(symbol) && printed.add(symbol))
    .flatMap((symbol) => symbol.declarations.map((node) => (isBareInterface(node) ? spellOut(node) : print(node))));
  sections.push(`## \`enum-picker${entry.slice(1)}\``, listed(symbols) || 'No exports.');
  if (declarations.length) sections.push(`\`\`\`ts\n${declarations.join('\n')}\n\`\`\``);
}

const report = `${sections.join('\n\n')}\n`;
if (process.argv.includes('--write')) writeFileSync(REPORT, report);
else if (report !== read(REPORT)) {
  console.error(`The API differs from ${REPORT}. If that is meant, run "npm run api".`);
  process.exitCode = 1;
}
