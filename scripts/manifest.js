/** Writes `custom-elements.json`, and the attribute completions for editors, from the built classes and their comments. */
import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import * as classes from '../dist/script.js';
import { attributeFor } from '../dist/elements/properties/kinds.js';
import { checker, exportsByEntry } from './declarations.js';

const symbols = ['./elements', './choices'].flatMap((entry) => exportsByEntry.get(entry));
const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
const typeOf = (symbol) => ({
  text: checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation),
});

/** The members that the library declares, without those of Lit and the DOM. */
const ownMembers = (symbol) =>
  checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter(
      ({ name, declarations }) =>
        /\/dist\/elements\//.test(declarations[0].getSourceFile().fileName) &&
        !/^#|Callback$|EventListener$|^(render|willUpdate|updated|createRenderRoot)$/.test(name),
    );

const tagsOf = (symbol, tag) =>
  symbol
    .getJsDocTags()
    .filter(({ name }) => name === tag)
    .map(({ text }) => ts.displayPartsToString(text).split(' - '))
    .map(([name, description]) => ({ name, description }));

function describeElement(symbol) {
  const { observedAttributes } = classes[symbol.name];
  const members = ownMembers(symbol);
  const eventMap =
    symbols.find(({ name }) => name === symbol.name.replace('Element', 'EventMap')) ??
    symbols.find(({ name }) => name === 'OptionsEventMap');
  return {
    kind: 'class',
    customElement: true,
    name: symbol.name,
    tagName: tagsOf(symbol, 'tagname')[0].name,
    description: docOf(symbol),
    members: members.map((member) => ({
      kind: member.flags & ts.SymbolFlags.Method ? 'method' : 'field',
      name: member.name,
      description: docOf(member),
      type: typeOf(member),
    })),
    // `enum-type` is observed only so that it can be refused with advice.
    attributes: members
      .filter(({ name }) => name !== 'enumType' && observedAttributes.includes(attributeFor(name)))
      .map((member) => ({
        name: attributeFor(member.name),
        fieldName: member.name,
        description: docOf(member),
        type: typeOf(member),
      })),
    events: ownMembers(eventMap).map((event) => ({ name: event.name, description: docOf(event), type: typeOf(event) })),
    slots: tagsOf(symbol, 'slot'),
    cssParts: tagsOf(symbol, 'csspart'),
    cssProperties: tagsOf(symbol, 'cssprop'),
    cssStates: tagsOf(symbol, 'cssstate'),
  };
}

function completion({ name, description, type }) {
  const values = [...type.text.matchAll(/"([\w-]+)"/g)].map(([, value]) => ({ name: value }));
  return { name, description, ...(type.text === 'boolean' ? { valueSet: 'v' } : values.length && { values }) };
}

const describeModule = (path, declarations) => ({
  kind: 'javascript-module',
  path,
  declarations,
  exports: declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name } },
  ]),
});

const elements = symbols.filter((symbol) => tagsOf(symbol, 'tagname').length).map(describeElement);
const write = (file, data) => writeFileSync(`dist/${file}`, JSON.stringify(data, null, 1));

write('html-data.json', {
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(completion),
  })),
});
write('custom-elements.json', {
  schemaVersion: '2.1.0',
  modules: [
    describeModule(
      'dist/index.js',
      elements.filter(({ tagName }) => tagName !== 'enum-choices'),
    ),
    describeModule(
      'dist/choices.js',
      elements.filter(({ tagName }) => tagName === 'enum-choices'),
    ),
  ],
});
